package org.snapaltimetry.core.internal.model;

import java.util.HashMap;
import java.util.Map;
import org.snapaltimetry.core.internal.dsp.Vectors;

/** One stack's echo of a level surface, out of the tables, and its convolution with the waves. */
final class LevelEcho {
  /** Neighbouring taps share their rows of the table and their passes over the curve. */
  static final int TAPS_AT_ONCE = 4;

  private final LookTable lower;
  private final LookTable upper;
  private final double upperShare;
  private final int pointsPerSample;
  private final int[] lowRows;
  private final int[] highRows;
  private final double[] scales;

  /**
   * By first point and stride. A fit moves the epoch little, so the kernel soon finds its columns
   * made.
   */
  private final Map<Integer, double[][]> blocks = new HashMap<>();

  /** A mixture of two tables that differ in their blur alone. */
  LevelEcho(StackShape stack, LookTable lower, LookTable upper, double upperShare) {
    this.lower = lower;
    this.upper = upper;
    this.upperShare = upperShare;
    pointsPerSample = lower.pointsPerGate() / stack.layout().zeroPadding();
    double rollRemainder = Math.exp(lower.view().rollLoss() - stack.view().rollLoss());
    int samples = stack.layout().gates();
    lowRows = new int[samples];
    highRows = new int[samples];
    scales = new double[samples];
    for (int sample = 0; sample < samples; sample++) {
      int low = lower.rowAt(stack.low(sample));
      int high = lower.rowAt(stack.high(sample));
      if (low == high) {
        // A single look can fall between two rows.
        low = Math.max(0, low - 1);
        high = low + 1;
      }
      lowRows[sample] = low;
      highRows[sample] = high;
      double weight = lower.weight(high) - lower.weight(low);
      scales[sample] = weight > 0 ? rollRemainder * stack.share(sample) / weight : 0;
    }
  }

  /**
   * Adds a share of the echo to a curve, with its derivatives.
   *
   * @param shareRate the derivative of the share by the square of the wave height
   * @param varianceRate likewise that of the kernel's variance
   */
  void addTo(
      Curve curve, ElevationKernel kernel, double share, double shareRate, double varianceRate) {
    int stride = kernel.stride;
    double[] value = new double[TAPS_AT_ONCE];
    double[] byEpoch = new double[TAPS_AT_ONCE];
    double[] bySwhSquared = new double[TAPS_AT_ONCE];
    int before = Math.floorMod(kernel.firstPoint / stride, TAPS_AT_ONCE);
    for (int first = -before; first < kernel.taps; first += TAPS_AT_ONCE) {
      for (int i = 0; i < TAPS_AT_ONCE; i++) {
        int tap = first + i;
        boolean inside = tap >= 0 && tap < kernel.taps;
        value[i] = inside ? share * kernel.value[tap] : 0;
        byEpoch[i] = inside ? share * kernel.byEpoch[tap] : 0;
        bySwhSquared[i] =
            inside
                ? share * varianceRate * kernel.byVariance[tap] + shareRate * kernel.value[tap]
                : 0;
      }
      double[][] columns = block(kernel.firstPoint + first * stride, stride);
      add(columns, value, curve.value, curve.from);
      add(columns, byEpoch, curve.byEpoch, curve.from);
      add(columns, bySwhSquared, curve.bySwhSquared, curve.from);
    }
  }

  private static void add(double[][] columns, double[] factors, double[] sums, int from) {
    double[] first = columns[0];
    double[] second = columns[1];
    double[] third = columns[2];
    double[] fourth = columns[3];
    double a = factors[0];
    double b = factors[1];
    double c = factors[2];
    double d = factors[3];
    for (int i = from; i < sums.length; i++) {
      sums[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
    }
  }

  /**
   * For each tap, the echo in each sample when the first sample falls on its point of the table.
   */
  private double[][] block(int firstPoint, int stride) {
    int key = firstPoint * lower.pointsPerGate() + stride;
    double[][] columns = blocks.get(key);
    if (columns == null) {
      columns = Vectors.matrix(TAPS_AT_ONCE, scales.length);
      gather(lower, 1 - upperShare, firstPoint, stride, columns);
      if (upperShare != 0) {
        gather(upper, upperShare, firstPoint, stride, columns);
      }
      blocks.put(key, columns);
    }
    return columns;
  }

  private void gather(LookTable table, double share, int firstPoint, int step, double[][] columns) {
    float[][] rows = table.rows();

    int start = firstPoint + table.margin();
    int room = rows[0].length - (TAPS_AT_ONCE - 1) * step;
    int from = Math.max(0, -Math.floorDiv(start, pointsPerSample));
    int to = Math.min(scales.length, -Math.floorDiv(start - room, pointsPerSample));
    double[] first = columns[0];
    double[] second = columns[1];
    double[] third = columns[2];
    double[] fourth = columns[3];
    for (int sample = from; sample < to; sample++) {
      float[] high = rows[highRows[sample]];
      float[] low = rows[lowRows[sample]];
      double scale = share * scales[sample];
      int at = start + sample * pointsPerSample;
      first[sample] += scale * (high[at] - low[at]);
      second[sample] += scale * (high[at + step] - low[at + step]);
      third[sample] += scale * (high[at + 2 * step] - low[at + 2 * step]);
      fourth[sample] += scale * (high[at + 3 * step] - low[at + 3 * step]);
    }
  }
}
