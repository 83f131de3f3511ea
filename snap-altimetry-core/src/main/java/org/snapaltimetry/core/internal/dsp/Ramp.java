package org.snapaltimetry.core.internal.dsp;

/** A phase that grows evenly down the rows of a matrix, at a rate of its own in each column. */
public final class Ramp {
  private final Rows factors;

  public Ramp(int columns) {
    factors = new Rows(2, columns);
  }

  /** Sets a column's factor on the first row, and what each later row adds to its phase. */
  public void set(int column, double magnitude, double phase, double phasePerRow) {
    Matrices.setPolar(factors, 0, column, magnitude, phase);
    Matrices.setPolar(factors, 1, column, 1, phasePerRow);
  }

  /** The same for a phase that starts at zero, and steps of no more than a few turns. */
  public void set(int column, double magnitude, double phasePerRow) {
    factors.re[0][column] = (float) magnitude;
    factors.im[0][column] = 0;
    factors.re[1][column] = (float) Math.cos(phasePerRow);
    factors.im[1][column] = (float) Math.sin(phasePerRow);
  }

  /** Multiplies the matrices, after which every column has to be set anew. */
  public void apply(int rows, int columns, Rows... matrices) {
    for (int row = 0; row < rows; row++) {
      for (Rows matrix : matrices) {
        matrix.multiply(row, factors, 0, columns);
      }
      factors.multiply(0, factors, 1, columns);
    }
  }
}
