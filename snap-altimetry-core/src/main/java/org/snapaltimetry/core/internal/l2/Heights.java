package org.snapaltimetry.core.internal.l2;

import java.util.Map;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;

/** From epochs to range and uncorrected height, on the chosen ellipsoid. */
final class Heights {

  private final Table columns;
  private final Header header;
  private final double rangeBias;

  Heights(Track source, Settings settings) {
    rangeBias = settings.get(L2Options.RANGE_BIAS);

    L2Options.Ellipsoid ellipsoid = settings.get(L2Options.ELLIPSOID);
    columns =
        ellipsoid == L2Options.Ellipsoid.TOPEX
            ? Ellipsoids.toTopex(source.columns())
            : source.columns();
    header = source.header().with(Fact.ELLIPSOID, ellipsoid);
  }

  Header header() {
    return header;
  }

  Table columns() {
    return columns;
  }

  Map<Field, Integer> fields() {
    return Results.scalarFields(Field.RANGE, Field.SSH_UNCORRECTED);
  }

  /** The heights of consecutive records from {@code first} on. */
  Table of(int first, double[] trackerRanges, double[] epochs) {
    Results out = new Results(fields(), epochs.length);
    for (int i = 0; i < epochs.length; i++) {
      double range = trackerRanges[i] + epochs[i] + rangeBias;
      out.set(Field.RANGE, i, range);
      out.set(Field.SSH_UNCORRECTED, i, columns.get(Field.ALTITUDE, first + i) - range);
    }
    return out.toTable();
  }
}
