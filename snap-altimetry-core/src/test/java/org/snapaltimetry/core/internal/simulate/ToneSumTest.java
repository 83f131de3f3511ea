package org.snapaltimetry.core.internal.simulate;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import org.junit.Test;
import org.snapaltimetry.core.internal.dsp.Rows;

/** The gridded sum against the sum written out. */
public class ToneSumTest {
  @Test
  public void equalsTheDirectSumOfTones() {
    double chirp = -320e6 / 128 / 13.575e9;
    Random random = new Random(1);
    ToneSum sum = new ToneSum(chirp);
    double[][] tones = new double[25][];
    for (int i = 0; i < tones.length; i++) {
      tones[i] =
          new double[] {
            128 * random.nextDouble() - 64.5,
            108 * random.nextDouble() - 54,
            7 * random.nextDouble()
          };
      sum.add(tones[i][0], tones[i][1], Math.cos(tones[i][2]), Math.sin(tones[i][2]));
    }
    Rows burst = sum.burst();
    double error = 0;
    for (int pulse = 0; pulse < 64; pulse++) {
      for (int n = -64; n < 64; n++) {
        double re = burst.re[pulse][n + 64];
        double im = burst.im[pulse][n + 64];
        for (double[] tone : tones) {
          double phase =
              tone[2]
                  + 2
                      * Math.PI
                      * (tone[0] * n / 128 + tone[1] * (pulse - 31.5) * (1 + n * chirp) / 64);
          re -= Math.cos(phase);
          im -= Math.sin(phase);
        }
        error += re * re + im * im;
      }
    }
    assertEquals(0, Math.sqrt(error / (8192 * tones.length)), 1.5e-3);
  }
}
