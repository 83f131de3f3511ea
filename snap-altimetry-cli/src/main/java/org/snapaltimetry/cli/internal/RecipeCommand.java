package org.snapaltimetry.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.job.internal.run.JobRequest;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that takes the processing options. */
abstract class RecipeCommand implements Callable<Integer> {
  /** The option of the commands that retrack. */
  static final class RetrackerChoice {
    @CommandLine.Option(
        names = "--retracker",
        paramLabel = "NAME",
        converter = StepKeywords.Retrackers.class,
        completionCandidates = StepKeywords.Retrackers.class,
        description =
            "${COMPLETION-CANDIDATES}. Default: the model of a sea that suits the waveforms.")
    String keyword = JobRequest.AUTO;
  }

  final Terminal terminal;

  @Spec CommandSpec spec;

  @CommandLine.Option(
      names = "--chain",
      paramLabel = "NAME",
      converter = StepKeywords.Chains.class,
      completionCandidates = StepKeywords.Chains.class,
      description =
          "${COMPLETION-CANDIDATES}: how bursts become waveforms or, for a product with both kinds of waveform, which to take. Default: sar, or what the input has.")
  String chain = JobRequest.AUTO;

  @CommandLine.Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; results do not depend on it. Default: all cores.")
  Optional<Integer> threads = Optional.empty();

  @CommandLine.Mixin OverwriteOption overwrite = new OverwriteOption();

  RecipeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The steps whose options the command takes. */
  List<Step> steps() {
    return List.of(Step.values());
  }

  JobRequest recipe(Level goal, String retracker) {
    JobRequest steps = new JobRequest(goal, chain, retracker, Map.of());
    return new JobRequest(goal, chain, retracker, Catalogue.choices(spec, steps));
  }

  Workers workers() {
    return threads.map(Workers::of).orElseGet(Workers::allCores);
  }
}
