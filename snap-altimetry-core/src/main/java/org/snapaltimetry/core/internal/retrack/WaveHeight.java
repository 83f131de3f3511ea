package org.snapaltimetry.core.internal.retrack;

import java.util.function.DoubleUnaryOperator;

/** From the fitted square of the wave height, whose noise has no bias, to the height. */
final class WaveHeight {
  /**
   * With x the square over its standard error, root(square) (1 + A / (B + x^2)), or 0 for a
   * negative x, has the true root as its mean to within 0.05 root(error) once the true x passes
   * 0.4. The two constants are a least-squares fit of that mean, for true x from 0.4 to 5 and for
   * shifted log-normal noise whose error grows with the square at rates of 0, 0.2 and 0.4.
   */
  private static final double A = 0.143;

  private static final double B = 0.256;

  /** Five-point Gauss-Hermite rule for the standard normal distribution. */
  private static final double[] NODES = {-2.856970, -1.355626, 0, 1.355626, 2.856970};

  private static final double[] WEIGHTS = {0.011257, 0.222076, 0.533334, 0.222076, 0.011257};

  private WaveHeight() {}

  static double signedRoot(double squared) {
    return Math.copySign(Math.sqrt(Math.abs(squared)), squared);
  }

  /** The plain root of a noisy square is too low on average; this one is not. */
  static double unbiased(double squared, double error) {
    double x = squared / error;
    return squared > 0 ? Math.sqrt(squared) * (1 + (Double.isNaN(x) ? 0 : A / (B + x * x))) : 0;
  }

  /** The standard deviation of an estimate whose argument has a normal error. */
  static double error(DoubleUnaryOperator estimate, double squared, double error) {
    // A square fitted near or below zero most likely belongs to a truth somewhat above it.
    double centre = Math.max(error / 2, squared);
    double mean = 0;
    double meanSquare = 0;
    for (int i = 0; i < NODES.length; i++) {
      double value = estimate.applyAsDouble(centre + NODES[i] * error);
      mean += WEIGHTS[i] * value;
      meanSquare += WEIGHTS[i] * value * value;
    }
    return error == 0 ? 0 : Math.sqrt(Math.max(0, meanSquare - mean * mean));
  }
}
