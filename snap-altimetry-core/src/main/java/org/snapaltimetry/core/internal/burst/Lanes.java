package org.snapaltimetry.core.internal.burst;

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.snapaltimetry.core.Workers;

/**
 * Shares a range among threads in short runs. Neighbouring runs share a compressed chunk of the
 * file, for which one thread would wait on the other, so each thread has a lane of its own and then
 * helps the others from their far ends.
 */
public final class Lanes {
  private Lanes() {}

  /** Works on the items {@code from} (inclusive) to {@code to} (exclusive). */
  @FunctionalInterface
  public interface Run {
    void accept(int from, int to);
  }

  /** Covers the range in runs of at most {@code length} items. */
  public static void forEach(Workers workers, int from, int to, int length, Run run) {
    int runs = (to - from + length - 1) / length;
    int count = Math.min(workers.count(), runs);
    List<Deque<Integer>> lanes = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      lanes.add(new ConcurrentLinkedDeque<>());
    }
    for (int i = 0; i < runs; i++) {
      lanes.get((int) ((long) i * count / runs)).add(from + i * length);
    }
    workers.forEach(
        count,
        home -> {
          for (int offset = 0; offset < count; offset++) {
            Deque<Integer> lane = lanes.get((home + offset) % count);
            Supplier<Integer> next = offset == 0 ? lane::pollFirst : lane::pollLast;
            for (Integer start = next.get(); start != null; start = next.get()) {
              run.accept(start, Math.min(start + length, to));
            }
          }
        });
  }
}
