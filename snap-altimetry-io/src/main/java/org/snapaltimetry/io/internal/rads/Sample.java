package org.snapaltimetry.io.internal.rads;

import java.util.Arrays;
import java.util.List;

/** One record or one 1 Hz row, holding its values exactly as a file stores them. */
@SuppressWarnings("EnumOrdinal") // A pass has 60,000 samples, too many for a map in each.
final class Sample {
  /** Seconds from RADS's epoch, 1985, to ours. */
  static final double EPOCH_SHIFT = 473_299_200;

  private static final int QUANTITIES = Quantity.values().length;
  private static final char[] NO_WAVEFORM = {};

  private final Satellite satellite;
  private final double[] values = new double[QUANTITIES];
  private char[] waveform = NO_WAVEFORM;

  Sample(Satellite satellite) {
    this.satellite = satellite;
    Arrays.fill(values, Double.NaN);
  }

  static double[] column(List<Sample> samples, Quantity quantity) {
    return samples.stream().mapToDouble(sample -> sample.get(quantity)).toArray();
  }

  double get(Quantity quantity) {
    return values[quantity.ordinal()];
  }

  Satellite satellite() {
    return satellite;
  }

  double time() {
    return get(Quantity.TIME);
  }

  /** Returns false, and leaves the value missing, if it is beyond the packing. */
  boolean set(Quantity quantity, double value) {
    // Adding zero turns a negative zero, which no file gives back, into a positive one.
    values[quantity.ordinal()] = quantity.storage(satellite).stored(value) + 0.0;
    return Double.isNaN(value) || !Double.isNaN(get(quantity));
  }

  /** In counts; empty if there is none. */
  char[] waveform() {
    return waveform;
  }

  void setWaveform(char[] counts) {
    waveform = counts;
  }

  double height() {
    return get(Quantity.ALTITUDE) - get(Quantity.RANGE);
  }

  /** RADS's {@code sla}, before any editing. */
  double anomaly() {
    double anomaly = height();
    for (Quantity term : Quantity.TERMS) {
      anomaly -= get(term);
    }
    return anomaly;
  }
}
