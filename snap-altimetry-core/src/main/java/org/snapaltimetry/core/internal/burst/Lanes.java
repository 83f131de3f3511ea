package org.snapaltimetry.core.internal.burst;

import java.util.concurrent.atomic.AtomicIntegerArray;
import org.snapaltimetry.core.Workers;

/** Shares a range among threads in short runs, so that each thread reads its own part of a file. */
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
    int lanes = workers.count();
    int perLane = (runs + lanes - 1) / lanes;
    // Neighbouring runs share a compressed chunk, for which one thread would wait on the other.
    AtomicIntegerArray taken = new AtomicIntegerArray(lanes);
    workers.forEach(
        Math.min(lanes, runs),
        home -> {
          for (int offset = 0; offset < lanes; offset++) {
            int lane = (home + offset) % lanes;
            for (int i = taken.getAndIncrement(lane);
                i < perLane;
                i = taken.getAndIncrement(lane)) {
              int start = from + (lane * perLane + i) * length;
              if (start < to) {
                run.accept(start, Math.min(start + length, to));
              }
            }
          }
        });
  }
}
