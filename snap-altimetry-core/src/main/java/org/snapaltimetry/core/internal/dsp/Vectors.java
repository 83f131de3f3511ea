package org.snapaltimetry.core.internal.dsp;

/** Plain loops over doubles, written so that the JIT makes them fast. */
public final class Vectors {
  private Vectors() {}

  /** Zeros. Java's own {@code new double[rows][columns]} is a slow call into the runtime. */
  public static double[][] matrix(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int row = 0; row < rows; row++) {
      matrix[row] = new double[columns];
    }
    return matrix;
  }

  /** Four running sums, because each addition to a single one would wait for the last. */
  public static double dot(double[] a, double[] b) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i + 3 < a.length; i += 4) {
      first += a[i] * b[i];
      second += a[i + 1] * b[i + 1];
      third += a[i + 2] * b[i + 2];
      fourth += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      first += a[i] * b[i];
    }
    return first + second + third + fourth;
  }

  /** Adds {@code factor} times {@code values} to {@code sum}. */
  public static void addScaled(double[] sum, double factor, double[] values) {
    addScaled(sum, factor, values, 0, sum.length);
  }

  /** The same for the elements {@code from} (inclusive) to {@code to} (exclusive). */
  public static void addScaled(double[] sum, double factor, double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** Multiplies some of the values by their factors, in place. */
  public static void multiply(double[] values, double[] factors, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] *= factors[i];
    }
  }

  /** The products of the elements. */
  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }
}
