package org.snapaltimetry.core.internal.focus;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Lanes;
import org.snapaltimetry.core.internal.track.Pool;

/**
 * The fans of a run of bursts. It keeps those last asked for, so a reader that moves along the
 * track forms each once, in memory that does not grow. One thread moves it, and then any may read.
 */
final class Fans {
  private static final int BURSTS_PER_READ = 16;

  private final Bursts bursts;
  private final Workers workers;
  private final Pool<FanFormer> formers;
  private final Pool<Fan> spare = new Pool<>(Fan::new);
  private final NavigableMap<Integer, Fan> held = new ConcurrentSkipListMap<>();

  Fans(Bursts bursts, BurstWindow window, Workers workers) {
    this.bursts = bursts;
    this.workers = workers;
    formers = FanFormer.pool(bursts, window);
  }

  /** Makes ready the bursts {@code from} (inclusive) to {@code to} (exclusive), and no others. */
  void hold(int from, int to) {
    for (Map<Integer, Fan> stale : List.of(held.headMap(from), held.tailMap(to))) {
      stale.values().forEach(spare::giveBack);
      stale.clear();
    }
    int[] missing = IntStream.range(from, to).filter(burst -> !held.containsKey(burst)).toArray();
    if (missing.length > 0) {
      Lanes.forEach(
          workers,
          missing[0],
          missing[missing.length - 1] + 1,
          BURSTS_PER_READ,
          (first, end) -> formers.use(former -> form(former, first, end)));
    }
  }

  private void form(FanFormer former, int from, int to) {
    bursts.read(
        from,
        to,
        samples -> {
          for (int burst = from; burst < to; burst++) {
            if (!held.containsKey(burst)) {
              Fan fan = spare.take();
              former.form(burst, samples, burst - from, fan);
              held.put(burst, fan);
            }
          }
        });
  }

  Fan get(int burst) {
    return held.get(burst);
  }

  /** How many of a strip's bursts were fill or empty. */
  int lost(Strip strip) {
    return (int)
        held.subMap(strip.firstBurst(), strip.endBurst()).values().stream()
            .filter(fan -> fan.lost)
            .count();
  }
}
