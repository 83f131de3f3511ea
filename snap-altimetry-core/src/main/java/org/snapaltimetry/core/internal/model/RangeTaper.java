package org.snapaltimetry.core.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.internal.dsp.Vectors;

/** What a window on the samples of a pulse does to the spectrum of an echo's power. */
final class RangeTaper {
  private static final Map<BurstWindow, double[]> MADE = new ConcurrentHashMap<>();

  private RangeTaper() {}

  /** The window's autocorrelation over that of no window, from 0 up to 1 cycle a gate. */
  static double[] of(BurstWindow window) {
    return MADE.computeIfAbsent(window, RangeTaper::compute);
  }

  private static double[] compute(BurstWindow window) {
    int bins = LookSpectra.PERIOD;
    double[] weights = window.weights(bins);
    double[] taper = new double[bins];
    for (int lag = 0; lag < bins; lag++) {
      taper[lag] = Vectors.dot(Arrays.copyOfRange(weights, lag, bins), weights) / (bins - lag);
    }
    return taper;
  }
}
