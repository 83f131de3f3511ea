package org.snapaltimetry.core.internal.model;

/**
 * The distribution of the sea's elevation as a filter over delay, with its derivatives. Below zero
 * wave height it goes on linearly in the variance, so that noise is not folded back on a calm sea.
 */
final class ElevationKernel {
  /** The kernel is cut where it has fallen to 4e-6. */
  private static final double DEVIATIONS = 5;

  /** Above this variance, in square gates, every other point of a quarter-gate grid is enough. */
  private static final double COARSE_VARIANCE = 0.5;

  private final int pointsPerGate;
  private final double skewness;
  double[] value = new double[0];
  double[] byEpoch = value;
  double[] byVariance = value;

  /** The grid points from one tap to the next. */
  int stride;

  int taps;

  /** The grid point of the first tap. */
  int firstPoint;

  ElevationKernel(int pointsPerGate, double skewness) {
    this.pointsPerGate = pointsPerGate;
    this.skewness = skewness;
  }

  /**
   * Samples the kernel.
   *
   * @param centre the wanted delay, in grid points
   * @param variance of the elevation, in square gates
   */
  void set(double centre, double variance) {
    double positive = Math.max(0, variance);
    double total = LookTable.SHARPENING + positive;
    double deviation = Math.sqrt(total);
    stride = pointsPerGate / (total > COARSE_VARIANCE ? 2 : 4);
    double spacing = (double) stride / pointsPerGate / deviation;
    int half = (int) Math.ceil(DEVIATIONS / spacing);
    taps = 2 * half + 1;
    firstPoint = stride * ((int) Math.rint(centre / stride) - half);
    if (value.length < taps) {
      value = new double[2 * taps];
      byEpoch = new double[2 * taps];
      byVariance = new double[2 * taps];
    }
    // Crests are early in delay, which turns the sign of the skewness.
    double skew = -skewness / 6 * positive * Math.sqrt(positive) / (total * deviation);
    double skewRate = positive > 0 ? 1.5 * skew / positive : 0;
    double below = variance - positive;
    double x = (centre - firstPoint) / pointsPerGate / deviation;
    // From tap to tap a Gaussian changes by a ratio that is itself geometric.
    double h0 = spacing / Math.sqrt(2 * Math.PI) * Math.exp(-x * x / 2);
    double ratio = Math.exp(spacing * (x - spacing / 2));
    double shrink = Math.exp(-spacing * spacing);
    for (int tap = 0; tap < taps; tap++) {
      double h1 = x * h0;
      double h2 = x * h1 - h0;
      double h3 = x * h2 - 2 * h1;
      double h4 = x * h3 - 3 * h2;
      double h5 = x * h4 - 4 * h3;
      value[tap] = h0 + skew * h3 + below * h2 / (2 * total);
      byEpoch[tap] = (h1 + skew * h4 + below * h3 / (2 * total)) / deviation;
      byVariance[tap] = (h2 + skew * h5) / (2 * total) + skewRate * h3;
      x -= spacing;
      h0 *= ratio;
      ratio *= shrink;
    }
  }
}
