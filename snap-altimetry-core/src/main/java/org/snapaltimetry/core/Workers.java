package org.snapaltimetry.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** The threads that a step may use. Results never depend on their number. */
public final class Workers {
  private static final int MAX_THREADS = 1024;
  private static final ExecutorService HELPERS =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "altimetry-worker");
            thread.setDaemon(true);
            return thread;
          });

  private final int count;

  private Workers(int count) {
    this.count = count;
  }

  /** The calling thread and {@code count - 1} others. */
  public static Workers of(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new AltimetryException("threads must be 1 to " + MAX_THREADS + ", not " + count);
    }
    return new Workers(count);
  }

  public static Workers allCores() {
    return of(Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  public int count() {
    return count;
  }

  /**
   * Runs the task for 0 to {@code tasks - 1}, started in order. It returns, or throws the first
   * failure, only when no thread is still at work.
   */
  public void forEach(int tasks, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable drain =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
              task.accept(i);
            }
          } finally {
            next.set(tasks);
          }
        };
    List<CompletableFuture<Void>> shares = new ArrayList<>();
    for (int helper = 1; helper < Math.min(count, tasks); helper++) {
      shares.add(CompletableFuture.runAsync(drain, HELPERS));
    }
    shares.add(CompletableFuture.runAsync(drain, Runnable::run));
    try {
      CompletableFuture.allOf(shares.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
