package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.job.internal.batch.Batch;
import org.snapaltimetry.job.internal.batch.Outcome;
import org.snapaltimetry.job.internal.batch.Runner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    mixinStandardHelpOptions = true,
    description = "Process many products into a folder. A second run does only what is missing.")
final class BatchCommand extends RecipeCommand {
  /** The outputs' format. */
  enum Format {
    NC,
    CSV
  }

  private final Runner runner;

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description =
          "Products, folders to search, or lists with a path on each line: NAME.txt or @NAME.")
  List<String> inputs;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FOLDER",
      description = "Where the outputs and report.csv go. It is made if need be.")
  Path folder;

  @CommandLine.Option(names = "--format", paramLabel = "nc|csv", description = "Default: nc.")
  Format format = Format.NC;

  @CommandLine.Mixin RetrackerChoice retracker = new RetrackerChoice();

  BatchCommand(Terminal terminal, Runner runner) {
    super(terminal);
    this.runner = runner;
  }

  @Override
  public Integer call() {
    String extension = "." + format.name().toLowerCase(Locale.ROOT);
    Batch batch =
        new Batch(inputs, folder, extension, recipe(Level.L2, retracker.keyword), overwrite.given);
    List<Outcome> outcomes = batch.run(runner, threads.map(Workers::of), new Narrator());
    warnOfMixedBaselines(outcomes);
    Map<Outcome.Status, Integer> counts = new EnumMap<>(Outcome.Status.class);
    outcomes.forEach(outcome -> counts.merge(outcome.status(), 1, Integer::sum));
    terminal.print(
        "inputs",
        counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey().id())
            .collect(Collectors.joining(", ")));
    terminal.print("report", batch.report().toString());
    return counts.containsKey(Outcome.Status.FAILED) ? Main.FAILURE : 0;
  }

  private void warnOfMixedBaselines(List<Outcome> outcomes) {
    Set<String> sentinel3 = new TreeSet<>();
    Set<String> cryosat = new TreeSet<>();
    for (Outcome outcome : outcomes) {
      if (!outcome.output().isEmpty()) {
        boolean isCryosat = outcome.result().mission().equals(Mission.CRYOSAT_2.title());
        (isCryosat ? cryosat : sentinel3).add(outcome.result().baseline());
      }
    }
    for (Set<String> baselines : List.of(sentinel3, cryosat)) {
      if (baselines.size() > 1) {
        terminal.warn(
            "the inputs are of mixed baselines ("
                + String.join(", ", baselines)
                + "), so the results may step from one to the next; see the report");
      }
    }
  }

  /** A line for each input, and each warning the first time that it comes. */
  private final class Narrator implements Batch.Listener {
    private final Set<String> warned = new HashSet<>();
    private Optional<ProgressBar> bar = Optional.empty();
    private String timeLeft = "";

    @Override
    public void advanced(double done, int total) {
      // Started with the work, lest the search for inputs count in the estimate.
      bar = bar.or(() -> Optional.of(new ProgressBar(terminal, "products")));
      bar.get().show(done, total);
      timeLeft = done > 0 ? ", " + bar.get().timeLeft(done, total) : "";
    }

    @Override
    public void settled(Outcome outcome, int done, int total) {
      Outcome.Result result = outcome.result();
      for (String warning : result.warnings()) {
        if (warned.add(warning)) {
          terminal.warn(outcome.input() + ": " + warning);
        }
      }
      boolean failed = outcome.status() == Outcome.Status.FAILED;
      if (failed) {
        terminal.error(outcome.input() + ": " + outcome.cause());
      }
      String what =
          outcome.output().isEmpty()
              ? outcome.input()
              : Terminal.format(
                  "%s: %d records, %d good", outcome.output(), result.records(), result.good());
      terminal.print(
          Terminal.format(
              "[%d/%d%s] %s %s",
              done, total, done < total ? timeLeft : "", outcome.status().id(), what));
    }
  }
}
