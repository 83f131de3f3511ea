package org.snapaltimetry.core.internal.model;

import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;

/**
 * The Delay-Doppler echo with the true point target response: sinc^2 in range, the burst window's
 * own along the track, and the range walk within a burst. It has no shape parameter.
 */
public final class NumericalModel extends SarModel {
  private final LookTable table;
  private final ElevationKernel kernel;
  private final int[] lowRows;
  private final int[] highRows;
  private final double[] scales;

  /**
   * A record's model.
   *
   * @param nu the inverse of the mean square slope, or 0
   */
  public NumericalModel(StackShape stack, Instrument instrument, double nu, double skewness) {
    super(stack, instrument);
    double walkPerBeam =
        instrument.get(Constant.BANDWIDTH_HZ) / instrument.get(Constant.CARRIER_HZ);
    table = LookTable.near(stack.view(), stack.layout(), nu, walkPerBeam);
    kernel = new ElevationKernel(table.pointsPerGate(), skewness);
    double rollRemainder = Math.exp(table.view().rollLoss() - stack.view().rollLoss());
    int samples = stack.layout().gates();
    lowRows = new int[samples];
    highRows = new int[samples];
    scales = new double[samples];
    for (int sample = 0; sample < samples; sample++) {
      lowRows[sample] = table.rowAt(stack.low(sample));
      highRows[sample] = table.rowAt(stack.high(sample));
      if (lowRows[sample] == highRows[sample]) {
        // A single look can fall between two rows.
        lowRows[sample] = Math.max(0, lowRows[sample] - 1);
        highRows[sample] = lowRows[sample] + 1;
      }
      double weight = table.weight(highRows[sample]) - table.weight(lowRows[sample]);
      scales[sample] = weight > 0 ? rollRemainder * stack.share(sample) / weight : 0;
    }
  }

  @Override
  public void evaluate(double epoch, double swhSquared, double unused, Curve curve) {
    int pointsPerSample = table.pointsPerGate() / stack.layout().zeroPadding();
    double origin = (LookTable.REACH - epoch) * table.pointsPerGate();
    int originPoint = (int) Math.floor(origin);
    kernel.set(origin - originPoint, swhSquared * variancePerSwhSquared);
    for (int sample = curve.from; sample < curve.to; sample++) {
      convolve(sample, originPoint + sample * pointsPerSample, curve);
    }
  }

  private void convolve(int sample, int middle, Curve curve) {
    float[] high = table.row(highRows[sample]);
    float[] low = table.row(lowRows[sample]);
    int stride = kernel.stride;
    int start = middle - kernel.half * stride;
    int firstTap = Math.max(0, (stride - 1 - start) / stride);
    int lastTap = Math.min(2 * kernel.half, Math.floorDiv(high.length - 1 - start, stride));
    double[] values = kernel.value;
    double[] epochRates = kernel.byEpoch;
    double[] varianceRates = kernel.byVariance;
    double value = 0;
    double byEpoch = 0;
    double byVariance = 0;
    for (int tap = firstTap; tap <= lastTap; tap++) {
      int point = start + tap * stride;
      double echo = high[point] - low[point];
      value += echo * values[tap];
      byEpoch += echo * epochRates[tap];
      byVariance += echo * varianceRates[tap];
    }
    curve.value[sample] = scales[sample] * value;
    curve.byEpoch[sample] = scales[sample] * byEpoch;
    curve.bySwhSquared[sample] = scales[sample] * byVariance * variancePerSwhSquared;
  }
}
