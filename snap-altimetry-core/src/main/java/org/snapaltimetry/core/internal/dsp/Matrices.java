package org.snapaltimetry.core.internal.dsp;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** What is done to whole {@link Rows}. */
public final class Matrices {
  /** The vector loops leave no scalar remainder when their length is a multiple of this. */
  private static final int LANES = 16;

  private Matrices() {}

  /** The least number of columns that holds so many and suits the vector loops. */
  public static int padded(int columns) {
    return (columns + LANES - 1) / LANES * LANES;
  }

  /** Turns the first rows of a matrix, a multiple of eight, into the first columns of another. */
  public static void transpose(Rows source, int rows, int columns, Rows target) {
    transpose(source.re, rows, columns, target.re);
    transpose(source.im, rows, columns, target.im);
  }

  /** The same for a real matrix. */
  public static void transpose(float[][] source, int rows, int columns, float[][] target) {
    for (int first = 0; first < rows; first += 8) {
      transposeEight(source, first, columns, target);
    }
  }

  private static void transposeEight(float[][] source, int first, int columns, float[][] target) {
    float[] a = source[first];
    float[] b = source[first + 1];
    float[] c = source[first + 2];
    float[] d = source[first + 3];
    float[] e = source[first + 4];
    float[] f = source[first + 5];
    float[] g = source[first + 6];
    float[] h = source[first + 7];
    for (int column = 0; column < columns; column++) {
      float[] row = target[column];
      row[first] = a[column];
      row[first + 1] = b[column];
      row[first + 2] = c[column];
      row[first + 3] = d[column];
      row[first + 4] = e[column];
      row[first + 5] = f[column];
      row[first + 6] = g[column];
      row[first + 7] = h[column];
    }
  }

  /** Zeroes rows {@code from} (inclusive) to {@code to} (exclusive). */
  public static void clear(Rows rows, int from, int to) {
    for (int row = from; row < to; row++) {
      Arrays.fill(rows.re[row], 0);
      Arrays.fill(rows.im[row], 0);
    }
  }

  public static void setPolar(Rows rows, int row, int column, double magnitude, double phase) {
    // The intrinsic sine is many times slower for the large phases of a range.
    double reduced = phase - 2 * Math.PI * Math.rint(phase / (2 * Math.PI));
    rows.re[row][column] = (float) (magnitude * Math.cos(reduced));
    rows.im[row][column] = (float) (magnitude * Math.sin(reduced));
  }

  /** Fills a row with one magnitude, and a phase for each column. */
  public static void setPhases(Rows rows, int row, double magnitude, IntToDoubleFunction phase) {
    for (int column = 0; column < rows.re[row].length; column++) {
      setPolar(rows, row, column, magnitude, phase.applyAsDouble(column));
    }
  }
}
