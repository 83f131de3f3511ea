package org.snapaltimetry.job.internal.batch;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.io.internal.output.Reads;
import org.snapaltimetry.job.internal.run.JobRequest;
import org.snapaltimetry.job.internal.run.LocalPaths;

/**
 * Many products into one folder, each by itself. What an earlier run finished is not done again.
 *
 * @param inputs products, folders to search, and lists of either
 * @param extension {@code .nc} or {@code .csv}
 * @param overwrite whether files that no batch wrote may be replaced
 */
public record Batch(
    List<String> inputs, Path folder, String extension, JobRequest request, boolean overwrite) {

  /** Hears from a running batch, one call at a time. */
  public interface Listener {
    /** How many of the products that need work are done. */
    void advanced(double done, int total);

    /** Called once for each input. */
    void settled(Outcome outcome, int done, int total);
  }

  /** Gives each input's outcome, in order, and writes them to the report. */
  public List<Outcome> run(Runner runner, Optional<Workers> threads, Listener listener) {
    try (OutputFolder held = OutputFolder.open(folder)) {
      Set<Path> sideFiles =
          request.sideFiles().values().stream().map(BatchInput::real).collect(Collectors.toSet());
      InputFinder found =
          new InputFinder(
              inputs, file -> held.made(file) || sideFiles.contains(BatchInput.real(file)));
      List<String> names = found.names();
      Reads reads =
          new Reads(
              Stream.of(
                      names.stream().flatMap(name -> InputFinder.pathOf(name).stream()).toList(),
                      found.lists(),
                      sideFiles)
                  .flatMap(Collection::stream)
                  .toList());
      Output report = OutputFolder.door(reads, overwrite).admit(report(), OutputKind.REPORT);
      TaskAssigner planner = new TaskAssigner(this, reads);
      Outcomes outcomes = new Outcomes(names.size(), listener);
      names.forEach(name -> plan(name, planner, outcomes));
      // A run that is killed must not leave the report of the one before.
      Report.write(List.of(), report);
      runner.run(List.copyOf(outcomes.pending.keySet()), threads, outcomes);
      List<Outcome> all = List.copyOf(outcomes.settled.values());
      Report.write(all, report);
      return all;
    }
  }

  private static void plan(String name, TaskAssigner planner, Outcomes outcomes) {
    BatchInput source;
    try {
      source = BatchInput.of(LocalPaths.of(name));
    } catch (AltimetryException e) {
      outcomes.add(Outcome.failed(name, e.getMessage()));
      return;
    }
    planner
        .original(source)
        .map(original -> "the same product as " + original.given())
        .ifPresentOrElse(
            cause -> outcomes.add(Outcome.without(name, Outcome.Status.DUPLICATE, cause)),
            () -> outcomes.add(planner.taskFor(source)));
  }

  public Path report() {
    return folder.resolve("report.csv");
  }

  /** The outcomes so far, by the place of their input. */
  private static final class Outcomes implements Runner.Observer {
    private final Map<BatchTask, Integer> pending = new LinkedHashMap<>();
    private final Map<Integer, Outcome> settled = new TreeMap<>();
    private final int total;
    private final Listener listener;
    private int next;

    Outcomes(int total, Listener listener) {
      this.total = total;
      this.listener = listener;
    }

    void add(BatchTask task) {
      int place = next++;
      task.earlier()
          .ifPresentOrElse(
              outcome -> settle(place, task.tidied(outcome)), () -> pending.put(task, place));
    }

    void add(Outcome outcome) {
      settle(next++, outcome);
    }

    @Override
    public synchronized void advanced(double tasks) {
      listener.advanced(tasks, pending.size());
    }

    @Override
    public synchronized void finished(BatchTask task, Outcome outcome) {
      int place = pending.get(task);
      if (!settled.containsKey(place)) {
        settle(place, task.tidied(outcome));
      }
    }

    private void settle(int place, Outcome outcome) {
      settled.put(place, outcome);
      listener.settled(outcome, settled.size(), total);
    }
  }
}
