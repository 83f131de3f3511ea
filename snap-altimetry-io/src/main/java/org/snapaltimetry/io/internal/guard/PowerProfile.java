package org.snapaltimetry.io.internal.guard;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.snapaltimetry.core.Instrument;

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
    double[][] pulse = new double[2][GATES];
    for (int start = 0; start < inPhase.length; start += GATES) {
      for (int n = 0; n < GATES; n++) {
        pulse[0][n] = inPhase[start + n];
        pulse[1][n] = quadrature[start + n];
      }
      FastFourierTransformer.transformInPlace(
          pulse, DftNormalization.STANDARD, TransformType.FORWARD);
      for (int bin = 0; bin < GATES; bin++) {
        power[(bin + GATES / 2) % GATES] +=
            pulse[0][bin] * pulse[0][bin] + pulse[1][bin] * pulse[1][bin];
      }
    }
    return power;
  }
}
