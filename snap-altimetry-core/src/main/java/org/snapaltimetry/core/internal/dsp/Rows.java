package org.snapaltimetry.core.internal.dsp;

/**
 * A complex matrix with one array for each row. The loops run along the rows with a single index
 * and a small body, which is the form that the JIT turns into vector instructions.
 */
public final class Rows {
  public final float[][] re;
  public final float[][] im;

  public Rows(int rows, int columns) {
    re = new float[rows][columns];
    im = new float[rows][columns];
  }

  public int count() {
    return re.length;
  }

  /** Multiplies columns {@code from} to {@code to} of a row by a real factor. */
  public void scale(int row, float factor, int from, int to) {
    float[] real = re[row];
    float[] imaginary = im[row];
    for (int i = from; i < to; i++) {
      real[i] *= factor;
      imaginary[i] *= factor;
    }
  }

  /** Sets a row to a row of {@code source} times c + js. */
  public void setRotated(int row, Rows source, int sourceRow, float c, float s, int columns) {
    float[] fromRe = source.re[sourceRow];
    float[] fromIm = source.im[sourceRow];
    float[] toRe = re[row];
    float[] toIm = im[row];
    for (int i = 0; i < columns; i++) {
      float x = fromRe[i];
      float y = fromIm[i];
      toRe[i] = x * c - y * s;
      toIm[i] = x * s + y * c;
    }
  }

  /** Adds a row of {@code source} times c + js to a row. */
  public void addRotated(int row, Rows source, int sourceRow, float c, float s, int columns) {
    float[] fromRe = source.re[sourceRow];
    float[] fromIm = source.im[sourceRow];
    float[] toRe = re[row];
    float[] toIm = im[row];
    for (int i = 0; i < columns; i++) {
      float x = fromRe[i];
      float y = fromIm[i];
      toRe[i] += x * c - y * s;
      toIm[i] += x * s + y * c;
    }
  }

  /** Adds a row of {@code source} to a row. */
  public void add(int row, Rows source, int sourceRow, int columns) {
    float[] fromRe = source.re[sourceRow];
    float[] fromIm = source.im[sourceRow];
    float[] toRe = re[row];
    float[] toIm = im[row];
    for (int i = 0; i < columns; i++) {
      toRe[i] += fromRe[i];
      toIm[i] += fromIm[i];
    }
  }

  /** Multiplies a row, element by element, by a row of {@code factors}. */
  public void multiply(int row, Rows factors, int factorRow, int columns) {
    float[] c = factors.re[factorRow];
    float[] s = factors.im[factorRow];
    float[] real = re[row];
    float[] imaginary = im[row];
    for (int i = 0; i < columns; i++) {
      float x = real[i];
      float y = imaginary[i];
      float cosine = c[i];
      float sine = s[i];
      real[i] = x * cosine - y * sine;
      imaginary[i] = x * sine + y * cosine;
    }
  }

  /** Writes the squared magnitude of a row into {@code power}. */
  public void power(int row, float[] power, int columns) {
    float[] real = re[row];
    float[] imaginary = im[row];
    for (int i = 0; i < columns; i++) {
      power[i] = real[i] * real[i] + imaginary[i] * imaginary[i];
    }
  }
}
