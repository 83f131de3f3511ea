package org.snapaltimetry.core;

import java.util.Arrays;

/** A non-negative function of an angle: linear between its points and level beyond them. */
public final class AngleTable {
  /** The value 1 at every angle. */
  public static final AngleTable UNIFORM = new AngleTable(new double[] {0}, new double[] {1});

  private static final int MAX_POINTS = 10_000;

  private final double[] degrees;
  private final double[] values;
  private final int hash;

  private AngleTable(double[] degrees, double[] values) {
    this.degrees = degrees;
    this.values = values;
    this.hash = 31 * Arrays.hashCode(degrees) + Arrays.hashCode(values);
  }

  /** A table of up to 10,000 points whose angles, in degrees, rise. */
  public static AngleTable of(double[] degrees, double[] values) {
    if (degrees.length != values.length || degrees.length == 0 || degrees.length > MAX_POINTS) {
      throw new AltimetryException(
          "a table needs 1 to " + MAX_POINTS + " angles, each with a value");
    }
    for (int i = 0; i < degrees.length; i++) {
      if (!Double.isFinite(degrees[i]) || (i > 0 && degrees[i] <= degrees[i - 1])) {
        throw new AltimetryException("the angles must rise, and " + degrees[i] + " does not");
      }
      if (!Double.isFinite(values[i]) || values[i] < 0) {
        throw new AltimetryException(
            "the value at " + degrees[i] + " degrees is " + values[i] + "; it must be 0 or more");
      }
    }
    if (Arrays.stream(values).allMatch(value -> value == 0)) {
      throw new AltimetryException("every value of the table is 0");
    }
    return new AngleTable(degrees.clone(), values.clone());
  }

  public double[] degrees() {
    return degrees.clone();
  }

  public double[] values() {
    return values.clone();
  }

  public double atRadians(double radians) {
    double angle = Math.toDegrees(radians);
    int last = degrees.length - 1;
    if (!(angle > degrees[0])) {
      return values[0];
    }
    if (angle >= degrees[last]) {
      return values[last];
    }
    int found = Arrays.binarySearch(degrees, angle);
    int below = found >= 0 ? found : -found - 2;
    double share = (angle - degrees[below]) / (degrees[below + 1] - degrees[below]);
    return values[below] + share * (values[below + 1] - values[below]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof AngleTable that
        && Arrays.equals(degrees, that.degrees)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
