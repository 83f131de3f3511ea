package org.snapaltimetry.core.internal.track;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.Test;

/** Which records keep a rising time. */
public class TimeOrderTest {
  @Test
  public void wildRepeatedAndMissingTimesCostOnlyThemselves() {
    double[] times = {0, 1, 1, 2, 1e9, 3, Double.NaN, -5, 4, 3, 5};
    assertArrayEquals(new int[] {0, 1, 3, 5, 8, 10}, TimeOrder.rising(times));
  }

  @Test
  public void keepsAsManyAsAnExhaustiveSearch() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      double[] times = random.ints(random.nextInt(30), 0, 20).asDoubleStream().toArray();
      int[] longest = new int[times.length];
      for (int i = 0; i < times.length; i++) {
        longest[i] = 1;
        for (int j = 0; j < i; j++) {
          longest[i] = times[j] < times[i] ? Math.max(longest[i], longest[j] + 1) : longest[i];
        }
      }
      int[] kept = TimeOrder.rising(times);
      assertEquals(Arrays.stream(longest).max().orElse(0), kept.length);
      for (int i = 1; i < kept.length; i++) {
        assertTrue(kept[i] > kept[i - 1] && times[kept[i]] > times[kept[i - 1]]);
      }
    }
  }
}
