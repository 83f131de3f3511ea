package org.snapaltimetry.core.internal.retrack;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * How far a fit's residuals and parameters scatter. The parameters' covariance is the sandwich
 * estimate from the speckle model, with the correlation of zero-padded samples, and it is widened
 * when the residuals are larger than speckle explains.
 */
final class Scatter {
  /** Correlation is followed over this many gates; sinc^2 is under 0.02 beyond. */
  private static final int CORRELATED_GATES = 2;

  private final Fit fit;
  private final List<Parameter> free;
  private final double[] expected;
  private final double[] deviations;
  private final double rmsResidual;
  private final double rmsSpeckle;
  private final double excess;
  private final double[][] covariance;

  Scatter(Fit fit, Guess solution) {
    this.fit = fit;
    free = solution.freeParameters();
    int[] samples = fit.samples();
    expected = fit.expected(solution);
    double[] relative = fit.relativeVariance(solution);
    deviations = new double[samples.length];
    double residuals = 0;
    double speckle = 0;
    double weightedResiduals = 0;
    double weightedSpeckle = 0;
    for (int i = 0; i < samples.length; i++) {
      deviations[i] = Math.abs(expected[i]) * Math.sqrt(relative[samples[i]]);
      double residual = fit.echo().power().at(samples[i]) - expected[i];
      double weight = Math.pow(fit.rootWeight(i, expected[i]), 2);
      residuals += residual * residual;
      speckle += deviations[i] * deviations[i];
      weightedResiduals += weight * residual * residual;
      weightedSpeckle += weight * deviations[i] * deviations[i];
    }
    rmsResidual = Math.sqrt(residuals / samples.length);
    rmsSpeckle = Math.sqrt(speckle / samples.length);
    excess = Math.max(1, weightedResiduals / weightedSpeckle);
    covariance = free.isEmpty() ? new double[0][] : sandwich(fit.jacobian(solution, free));
  }

  private double[][] sandwich(double[][] jacobian) {
    int size = free.size();
    double[][] bread = new double[size][size];
    for (int i = 0; i < jacobian.length; i++) {
      double weight = Math.pow(fit.rootWeight(i, expected[i]), 2);
      addOuter(bread, jacobian[i], jacobian[i], weight);
      for (int column = 0; column < size; column++) {
        jacobian[i][column] *= weight * deviations[i];
      }
    }
    int[] samples = fit.samples();
    double[] correlation = correlation(fit.echo().padding());
    double[][] filling = new double[size][size];
    double[] earlier = new double[size];
    for (int i = 0; i < jacobian.length; i++) {
      // Half of the sample itself and all of those before it: the transpose supplies the rest.
      Arrays.fill(earlier, 0);
      for (int j = i; j >= 0 && samples[i] - samples[j] < correlation.length; j--) {
        double factor = j == i ? 0.5 : correlation[samples[i] - samples[j]];
        for (int column = 0; column < size; column++) {
          earlier[column] += factor * jacobian[j][column];
        }
      }
      addOuter(filling, jacobian[i], earlier, 1);
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(bread, false), Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      for (double[] row : filling) {
        Arrays.fill(row, Double.NaN);
      }
      return filling;
    }
    RealMatrix half = new Array2DRowRealMatrix(filling, false);
    RealMatrix inverse = solver.getInverse();
    return inverse.multiply(half.add(half.transpose())).multiply(inverse).getData();
  }

  private static double[] correlation(int padding) {
    double[] correlation = new double[padding == 1 ? 1 : CORRELATED_GATES * padding];
    for (int lag = 1; lag < correlation.length; lag++) {
      double angle = Math.PI * lag / padding;
      correlation[lag] = Math.pow(Math.sin(angle) / angle, 2);
    }
    return correlation;
  }

  private static void addOuter(double[][] sum, double[] left, double[] right, double factor) {
    for (int row = 0; row < left.length; row++) {
      for (int column = 0; column < right.length; column++) {
        sum[row][column] += factor * left[row] * right[column];
      }
    }
  }

  /** The standard error of a parameter; 0 if it was held fixed. */
  double error(Parameter parameter) {
    int index = free.indexOf(parameter);
    return index < 0 ? 0 : Math.sqrt(excess * covariance[index][index]);
  }

  /** In the echo's normalised power. */
  double rmsResidual() {
    return rmsResidual;
  }

  /** The residual that speckle alone would leave. */
  double rmsSpeckle() {
    return rmsSpeckle;
  }
}
