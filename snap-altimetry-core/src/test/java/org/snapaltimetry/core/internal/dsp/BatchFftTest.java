package org.snapaltimetry.core.internal.dsp;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

/** The batched kernel against JTransforms. */
public class BatchFftTest {
  @Test
  public void agreesWithJtransformsInBothDirections() {
    Random random = new Random(1);
    for (int size = 2; size <= 512; size *= 2) {
      check(size, 1 + random.nextInt(70), true, random);
      check(size, 1 + random.nextInt(70), false, random);
    }
  }

  private static void check(int size, int columns, boolean forward, Random random) {
    Rows rows = new Rows(size, columns);
    double[][] expected = new double[columns][2 * size];
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < size; row++) {
        rows.re[row][column] = (float) random.nextGaussian();
        rows.im[row][column] = (float) random.nextGaussian();
        expected[column][2 * row] = rows.re[row][column];
        expected[column][2 * row + 1] = rows.im[row][column];
      }
    }
    if (forward) {
      new BatchFft(size).forward(rows, columns);
      Arrays.stream(expected).forEach(Fft::forward);
    } else {
      new BatchFft(size).backward(rows, columns);
      Arrays.stream(expected).forEach(Fft::backward);
    }
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < size; row++) {
        assertEquals(expected[column][2 * row], rows.re[row][column], 2e-6 * Math.sqrt(size));
        assertEquals(expected[column][2 * row + 1], rows.im[row][column], 2e-6 * Math.sqrt(size));
      }
    }
  }
}
