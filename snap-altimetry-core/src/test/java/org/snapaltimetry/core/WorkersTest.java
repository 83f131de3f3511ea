package org.snapaltimetry.core;

import static org.junit.Assert.assertEquals;

import java.util.Random;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.internal.burst.Lanes;

/** Sharing out work among threads. */
public class WorkersTest {
  @Test
  public void lanesCoverEveryItemOnce() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      int from = random.nextInt(50);
      int to = from + random.nextInt(200);
      AtomicIntegerArray visits = new AtomicIntegerArray(250);
      Lanes.forEach(
          Workers.of(1 + random.nextInt(9)),
          from,
          to,
          1 + random.nextInt(20),
          (first, end) -> IntStream.range(first, end).forEach(visits::incrementAndGet));
      for (int i = 0; i < visits.length(); i++) {
        assertEquals(i >= from && i < to ? 1 : 0, visits.get(i));
      }
    }
  }

  @Test
  public void failureOnAnyThreadReachesTheCallerAsItIs() {
    Runs.assertRefused(
        "task 37",
        () ->
            Workers.of(4)
                .forEach(
                    100,
                    task -> {
                      if (task == 37) {
                        throw new AltimetryException("task 37");
                      }
                    }));
  }
}
