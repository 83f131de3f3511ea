package org.snapaltimetry.core.internal.retrack;

import java.util.function.DoubleUnaryOperator;

/** From the fitted square of the wave height, whose noise is close to normal, to the height. */
final class WaveHeight {
  /**
   * With x the square over its standard error, root(x) (1 + A / (B + x^2)), or 0 for a negative x,
   * has the mean of the true root to within 0.05 root(error) once the true x passes 0.3. The two
   * constants are a least-squares fit of that mean for normal noise; they depend on no instrument.
   */
  private static final double A = 0.212;

  private static final double B = 1.152;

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
    double mean = 0;
    double meanSquare = 0;
    for (int i = 0; i < NODES.length; i++) {
      double value = estimate.applyAsDouble(Math.max(0, squared) + NODES[i] * error);
      mean += WEIGHTS[i] * value;
      meanSquare += WEIGHTS[i] * value * value;
    }
    return error == 0 ? 0 : Math.sqrt(Math.max(0, meanSquare - mean * mean));
  }
}
