package org.snapaltimetry.core.internal.compare;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Test;
import org.snapaltimetry.core.internal.dsp.Robust;

/** Series whose noise is known, because it was drawn. */
public class NoiseTest {
  private static final int COUNT = 4000;
  private static final double[] TIMES =
      IntStream.range(0, COUNT).mapToDouble(i -> 0.05 * i).toArray();

  /** Of unit variance, with half of it shared by neighbours. */
  private static double[] correlated(long seed) {
    Random random = new Random(seed);
    double[] drawn = DoubleStream.generate(random::nextGaussian).limit(COUNT + 1).toArray();
    return IntStream.range(0, COUNT)
        .mapToDouble(i -> (drawn[i] + drawn[i + 1]) / Math.sqrt(2))
        .toArray();
  }

  @Test
  public void sharedSpeckleSlopesAndOutliersDoNotChangeTheNoise() {
    double[] values = correlated(1);
    Arrays.setAll(values, i -> values[i] + 30 * Math.sin(i / 50.0) + (i % 200 == 0 ? 100 : 0));
    assertEquals(1, Noise.at20Hz(TIMES, values), 0.04);
    assertTrue(Double.isNaN(Noise.at20Hz(Arrays.stream(TIMES).map(t -> 3 * t).toArray(), values)));
  }

  @Test
  public void theErrorOfAMedianIsItsScatter() {
    double[] medians =
        IntStream.range(0, 300).mapToDouble(seed -> Robust.median(correlated(seed))).toArray();
    assertEquals(
        1, Noise.ofMedian(TIMES, correlated(1)) / Math.sqrt(StatUtils.variance(medians)), 0.12);
  }
}
