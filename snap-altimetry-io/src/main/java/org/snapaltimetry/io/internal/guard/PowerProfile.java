package org.snapaltimetry.io.internal.guard;

import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.dsp.Fft;

/** An echo's power in each unpadded gate, nearest range first and in any unit. */
final class PowerProfile {
  private static final int GATES = Instrument.SAMPLES_PER_PULSE;

  private PowerProfile() {}

  static double[] ofWaveform(float[] waveform, int zeroPadding) {
    double[] power = new double[waveform.length / zeroPadding];
    for (int sample = 0; sample < power.length * zeroPadding; sample++) {
      power[sample / zeroPadding] += waveform[sample];
    }
    return power;
  }

  /** The sum over the burst's pulses. */
  static double[] ofBurst(float[] inPhase, float[] quadrature) {
    double[] power = new double[GATES];
    double[] pulse = new double[2 * GATES];
    for (int start = 0; start < inPhase.length; start += GATES) {
      for (int n = 0; n < GATES; n++) {
        pulse[2 * n] = inPhase[start + n];
        pulse[2 * n + 1] = quadrature[start + n];
      }
      Fft.forward(pulse);
      for (int bin = 0; bin < GATES; bin++) {
        power[(bin + GATES / 2) % GATES] +=
            pulse[2 * bin] * pulse[2 * bin] + pulse[2 * bin + 1] * pulse[2 * bin + 1];
      }
    }
    return power;
  }
}
