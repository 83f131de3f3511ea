package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.model.MotionError;
import org.snapaltimetry.core.internal.model.WaveMotion;

/**
 * Mends what format version 2 and earlier stored of echoes and their fits: RDSAR's own unit of
 * power, an assumed wave motion written as a measured one, and the cross sections of wide stacks.
 */
public final class StoredEchoes {
  private static final String LOST_RCS =
      "rcs is missing: it was made of whole SAR stacks, and so 10 dB or more too low";

  private static final List<Field> RESCALED = List.of(Field.WAVEFORM, Field.FITTED_WAVEFORM);
  private static final List<Field> ASSUMED =
      List.of(Field.VERTICAL_VELOCITY, Field.VERTICAL_VELOCITY_SQUARED, Field.MEAN_WAVE_PERIOD);

  private StoredEchoes() {}

  /** A track of any level and of the given format version, with today's echoes and fits. */
  public static Track migrate(Track stored, int version) {
    return version > 2 ? stored : withoutLowRcs(withoutAssumptions(inEchoPower(stored)));
  }

  private static Track inEchoPower(Track stored) {
    if (!stored.fields().contains(Field.WAVEFORM_SCALE)) {
      return stored;
    }
    return revised(
        stored,
        records -> {
          Table mended = records;
          for (Field field : RESCALED) {
            if (records.has(field)) {
              float[][] rows = records.vectors(field).clone();
              Arrays.setAll(rows, i -> times(rows[i], records.get(Field.WAVEFORM_SCALE, i, 0)));
              mended = mended.with(field, rows);
            }
          }
          return mended.with(Field.WAVEFORM_SCALE, new double[records.size()]);
        });
  }

  private static float[] times(float[] row, double decibels) {
    double factor = Decibels.toRatio(decibels);
    float[] scaled = new float[row.length];
    for (int i = 0; i < row.length; i++) {
      scaled[i] = (float) (row[i] * factor);
    }
    return scaled;
  }

  private static Track withoutAssumptions(Track stored) {
    if (stored.header().level() != Level.L2
        || !stored.fields().contains(Field.WAVE_MOTION_SOURCE)) {
      return stored;
    }
    return revised(
        stored,
        records -> {
          Table mended = MotionError.addTo(stored.header().instrument(), records);
          for (Field field : ASSUMED) {
            mended = missing(mended, field, i -> WaveMotion.isAssumed(records, i));
          }
          return mended;
        });
  }

  private static Track withoutLowRcs(Track stored) {
    Header header = stored.header();
    List<Finding> others =
        header.findings().stream().filter(f -> !f.warning().startsWith("rcs is too low")).toList();
    if (others.equals(header.findings())) {
      return stored;
    }
    Header told = header.withFindings(others);
    Track relabelled =
        LazyTrack.relabel(
            stored,
            stored.fields().contains(Field.RCS) ? told.with(Concern.LOST_RCS, LOST_RCS) : told,
            stored.columns());
    return revised(relabelled, records -> missing(records, Field.RCS, i -> true));
  }

  private static Table missing(Table records, Field field, IntPredicate where) {
    double[] values = new double[records.size()];
    Arrays.setAll(values, i -> where.test(i) ? Double.NaN : records.get(field, i));
    return records.has(field) ? records.with(field, values) : records;
  }

  /** Columns stay columns, which holds here because each format streams all of these or none. */
  private static Track revised(Track stored, UnaryOperator<Table> revision) {
    return new LazyTrack(
        stored.header(),
        revision.apply(stored.columns()),
        stored.streamed(),
        (from, to) -> revision.apply(stored.records(from, to)).only(stored.streamed().keySet()),
        stored::close);
  }
}
