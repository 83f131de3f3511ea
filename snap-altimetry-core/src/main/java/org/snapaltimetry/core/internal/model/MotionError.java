package org.snapaltimetry.core.internal.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.geometry.Footprint;

/**
 * The error that doubt about the waves' motion gives a SAR wave height. Records within some 10 s
 * share it, so no average lowers it.
 */
public final class MotionError {
  /**
   * The error of an assumed variance, as a share of it. The variance goes with the inverse square
   * of the period, so this is a period a fifth shorter or two fifths longer than a developed sea's.
   */
  public static final double OF_ASSUMPTION = 0.5;

  private MotionError() {}

  /**
   * The records of an L2, whose {@code swh_uncertainty} is speckle's, with this error in it too.
   */
  public static Table addTo(Instrument instrument, Table records) {
    if (!records.has(Field.SWH_UNCERTAINTY) || !records.has(Field.WAVE_MOTION_SOURCE)) {
      return records;
    }
    double[] errors = new double[records.size()];
    Arrays.setAll(
        errors, i -> Math.hypot(records.get(Field.SWH_UNCERTAINTY, i), of(instrument, records, i)));
    return records.with(Field.SWH_UNCERTAINTY, errors);
  }

  /** In metres, for a record of an L2; 0 where the user gave the motion, or there is none. */
  public static double of(Instrument instrument, Table records, int record) {
    double swh = Math.max(0, records.get(Field.SWH, record, 0));
    double velocityError = records.get(Field.VERTICAL_VELOCITY_UNCERTAINTY, record, 0);
    // The root of a variance near zero has about half the root of that one's error.
    double varianceError =
        WaveMotion.isAssumed(records, record)
            ? OF_ASSUMPTION * WaveMotion.DEVELOPED.variance(swh * swh)
            : 2
                * velocityError
                * Math.max(records.get(Field.VERTICAL_VELOCITY, record, 0), 2 * velocityError);
    if (varianceError == 0) {
      return 0;
    }
    // Under 1 m a fitted height is too noisy to say how steep the root is.
    double height = Math.max(1, swh);
    return Math.sqrt(height * height + lever(instrument, records, record) * varianceError) - height;
  }

  /** It counts the looks alike, and so is an upper bound: a fit leans on the sharp inner ones. */
  private static double lever(Instrument instrument, Table records, int record) {
    Footprint footprint = Footprint.of(instrument, records, record);
    double widest = Math.toDegrees(footprint.usefulLookAngle());
    DoubleUnaryOperator beam =
        degrees ->
            Math.toRadians(Math.max(-widest, Math.min(widest, degrees))) / footprint.beamAngle();
    double first = beam.applyAsDouble(records.get(Field.LOOK_ANGLE_START, record, widest));
    double last = beam.applyAsDouble(records.get(Field.LOOK_ANGLE_STOP, record, -widest));
    return Blur.swhSquaredPerVelocityVariance(
        instrument, footprint.migration(), (first + last) / 2, first - last);
  }
}
