package org.snapaltimetry.core.internal.retrack;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.special.Erf;
import org.junit.Test;

/** The root of a noisy square, by Monte Carlo. */
public class WaveHeightTest {
  @Test
  public void meanIsTheTrueRootWhereThePlainRootIsTooLow() {
    for (double truth : new double[] {0.5, 1, 2, 5}) {
      double[] squares =
          new Random(1)
              .doubles(40_000)
              .map(p -> truth + Math.sqrt(2) * Erf.erfInv(2 * p - 1))
              .toArray();
      double unbiased =
          Arrays.stream(squares).map(s -> WaveHeight.unbiased(s, 1)).average().orElseThrow();
      double plain = Arrays.stream(squares).map(WaveHeight::signedRoot).average().orElseThrow();
      assertEquals(Math.sqrt(truth), unbiased, 0.035);
      assertTrue(Math.sqrt(truth) - plain > Math.abs(Math.sqrt(truth) - unbiased));
    }
  }
}
