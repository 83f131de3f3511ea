package org.snapaltimetry.core.internal.dsp;

import java.util.Arrays;

/** Statistics that outliers do not move. */
public final class Robust {
  private static final double DEVIATIONS_PER_MAD = 1.4826;

  private Robust() {}

  /** The median of the finite values, or NaN if there is none. */
  public static double median(double[] values) {
    double[] sorted = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        sorted[count++] = value;
      }
    }
    Arrays.sort(sorted, 0, count);
    return count == 0 ? Double.NaN : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }

  /** The median absolute deviation, scaled to the standard deviation of a normal sample. */
  public static double spread(double[] values) {
    double median = median(values);
    return DEVIATIONS_PER_MAD
        * median(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());
  }
}
