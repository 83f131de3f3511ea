package org.snapaltimetry.job.internal.batch;

import java.util.List;
import java.util.Optional;
import org.snapaltimetry.core.Workers;

/** Carries out the tasks of a batch, here or elsewhere. */
@FunctionalInterface
public interface Runner {
  /** Hears from the tasks, on any thread. */
  interface Observer {
    /** How many tasks are done, with a fraction for those under way. */
    void advanced(double tasks);

    /** Only a task's first outcome counts. */
    void finished(BatchTask task, Outcome outcome);
  }

  /**
   * Returns when every task has an outcome. It is called even if there is no task.
   *
   * @param threads the number that the user asked for
   */
  void run(List<BatchTask> tasks, Optional<Workers> threads, Observer observer);
}
