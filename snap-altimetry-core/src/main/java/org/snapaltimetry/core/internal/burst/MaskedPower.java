package org.snapaltimetry.core.internal.burst;

import java.util.Arrays;
import org.snapaltimetry.core.internal.dsp.Rows;
import org.snapaltimetry.core.internal.dsp.Vectors;

/** Sums the power of range profiles, each with a weight and a span of samples that it reaches. */
final class MaskedPower {
  /** Samples summed side by side, because each addition to a single sum waits for the last. */
  private static final int AT_ONCE = 4;

  private static final int NONE = -1;

  private final Rows[] parts;
  private final int samples;
  private final float[] weights;

  /** The weights at the sample in hand: 0 where a column is masked. */
  private final float[] open;

  private final float[][] powers;

  /** For each sample a list of changes: 2 c opens column c there, and 2 c + 1 closes it. */
  private final int[] firstChange;

  private final int[] nextChange;
  private int columns;

  /** Each profile is a column, and its sample i is in the part i % parts. */
  MaskedPower(Rows[] parts) {
    this.parts = parts;
    samples = parts.length * parts[0].count();
    int room = parts[0].re[0].length;
    weights = new float[room];
    open = new float[room];
    powers = new float[AT_ONCE][room];
    firstChange = new int[samples + 1];
    nextChange = new int[2 * room];
  }

  void clear() {
    columns = 0;
    Arrays.fill(firstChange, NONE);
  }

  /** The next column reaches the samples {@code from} to {@code to} (exclusive), one or more. */
  void addColumn(float weight, int from, int to) {
    weights[columns] = weight;
    addChange(from, 2 * columns);
    addChange(to, 2 * columns + 1);
    columns++;
  }

  private void addChange(int sample, int change) {
    nextChange[change] = firstChange[sample];
    firstChange[sample] = change;
  }

  /** A row for each run of columns, given by the column after its last. */
  double[][] sums(int[] ends) {
    double[][] sums = Vectors.matrix(ends.length, samples);
    Arrays.fill(open, 0);
    for (int first = 0; first < samples; first += AT_ONCE) {
      for (int i = 0; i < AT_ONCE; i++) {
        weigh(first + i, powers[i]);
      }
      for (int run = 0; run < ends.length; run++) {
        sum(run == 0 ? 0 : ends[run - 1], ends[run], sums[run], first);
      }
    }
    return sums;
  }

  private void weigh(int sample, float[] power) {
    for (int change = firstChange[sample]; change != NONE; change = nextChange[change]) {
      open[change / 2] = change % 2 == 0 ? weights[change / 2] : 0;
    }
    Rows part = parts[sample % parts.length];
    float[] re = part.re[sample / parts.length];
    float[] im = part.im[sample / parts.length];
    float[] factors = open;
    for (int i = 0; i < columns; i++) {
      power[i] = factors[i] * (re[i] * re[i] + im[i] * im[i]);
    }
  }

  private void sum(int from, int to, double[] sums, int first) {
    float[] a = powers[0];
    float[] b = powers[1];
    float[] c = powers[2];
    float[] d = powers[3];
    float sumA = 0;
    float sumB = 0;
    float sumC = 0;
    float sumD = 0;
    for (int i = from; i < to; i++) {
      sumA += a[i];
      sumB += b[i];
      sumC += c[i];
      sumD += d[i];
    }
    sums[first] = sumA;
    sums[first + 1] = sumB;
    sums[first + 2] = sumC;
    sums[first + 3] = sumD;
  }
}
