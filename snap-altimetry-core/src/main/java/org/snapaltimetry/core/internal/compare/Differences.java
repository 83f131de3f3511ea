package org.snapaltimetry.core.internal.compare;

import java.util.Arrays;
import org.snapaltimetry.core.internal.dsp.Robust;

/**
 * The differences between two estimates of one quantity, summed up robustly.
 *
 * @param spread 1.4826 times their median absolute deviation
 */
public record Differences(int count, double median, double spread) {
  /** Fewer pairs say nothing of their own spread. */
  private static final int FEWEST = 5;

  /** Of the finite values. */
  public static Differences of(double[] values) {
    double median = Robust.median(values);
    return new Differences(
        (int) Arrays.stream(values).filter(Double::isFinite).count(),
        median,
        Robust.spread(values, median));
  }

  public boolean areEnough() {
    return count >= FEWEST;
  }

  /** The standard error of the median of a normal sample. */
  public double error() {
    return spread * Math.sqrt(Math.PI / 2 / count);
  }
}
