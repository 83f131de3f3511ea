package org.snapaltimetry.core.internal.model;

import java.util.Arrays;
import org.apache.commons.math3.special.BesselJ;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.geometry.Footprint;

/**
 * The speckle of a pulse-limited waveform. Pulses sent on board in LRM are independent. Those of a
 * burst are not: a ring of the surface gives about one look for each Doppler beam that it crosses,
 * so the leading edge, whose ring is small, is the noisiest part.
 */
record PulseSpeckle(EchoLayout layout, Footprint footprint, double looks) {
  private static final int PULSES = Instrument.PULSES_PER_BURST;
  private static final int STEPS_PER_BEAM = 4;

  /** The variance of a burst's mean power against the ring's radius, in quarter beams. */
  private static final double[] BURST_VARIANCE = tabulate();

  /** The mean over all pairs of pulses of J0^2, their squared correlation. */
  private static double[] tabulate() {
    double[] table = new double[PULSES / 2 * STEPS_PER_BEAM + 1];
    for (int step = 0; step < table.length; step++) {
      table[step] = 1.0 / PULSES;
      for (int lag = 1; lag < PULSES; lag++) {
        double correlation = BesselJ.value(0, 2 * Math.PI * step / STEPS_PER_BEAM * lag / PULSES);
        table[step] += 2.0 * (PULSES - lag) / (PULSES * PULSES) * correlation * correlation;
      }
    }
    return table;
  }

  /** The elevation's variance is in square gates, and the noise is relative to Pu. */
  double[] relativeVariance(double epoch, double elevation, double noise) {
    double[] variance = new double[layout.gates()];
    if (layout.mode() == EchoLayout.Mode.LRM) {
      Arrays.fill(variance, 1 / looks);
      return variance;
    }
    double blur = elevation + 1 / (2 * Math.PI);
    double stepsPerRoot = STEPS_PER_BEAM / Math.sqrt(footprint.migration());
    for (int sample = 0; sample < variance.length; sample++) {
      double k = (double) sample / layout.zeroPadding() - epoch;
      // Close to the mean delay of the rings in the gate, a Gaussian cut at zero.
      double delay = (k + Math.sqrt(k * k + 8 / Math.PI * blur)) / 2;
      int step =
          (int) Math.min(BURST_VARIANCE.length - 1.0, Math.rint(stepsPerRoot * Math.sqrt(delay)));
      // A logistic stand-in for the error function.
      double signal = 1 / (1 + Math.exp(-1.7 * k / Math.sqrt(blur)));
      double part = signal / (signal + noise + Double.MIN_NORMAL);
      variance[sample] = (1 + part * part * (PULSES * BURST_VARIANCE[step] - 1)) / looks;
    }
    return variance;
  }
}
