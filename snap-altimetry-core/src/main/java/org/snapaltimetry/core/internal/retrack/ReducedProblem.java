package org.snapaltimetry.core.internal.retrack;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.snapaltimetry.core.internal.dsp.Vectors;

/**
 * Shrinks a linearised least-squares problem to one equation for each parameter, plus one for what
 * is left. The cost, the gradient and every step stay the same, and the optimiser, which copies and
 * factorises its matrix in each iteration, has 5 rows to handle in place of 200.
 */
final class ReducedProblem {
  /** A parameter that the others explain to within this share adds nothing but rounding. */
  private static final double DEPENDENT = 1e-13;

  private ReducedProblem() {}

  /** The residuals and Jacobian, from a Jacobian with a row for each parameter. */
  static Pair<RealVector, RealMatrix> of(double[] residuals, double[][] jacobian) {
    int count = jacobian.length;
    double[][] factor = new double[count + 1][count];
    double[] reduced = new double[count + 1];
    double rest = Vectors.dot(residuals, residuals);
    // Cholesky's factor of J'J, with the residuals carried along as one more column.
    for (int p = 0; p < count; p++) {
      double square = Vectors.dot(jacobian[p], jacobian[p]);
      double pivot = square;
      double along = Vectors.dot(jacobian[p], residuals);
      for (int k = 0; k < p; k++) {
        pivot -= factor[k][p] * factor[k][p];
        along -= factor[k][p] * reduced[k];
      }
      if (pivot > DEPENDENT * square) {
        factor[p][p] = Math.sqrt(pivot);
        reduced[p] = along / factor[p][p];
        rest -= reduced[p] * reduced[p];
        for (int q = p + 1; q < count; q++) {
          double product = Vectors.dot(jacobian[p], jacobian[q]);
          for (int k = 0; k < p; k++) {
            product -= factor[k][p] * factor[k][q];
          }
          factor[p][q] = product / factor[p][p];
        }
      }
    }
    reduced[count] = Math.sqrt(Math.max(0, rest));
    return new Pair<>(new ArrayRealVector(reduced, false), new Array2DRowRealMatrix(factor, false));
  }
}
