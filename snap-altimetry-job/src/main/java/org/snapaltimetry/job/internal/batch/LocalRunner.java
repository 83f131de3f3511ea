package org.snapaltimetry.job.internal.batch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.io.Progress;

/** Runs tasks in this process: side by side as far as the heap allows, sharing the threads. */
public final class LocalRunner implements Runner {
  /** How the launcher's user gives Java a larger heap. */
  public static final String HEAP_SETTING = "JAVA_OPTS=-Xmx2g";

  /** What the longest pass needs. */
  private static final long BYTES_PER_TASK = 512L << 20;

  @Override
  public void run(List<BatchTask> tasks, Optional<Workers> threads, Observer observer) {
    int total = threads.orElseGet(Workers::allCores).count();
    long fitting = Runtime.getRuntime().maxMemory() / BYTES_PER_TASK;
    int abreast = (int) Math.max(1, Math.min(fitting, Math.min(total, tasks.size())));
    Workers each = Workers.of(total / abreast);
    Map<Integer, Double> underWay = new ConcurrentHashMap<>();
    AtomicInteger done = new AtomicInteger();
    observer.advanced(0);
    Workers.of(abreast)
        .forEach(
            tasks.size(),
            index -> {
              Progress progress =
                  (records, all) -> {
                    underWay.put(index, (double) records / all);
                    observer.advanced(
                        underWay.values().stream().reduce(0.0, Double::sum) + done.get());
                  };
              Outcome outcome = tasks.get(index).run(each, progress, HEAP_SETTING);
              underWay.remove(index);
              done.incrementAndGet();
              observer.finished(tasks.get(index), outcome);
            });
  }
}
