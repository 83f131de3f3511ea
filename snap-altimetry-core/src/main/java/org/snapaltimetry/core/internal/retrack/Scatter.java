package org.snapaltimetry.core.internal.retrack;

/** How a fit's residuals compare with speckle, and the standard errors that follow. */
final class Scatter {
  /** Residuals this many times those of speckle are some three standard deviations too high. */
  private static final double SPECKLE_MARGIN = 1.6;

  private final Sensitivity sensitivity;
  private final double signalPeak;
  private final double rmsResidual;
  private final double rmsSpeckle;

  /** How many times the residuals' variance exceeds that of speckle; at least 1. */
  private final double excess;

  Scatter(Fit fit, Guess solution) {
    int[] samples = fit.samples();
    double[] expected = fit.expected(solution);
    signalPeak = solution.get(Parameter.AMPLITUDE) * fit.curve(solution).peak();
    double[] relative = fit.relativeVariance(solution);
    double[] deviations = new double[samples.length];
    double residuals = 0;
    double speckle = 0;
    double weightedResiduals = 0;
    double weightedSpeckle = 0;
    for (int i = 0; i < samples.length; i++) {
      deviations[i] = Math.abs(expected[i]) * Math.sqrt(relative[samples[i]]);
      double residual = fit.echo().power().at(samples[i]) - expected[i];
      double weight = fit.weight(i, expected[i]);
      residuals += residual * residual;
      speckle += deviations[i] * deviations[i];
      weightedResiduals += weight * residual * residual;
      weightedSpeckle += weight * deviations[i] * deviations[i];
    }
    rmsResidual = Math.sqrt(residuals / samples.length);
    rmsSpeckle = Math.sqrt(speckle / samples.length);
    excess = Math.max(1, weightedResiduals / weightedSpeckle);
    sensitivity = new Sensitivity(fit, solution, expected, deviations);
  }

  Sensitivity sensitivity() {
    return sensitivity;
  }

  /** A parameter's standard error, widened when speckle does not explain the residuals. */
  double error(Parameter parameter) {
    return Math.sqrt(excess) * sensitivity.error(parameter);
  }

  /** In the echo's normalised power. */
  double rmsResidual() {
    return rmsResidual;
  }

  /** Whether speckle explains the residuals. */
  boolean isSpeckleAlone() {
    return rmsResidual <= SPECKLE_MARGIN * rmsSpeckle;
  }

  /** The model's highest power above the noise. */
  double signalPeak() {
    return signalPeak;
  }
}
