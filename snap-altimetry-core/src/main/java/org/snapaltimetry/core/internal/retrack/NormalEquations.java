package org.snapaltimetry.core.internal.retrack;

import org.snapaltimetry.core.internal.dsp.Vectors;

/** A linearised least-squares problem, shrunk to one equation for each parameter. */
final class NormalEquations {
  /** A parameter that the others explain to within this share adds nothing but rounding. */
  private static final double DEPENDENT = 1e-13;

  private final int count;
  private final double[][] products;
  private final double[] gradient;

  /** Cholesky's factor of the last system solved. A dependent parameter has a row of zeros. */
  private final double[][] factor;

  /** For so many parameters. */
  NormalEquations(int count) {
    this.count = count;
    products = new double[count][count];
    factor = new double[count][count];
    gradient = new double[count];
  }

  /** Takes the residuals r, and a Jacobian J with a row for each parameter. */
  void set(double[] residuals, double[][] jacobian) {
    for (int p = 0; p < count; p++) {
      gradient[p] = Vectors.dot(jacobian[p], residuals);
      for (int q = p; q < count; q++) {
        products[p][q] = Vectors.dot(jacobian[p], jacobian[q]);
        products[q][p] = products[p][q];
      }
    }
  }

  /** An element of J r. */
  double gradient(int p) {
    return gradient[p];
  }

  /** The length of a row of J. */
  double norm(int p) {
    return Math.sqrt(products[p][p]);
  }

  /** The squared length of the change that a step makes to the residuals. */
  double squaredChange(double[] step) {
    double sum = 0;
    for (int p = 0; p < count; p++) {
      sum += step[p] * Vectors.dot(products[p], step);
    }
    return sum;
  }

  /** The step that solves (J J' + damping scale^2) step = -J r. */
  double[] step(double damping, double[] scale) {
    for (int p = 0; p < count; p++) {
      factorRow(p, products[p][p] + damping * scale[p] * scale[p]);
    }
    double[] step = forward(gradient);
    for (int p = count - 1; p >= 0; p--) {
      double sum = -step[p];
      for (int q = p + 1; q < count; q++) {
        sum -= factor[p][q] * step[q];
      }
      step[p] = factor[p][p] > 0 ? sum / factor[p][p] : 0;
    }
    return step;
  }

  private void factorRow(int p, double square) {
    double root = 0;
    for (int q = p; q < count; q++) {
      double rest = q == p ? square : products[p][q];
      for (int k = 0; k < p; k++) {
        rest -= factor[k][p] * factor[k][q];
      }
      if (q == p && rest > DEPENDENT * square) {
        root = Math.sqrt(rest);
      }
      factor[p][q] = root > 0 ? rest / root : 0;
    }
  }

  /** Whether the last system solved determined every parameter. */
  boolean hasFullRank() {
    boolean full = true;
    for (int p = 0; p < count; p++) {
      full &= factor[p][p] > 0;
    }
    return full;
  }

  /** Solves with the transpose of the last system's factor. */
  double[] forward(double[] right) {
    double[] solution = new double[count];
    for (int p = 0; p < count; p++) {
      double sum = right[p];
      for (int k = 0; k < p; k++) {
        sum -= factor[k][p] * solution[k];
      }
      solution[p] = factor[p][p] > 0 ? sum / factor[p][p] : 0;
    }
    return solution;
  }
}
