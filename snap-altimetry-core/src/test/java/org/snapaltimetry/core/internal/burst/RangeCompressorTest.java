package org.snapaltimetry.core.internal.burst;

import static org.junit.Assert.assertArrayEquals;

import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.Test;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Instrument;

/** Range compression against the plain sum that defines it. */
public class RangeCompressorTest {
  private static final int SAMPLES = Instrument.SAMPLES_PER_PULSE;
  private static final int MOST_ECHOES = 40;

  private final Random random = new Random(1);

  @Test
  public void eachRunSumsTheWeightedPowerOfItsUnmaskedEchoes() {
    for (int padding : new int[] {1, 2, 4}) {
      RangeCompressor compressor = new RangeCompressor(MOST_ECHOES, padding);
      // One instance for all, so that what a larger stack left behind would show.
      for (int echoes : new int[] {MOST_ECHOES, 17, 1, 0, 33}) {
        check(compressor, padding, echoes);
      }
    }
  }

  private void check(RangeCompressor compressor, int padding, int echoes) {
    int[] cuts = random.ints(3, 0, echoes + 1).sorted().toArray();
    double[] weights = random.doubles(echoes).toArray();
    double[][] expected = new double[cuts.length + 1][SAMPLES * padding];
    compressor.clear();
    for (int echo = 0, run = 0; echo < echoes; echo++) {
      while (run < cuts.length && echo >= cuts[run]) {
        run++;
      }
      float[] re = noise();
      float[] im = noise();
      // A third of the echoes are moved wholly out of the window.
      double shift = 3 * SAMPLES * (random.nextDouble() - 0.5);
      compressor.add(re, im, Calibration.NONE, shift, 2);
      for (int sample = 0; sample < SAMPLES * padding; sample++) {
        double gate = (double) sample / padding - shift;
        if (gate >= -0.5 && gate < SAMPLES - 0.5) {
          expected[run][sample] += 4 * weights[echo] * powerAt(gate, re, im);
        }
      }
    }
    compressor.compress();
    double[][] sums = compressor.sumPower(weights, cuts);
    for (int run = 0; run < expected.length; run++) {
      assertArrayEquals(expected[run], sums[run], 2e-5);
    }
  }

  private float[] noise() {
    float[] values = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }

  /** Zero beat frequency is the middle gate. */
  private static double powerAt(double gate, float[] re, float[] im) {
    Complex sum = Complex.ZERO;
    for (int n = 0; n < SAMPLES; n++) {
      double phase = -2 * Math.PI * n * (gate - SAMPLES / 2.0) / SAMPLES;
      sum = sum.add(new Complex(re[n], im[n]).multiply(ComplexUtils.polar2Complex(1, phase)));
    }
    return Math.pow(sum.abs() / SAMPLES, 2);
  }
}
