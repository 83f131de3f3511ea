package org.snapaltimetry.core.internal.delaydoppler;

import org.apache.commons.math3.stat.StatUtils;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.internal.burst.RangeCompressor;
import org.snapaltimetry.core.internal.dsp.Vectors;
import org.snapaltimetry.core.internal.geometry.Attitude;
import org.snapaltimetry.core.internal.track.Results;

/** Averages a stack into a waveform, and records which looks reached each gate. */
final class Multilooker {
  /** Of the total weight: less is only the rounding of a running sum. */
  private static final double LEAST_SHARE = 1e-9;

  private Multilooker() {}

  /** The weight of each look; 0 if it is lost. */
  static double[] weights(Stack stack, EchoLayout layout, Attitude attitude) {
    double[] weights = new double[stack.looks().count()];
    for (int look = 0; look < weights.length; look++) {
      double angle = stack.lookAngle(look);
      weights[look] =
          stack.isLost(look)
              ? 0
              : layout.antennaWeights().atRadians(angle - attitude.ahead())
                  * layout.surfaceWeights().atRadians(angle);
    }
    return weights;
  }

  /** Writes the waveform, from the sums of weighted power of each run of looks. */
  static void write(
      Stack stack, EchoLayout layout, double[] weights, double[][] runs, Results out, int record) {
    RangeCompressor looks = stack.looks();
    double total = StatUtils.sum(weights);
    double[] power = new double[looks.samples()];
    for (double[] run : runs) {
      Vectors.addScaled(power, 1, run);
    }
    double[] unmaskedWeight = looks.sumUnmasked(look -> weights[look]);
    double[] counts = looks.sumUnmasked(look -> 1);
    double[] indexSums = looks.sumUnmasked(look -> look);
    float[] waveform = new float[power.length];
    float[] gateLooks = new float[power.length];
    float[] firstLooks = new float[power.length];
    for (int sample = 0; sample < power.length; sample++) {
      double divisor = layout.zerosIncluded() ? total : unmaskedWeight[sample];
      if (counts[sample] > 0 && unmaskedWeight[sample] > LEAST_SHARE * total) {
        waveform[sample] = (float) (power[sample] / divisor);
        gateLooks[sample] = (float) counts[sample];
        // Exact when the looks are consecutive, which only a jump of the tracker upsets.
        firstLooks[sample] =
            (float) Math.rint(indexSums[sample] / counts[sample] - (counts[sample] - 1) / 2);
      }
    }
    out.set(Field.WAVEFORM, record, waveform);
    out.set(Field.GATE_LOOKS, record, gateLooks);
    out.set(Field.GATE_FIRST_LOOK, record, firstLooks);
  }

  /** Writes the complex looks themselves, with zeros where they are masked. */
  static void writeComplex(Stack stack, int width, Results out, int record) {
    RangeCompressor looks = stack.looks();
    float[] re = new float[width];
    float[] im = new float[width];
    for (int look = 0; look < looks.count(); look++) {
      for (int sample = looks.firstSample(look); sample < looks.endSample(look); sample++) {
        re[look * looks.samples() + sample] = looks.re(look, sample);
        im[look * looks.samples() + sample] = looks.im(look, sample);
      }
    }
    out.set(Field.STACK_I, record, re);
    out.set(Field.STACK_Q, record, im);
  }
}
