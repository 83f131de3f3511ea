package org.snapaltimetry.core.internal.retrack;

import java.util.function.DoubleUnaryOperator;

/** From the fitted square of the wave height, whose noise is close to normal, to the height. */
final class WaveHeight {
  private WaveHeight() {}

  static double signedRoot(double squared) {
    return Math.copySign(Math.sqrt(Math.abs(squared)), squared);
  }

  static double unbiased(double squared, double error) {
    return Math.sqrt(Math.max(0, squared));
  }

  /** The standard deviation of an estimate when its argument has a normal error. */
  static double error(DoubleUnaryOperator estimate, double squared, double error) {
    double centre = Math.max(0, squared);
    return (estimate.applyAsDouble(centre + error) - estimate.applyAsDouble(centre - error)) / 2;
  }
}
