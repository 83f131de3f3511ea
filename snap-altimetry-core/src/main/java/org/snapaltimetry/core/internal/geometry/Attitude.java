package org.snapaltimetry.core.internal.geometry;

import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Table;

/**
 * Where the antenna points, in radians from nadir.
 *
 * @param ahead positive when the beam is tilted forward
 */
public record Attitude(double ahead, double across) {

  /** A record's attitude less the instrument's biases; nadir where the product gives none. */
  public static Attitude of(Instrument instrument, Table table, int record) {
    double pitch = table.get(Field.PITCH, record) - instrument.get(Constant.PITCH_BIAS_DEG);
    double roll = table.get(Field.ROLL, record) - instrument.get(Constant.ROLL_BIAS_DEG);
    return new Attitude(
        radiansOrZero(pitch) * Math.signum(instrument.get(Constant.PITCH_SIGN)),
        radiansOrZero(roll));
  }

  public double offNadirSquared() {
    return ahead * ahead + across * across;
  }

  private static double radiansOrZero(double degrees) {
    return Double.isNaN(degrees) ? 0 : Math.toRadians(degrees);
  }
}
