package org.snapaltimetry.core.internal.dsp;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Statistics that outliers do not move. */
public final class Robust {
  private static final double DEVIATIONS_PER_MAD = 1.4826;

  private Robust() {}

  /** The median of the finite values, or NaN if there is none. */
  public static double median(double[] values) {
    double[] finite = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (Double.isFinite(value)) {
        finite[count++] = value;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    // Selecting is quicker than sorting, and leaves the lower half ahead of the middle.
    double[] work = Arrays.copyOf(finite, count);
    double upper = new KthSelector().select(work, null, count / 2);
    double lower = count % 2 == 1 ? upper : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count / 2; i++) {
      lower = Math.max(lower, work[i]);
    }
    return (lower + upper) / 2;
  }

  /** The median absolute deviation, scaled to the standard deviation of a normal sample. */
  public static double spread(double[] values) {
    return spread(values, median(values));
  }

  /** The same, about a median that is known already. */
  public static double spread(double[] values, double median) {
    double[] departures = new double[values.length];
    Arrays.setAll(departures, i -> Math.abs(values[i] - median));
    return DEVIATIONS_PER_MAD * median(departures);
  }
}
