package org.snapaltimetry.core.internal.dsp;

/**
 * Unnormalised radix-4 transforms down all the columns of a {@link Rows} at once. Every butterfly
 * is then a few loops along four rows. JTransforms is its oracle in the tests.
 */
public final class BatchFft {
  private final int size;
  private final float[] cos;
  private final float[] sin;

  /** A transform of {@code size} rows, a power of two. */
  public BatchFft(int size) {
    if (size < 2 || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("not a power of two: " + size);
    }
    this.size = size;
    cos = new float[size];
    sin = new float[size];
    for (int k = 0; k < size; k++) {
      cos[k] = (float) Math.cos(2 * Math.PI * k / size);
      sin[k] = (float) -Math.sin(2 * Math.PI * k / size);
    }
  }

  /** The transform with the kernel exp(-j...) of the first {@code columns} columns, in place. */
  public void forward(Rows rows, int columns) {
    transform(rows.re, rows.im, columns);
  }

  /** The transform with the kernel exp(+j...), which is the forward one with the parts swapped. */
  public void backward(Rows rows, int columns) {
    transform(rows.im, rows.re, columns);
  }

  private void transform(float[][] re, float[][] im, int columns) {
    split(re, im, 0, size, columns);
    int shift = Integer.numberOfLeadingZeros(size) + 1;
    for (int row = 0; row < size; row++) {
      int mirrored = Integer.reverse(row) >>> shift;
      if (mirrored > row) {
        swap(re, row, mirrored);
        swap(im, row, mirrored);
      }
    }
  }

  /** Depth first, so that the later stages work within the first-level cache. */
  private void split(float[][] re, float[][] im, int first, int length, int columns) {
    if (length == 2) {
      sumAndDifference(re[first], re[first + 1], columns);
      sumAndDifference(im[first], im[first + 1], columns);
      return;
    }
    int quarter = length / 4;
    for (int k = 0; k < quarter; k++) {
      int a = first + k;
      int b = a + quarter;
      int c = b + quarter;
      int d = c + quarter;
      int turn = k * (size / length);
      combine(re[a], re[b], re[c], re[d], columns);
      combine(im[a], im[b], im[c], im[d], columns);
      if (turn != 0) {
        rotate(re[b], im[b], 2 * turn, columns);
      }
      finishOdd(re[c], im[c], re[d], im[d], turn, columns);
    }
    for (int part = 0; part < 4 && quarter > 1; part++) {
      split(re, im, first + part * quarter, quarter, columns);
    }
  }

  private static void sumAndDifference(float[] a, float[] b, int columns) {
    for (int i = 0; i < columns; i++) {
      float first = a[i];
      float second = b[i];
      a[i] = first + second;
      b[i] = first - second;
    }
  }

  // One loop for the whole butterfly would be too long for the JIT to vectorise.

  /** The two even outputs, and the differences that the odd ones are made of. */
  private static void combine(float[] a, float[] b, float[] c, float[] d, int columns) {
    for (int i = 0; i < columns; i++) {
      float first = a[i];
      float second = b[i];
      float third = c[i];
      float fourth = d[i];
      a[i] = (first + third) + (second + fourth);
      b[i] = (first + third) - (second + fourth);
      c[i] = first - third;
      d[i] = second - fourth;
    }
  }

  private void rotate(float[] re, float[] im, int turn, int columns) {
    float c = cos[turn];
    float s = sin[turn];
    for (int i = 0; i < columns; i++) {
      float x = re[i];
      float y = im[i];
      re[i] = x * c - y * s;
      im[i] = x * s + y * c;
    }
  }

  /** Replaces c and d by c - jd and c + jd, turned once and three times. */
  private void finishOdd(
      float[] cRe, float[] cIm, float[] dRe, float[] dIm, int turn, int columns) {
    float cosOnce = cos[turn];
    float sinOnce = sin[turn];
    float cosThrice = cos[3 * turn];
    float sinThrice = sin[3 * turn];
    for (int i = 0; i < columns; i++) {
      float x = cRe[i] + dIm[i];
      float y = cIm[i] - dRe[i];
      float u = cRe[i] - dIm[i];
      float v = cIm[i] + dRe[i];
      cRe[i] = x * cosOnce - y * sinOnce;
      cIm[i] = x * sinOnce + y * cosOnce;
      dRe[i] = u * cosThrice - v * sinThrice;
      dIm[i] = u * sinThrice + v * cosThrice;
    }
  }

  private static void swap(float[][] rows, int a, int b) {
    float[] kept = rows[a];
    rows[a] = rows[b];
    rows[b] = kept;
  }
}
