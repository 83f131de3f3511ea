package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.TimeOrder;

/** Takes the geophysical corrections that a track lacks from another product of the same pass. */
final class Companion {
  /** The header note that names the ellipsoid of an L2's heights. */
  static final String ELLIPSOID_NOTE = "ellipsoid";

  /** In seconds: a little over the spacing of 1 Hz corrections. */
  private static final double WIDEST_STEP = 1.5;

  /** In seconds: how far a value is held beyond the last record that has it. */
  private static final double HOLD = 0.1;

  private Companion() {}

  static Table fill(Track track, Track companion, String name) {
    Mission mission = track.header().instrument().mission();
    if (companion.header().instrument().mission() != mission) {
      throw new AltimetryException(name + ": the corrections are not from " + mission.title());
    }
    if (!companion.header().note(ELLIPSOID_NOTE).orElse("WGS84").equals("WGS84")) {
      throw new AltimetryException(name + ": the corrections must refer to WGS84");
    }
    Table source =
        companion.columns().select(TimeOrder.rising(companion.columns().scalars(Field.TIME)));
    double[] known = source.scalars(Field.TIME);
    double[] wanted = track.columns().scalars(Field.TIME);
    if (Arrays.stream(wanted).map(time -> at(known, known, time)).noneMatch(Double::isFinite)) {
      throw new AltimetryException(name + ": the corrections do not cover the input's time span");
    }
    if (Field.geophysical().stream()
        .noneMatch(field -> CorrectionChoice.hasValues(source, field))) {
      throw new AltimetryException(name + ": the product holds no geophysical correction");
    }
    Table filled = track.columns();
    for (Field field : Field.geophysical()) {
      if (source.has(field) && !CorrectionChoice.hasValues(filled, field)) {
        double[] values = source.scalars(field);
        filled =
            filled.with(
                field, Arrays.stream(wanted).map(time -> at(known, values, time)).toArray());
      }
    }
    return filled;
  }

  private static double at(double[] times, double[] values, double time) {
    int after = TimeOrder.firstAtLeast(times, 0, times.length, time);
    int before = after - 1;
    if (before >= 0 && after < times.length && times[after] - times[before] <= WIDEST_STEP) {
      double share = (time - times[before]) / (times[after] - times[before]);
      return share == 1 ? values[after] : values[before] + share * (values[after] - values[before]);
    }
    if (after < times.length && times[after] - time <= HOLD) {
      return values[after];
    }
    return before >= 0 && time - times[before] <= HOLD ? values[before] : Double.NaN;
  }
}
