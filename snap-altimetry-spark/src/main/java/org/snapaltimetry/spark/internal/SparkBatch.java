package org.snapaltimetry.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.snapaltimetry.cli.internal.Main;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.job.internal.batch.BatchTask;
import org.snapaltimetry.job.internal.batch.Outcome;
import org.snapaltimetry.job.internal.batch.Runner;

/** The command line's {@code batch} as a Spark application: one task for each product. */
public final class SparkBatch {
  private static final long POLL_MILLIS = 500;

  /** Gives a mount time to come back, since Spark tries again at once. */
  private static final long RETRY_MILLIS = 3000;

  private static final String DRIVER_HEAP = "--driver-memory 4g";
  private static final String EXECUTOR_HEAP = "--executor-memory 4g";
  private static final Pattern LOCAL_ATTEMPTS = Pattern.compile("local\\[.*,\\s*(\\d+)]");

  /** The outcome of the task at a place in the list. */
  private record Finished(int place, Outcome outcome) implements Serializable {}

  /** A task at a place in the list, and whether the driver saw its files. */
  private record Placed(int place, BatchTask task, boolean seen) implements Serializable {}

  /** How the executors run tasks. */
  private record Execution(int threads, int attempts, String heapSetting) implements Serializable {
    /**
     * Spark tries again only after an exception, and gives the whole job up after the last. So that
     * one is left to fail as an outcome.
     */
    Finished run(Placed one) throws InterruptedException {
      int attempt = TaskContext.get().attemptNumber();
      if (one.seen && attempt > 0 && !one.task.seesItsFiles()) {
        Thread.sleep(RETRY_MILLIS);
      }
      if (one.seen && attempt + 1 < attempts && !one.task.seesItsFiles()) {
        throw new AltimetryException(
            one.task.input() + ": this executor does not see it, a side file or the output folder");
      }
      return new Finished(one.place, one.task.run(Workers.of(threads), Progress.NONE, heapSetting));
    }
  }

  private SparkBatch() {}

  public static void main(String[] args) {
    int status = Main.batch(SparkBatch::run, DRIVER_HEAP, args);
    // YARN takes any call of exit, even with 0, for an application that ended too early.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static void run(
      List<BatchTask> tasks, Optional<Workers> threads, Runner.Observer observer) {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.app.name", "SNAP Altimetry")
            // The Kryo that Spark 3 ships cannot read records.
            .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
    List<Placed> placed =
        IntStream.range(0, tasks.size())
            .mapToObj(i -> new Placed(i, tasks.get(i), tasks.get(i).seesItsFiles()))
            .toList();
    // Even with nothing to do: YARN fails an application that makes no context.
    try (JavaSparkContext spark = connect(conf)) {
      Execution execution =
          new Execution(
              threads.map(Workers::count).orElseGet(() -> threads(conf)),
              attempts(conf),
              spark.isLocal() ? DRIVER_HEAP : EXECUTOR_HEAP);
      CollectionAccumulator<Finished> finished = spark.sc().collectionAccumulator();
      JavaFutureAction<Void> job =
          spark
              .parallelize(placed, Math.max(1, placed.size()))
              .foreachAsync(one -> finished.add(execution.run(one)));
      Optional<String> failure = follow(job, finished, tasks, observer);
      // Tasks that have an outcome keep it.
      failure.ifPresent(cause -> tasks.forEach(t -> observer.finished(t, t.failed(cause))));
    }
  }

  /** Spark 4.3 lets a task have a fraction of a core. */
  static int threads(SparkConf conf) {
    return Math.max(1, (int) conf.getDouble("spark.task.cpus", 1));
  }

  /** How often Spark runs a task that throws. In local mode only the master's name says so. */
  static int attempts(SparkConf conf) {
    String master = conf.get("spark.master");
    Matcher stated = LOCAL_ATTEMPTS.matcher(master);
    if (stated.matches()) {
      return Integer.parseInt(stated.group(1));
    }
    return master.matches("local(\\[.*)?") ? 1 : conf.getInt("spark.task.maxFailures", 4);
  }

  private static JavaSparkContext connect(SparkConf conf) {
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new AltimetryException("Spark did not start: " + Messages.reason(e), e);
    }
  }

  /** Passes the outcomes on as they come, and gives the cause if Spark gave the job up. */
  private static Optional<String> follow(
      JavaFutureAction<Void> job,
      CollectionAccumulator<Finished> finished,
      List<BatchTask> tasks,
      Runner.Observer observer) {
    try {
      int told = 0;
      for (boolean over = false; !over; ) {
        Thread.sleep(POLL_MILLIS);
        over = job.isDone();
        List<Finished> all = finished.value();
        observer.advanced(all.size());
        all.subList(told, all.size())
            .forEach(one -> observer.finished(tasks.get(one.place()), one.outcome()));
        told = all.size();
      }
      job.get();
      return Optional.empty();
    } catch (ExecutionException e) {
      return Optional.of("Spark gave the job up: " + Messages.plain(String.valueOf(e.getCause())));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.of("the job was interrupted");
    }
  }
}
