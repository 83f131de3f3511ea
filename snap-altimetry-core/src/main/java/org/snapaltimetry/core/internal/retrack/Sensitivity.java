package org.snapaltimetry.core.internal.retrack;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.snapaltimetry.core.internal.dsp.Vectors;

/**
 * What speckle does to a fit's parameters: their covariance to first order, and their bias to
 * second. With J the Jacobian, M its derivative, w the weights and S the speckle's covariance,
 *
 * <pre>
 * H = J' w J      V = S w J      C = inv(H) J' w V inv(H)      r(i) = inv(H) V(i) - C J(i)
 * H bias = sum over i of  w M r + J (dw/dm) (J . r) - w J trace(C M) / 2
 * </pre>
 *
 * This is the formula of Cox and Snell, extended to weights that are not the optimal ones.
 */
final class Sensitivity {
  /** Correlation between samples is followed over this many gates; sinc^2 is under 0.02 beyond. */
  private static final int CORRELATED_GATES = 2;

  /** The expansion holds only while the bias is a small part of the standard error. */
  private static final double MOST_BIAS = 0.5;

  private final Fit fit;
  private final Guess solution;
  private final List<Parameter> free;
  private final double[] expected;
  private final double[] weights;

  /** These and the like have a row for each parameter and a column for each sample. */
  private final double[][] jacobian;

  private final double[][] noiseResponse;
  private final double[][] inverse;
  private final double[][] covariance;

  Sensitivity(Fit fit, Guess solution, double[] expected, double[] deviations) {
    this.fit = fit;
    this.solution = solution;
    this.expected = expected;
    free = solution.freeParameters();
    jacobian = fit.jacobian(solution, free);
    weights = new double[expected.length];
    Arrays.setAll(weights, i -> fit.weight(i, expected[i]));
    double[][] weighted = new double[free.size()][];
    Arrays.setAll(weighted, p -> Vectors.times(jacobian[p], weights));
    inverse = invert(products(weighted, jacobian));
    double[][] gains = combine(inverse, weighted);
    noiseResponse = new double[free.size()][];
    Arrays.setAll(noiseResponse, p -> timesSpeckle(gains[p], deviations));
    covariance = products(gains, noiseResponse);
  }

  /** Multiplies by S: neighbouring samples of a zero-padded waveform share their speckle. */
  private double[] timesSpeckle(double[] row, double[] deviations) {
    int[] samples = fit.samples();
    int padding = fit.echo().padding();
    double[] scaled = Vectors.times(row, deviations);
    double[] sums = scaled.clone();
    for (int lag = 1; lag < CORRELATED_GATES * padding; lag++) {
      if (lag % padding != 0) {
        double angle = Math.PI * lag / padding;
        double correlation = Math.pow(Math.sin(angle) / angle, 2);
        for (int i = lag; i < sums.length; i++) {
          if (samples[i] - samples[i - lag] == lag) {
            sums[i] += correlation * scaled[i - lag];
            sums[i - lag] += correlation * scaled[i];
          }
        }
      }
    }
    Vectors.multiply(sums, deviations, 0, sums.length);
    return sums;
  }

  /** The standard error that speckle gives a parameter; 0 if it was held fixed. */
  double error(Parameter parameter) {
    int index = free.indexOf(parameter);
    return index < 0 ? 0 : Math.sqrt(covariance[index][index]);
  }

  /** The solution less its bias. */
  Guess unbiased() {
    int count = free.size();
    double[][] leftover = combine(covariance, jacobian);
    for (int p = 0; p < count; p++) {
      subtractFrom(noiseResponse[p], leftover[p]);
    }
    double[] pull = new double[count];
    double[] alongJacobian = new double[expected.length];
    double[] slopes = fit.weightSlopes(expected);
    double[][] work = Vectors.matrix(count, expected.length);
    for (int p = 0; p < count; p++) {
      addProducts(alongJacobian, slopes, jacobian[p], leftover[p]);
      if (!free.get(p).isLinear() && error(free.get(p)) > 0) {
        setCurvature(free.get(p), work);
        addCurvature(p, work, leftover, pull, alongJacobian);
      }
    }
    for (int p = 0; p < count; p++) {
      pull[p] += Vectors.dot(jacobian[p], alongJacobian);
    }
    Guess unbiased = solution;
    for (int p = 0; p < count; p++) {
      Parameter parameter = free.get(p);
      double limit = MOST_BIAS * error(parameter);
      double bias = Math.max(-limit, Math.min(limit, Vectors.dot(inverse[p], pull)));
      unbiased =
          unbiased.moved(parameter, solution.get(parameter) - (Double.isNaN(bias) ? 0 : bias));
    }
    return unbiased;
  }

  private static void subtractFrom(double[] whole, double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = whole[i] - values[i];
    }
  }

  private static void addProducts(double[] sums, double[] a, double[] b, double[] c) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a[i] * (b[i] * c[i]);
    }
  }

  /** Adds the terms in one column of M. The model is linear in amplitude and noise. */
  private void addCurvature(
      int p, double[][] curvature, double[][] leftover, double[] pull, double[] alongJacobian) {
    for (int q = 0; q < free.size(); q++) {
      // The column of a linear parameter is never taken, so its mirror entry is added here.
      boolean mirrored = free.get(q).isLinear();
      double[] weighted = curvature[q];
      Vectors.multiply(weighted, weights, 0, weights.length);
      pull[q] += Vectors.dot(weighted, leftover[p]);
      pull[p] += mirrored ? Vectors.dot(weighted, leftover[q]) : 0;
      double factor = (mirrored ? 1 : 0.5) * covariance[p][q];
      Vectors.addScaled(alongJacobian, -factor, weighted);
    }
  }

  /** The wave height's is taken across a standard error, because the model bends at a flat calm. */
  private void setCurvature(Parameter parameter, double[][] rows) {
    double value = solution.get(parameter);
    boolean wide = parameter == Parameter.SWH_SQUARED;
    Guess above = solution.moved(parameter, value + error(parameter) * (wide ? 1 : 0.1));
    Guess below = wide ? solution.moved(parameter, value - error(parameter)) : solution;
    fit.setJacobian(above, free, rows);
    double[][] lower = wide ? fit.jacobian(below, free) : jacobian;
    double step = above.get(parameter) - below.get(parameter);
    for (int q = 0; q < rows.length; q++) {
      setSlopes(rows[q], lower[q], step);
    }
  }

  private static void setSlopes(double[] upper, double[] lower, double step) {
    for (int i = 0; i < upper.length; i++) {
      upper[i] = (upper[i] - lower[i]) / step;
    }
  }

  private static double[][] invert(double[][] matrix) {
    if (matrix.length == 0) {
      return matrix;
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL).getSolver();
    if (solver.isNonSingular()) {
      return solver.getInverse().getData();
    }
    Arrays.stream(matrix).forEach(row -> Arrays.fill(row, Double.NaN));
    return matrix;
  }

  /** The dot product of each row of one matrix with each row of another. */
  private static double[][] products(double[][] left, double[][] right) {
    double[][] products = Vectors.matrix(left.length, right.length);
    for (int p = 0; p < left.length; p++) {
      for (int q = 0; q < right.length; q++) {
        products[p][q] = Vectors.dot(left[p], right[q]);
      }
    }
    return products;
  }

  private static double[][] combine(double[][] square, double[][] rows) {
    double[][] combined = new double[rows.length][];
    for (int p = 0; p < rows.length; p++) {
      combined[p] = new double[rows[p].length];
      for (int q = 0; q < rows.length; q++) {
        Vectors.addScaled(combined[p], square[p][q], rows[q]);
      }
    }
    return combined;
  }
}
