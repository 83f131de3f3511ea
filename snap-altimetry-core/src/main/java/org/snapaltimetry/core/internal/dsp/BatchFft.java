package org.snapaltimetry.core.internal.dsp;

/**
 * Unnormalised radix-2 transforms down all the columns of a {@link Rows} at once. Every butterfly
 * is then a loop along two rows. JTransforms is its oracle in the tests.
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
    cos = new float[size / 2];
    sin = new float[size / 2];
    for (int k = 0; k < size / 2; k++) {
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
    int half = length / 2;
    int stride = size / length;
    sumAndDifference(re[first], re[first + half], columns);
    sumAndDifference(im[first], im[first + half], columns);
    for (int k = 1; k < half; k++) {
      int a = first + k;
      int b = a + half;
      butterfly(re[a], re[b], im[a], im[b], cos[k * stride], sin[k * stride], columns);
    }
    if (half > 1) {
      split(re, im, first, half, columns);
      split(re, im, first + half, half, columns);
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

  /**
   * In two loops: the JIT unrolls a single one less, most of all under SNAP's garbage collector.
   */
  private static void butterfly(
      float[] aRe, float[] bRe, float[] aIm, float[] bIm, float c, float s, int columns) {
    sumAndDifference(aRe, bRe, columns);
    for (int i = 0; i < columns; i++) {
      float first = aIm[i];
      float second = bIm[i];
      float x = bRe[i];
      float y = first - second;
      aIm[i] = first + second;
      bRe[i] = x * c - y * s;
      bIm[i] = x * s + y * c;
    }
  }

  private static void swap(float[][] rows, int a, int b) {
    float[] kept = rows[a];
    rows[a] = rows[b];
    rows[b] = kept;
  }
}
