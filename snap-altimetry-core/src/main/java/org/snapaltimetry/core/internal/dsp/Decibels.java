package org.snapaltimetry.core.internal.dsp;

/** Conversions between power ratios and decibels. */
public final class Decibels {
  private Decibels() {}

  /** NaN unless the ratio is positive. */
  public static double of(double ratio) {
    return ratio > 0 ? 10 * Math.log10(ratio) : Double.NaN;
  }

  public static double toRatio(double decibels) {
    return Math.exp(decibels * (Math.log(10) / 10));
  }
}
