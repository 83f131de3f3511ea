package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.NothingSelectedException;
import org.snapaltimetry.core.options.WaveformOptions;
import org.snapaltimetry.job.internal.run.Job;
import org.snapaltimetry.job.internal.run.JobRequest;
import org.snapaltimetry.job.internal.run.JobSummary;
import picocli.CommandLine;
import picocli.CommandLine.Parameters;

/** A command that turns one product into one file. */
abstract class JobCommand extends RecipeCommand {
  static final String INPUT_HELP =
      "A product: its data file, folder, manifest or header, or its zip or tgz.";

  @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
  Path input;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write: .nc, or for an L2 also .csv.")
  Path output;

  @CommandLine.Option(
      names = "--plot",
      paramLabel = "OUT.png",
      description = "Also draw the echoes and the estimates along the track.")
  Optional<Path> plot = Optional.empty();

  JobCommand(Terminal terminal) {
    super(terminal);
  }

  int run(JobRequest recipe) {
    Job job = new Job(input, output, recipe);
    if (plot.isPresent()) {
      job.requireWritable(plot.get(), List.of(".png"));
      if (recipe.choices().getOrDefault(WaveformOptions.OUTPUT_STACKS.name(), "").equals("true")) {
        throw new AltimetryException("--plot draws waveforms, not stacks; view those in SNAP");
      }
      Figure.requireGraphics();
    }
    JobSummary summary;
    try {
      summary = job.run(workers(), listener());
    } catch (NothingSelectedException e) {
      throw new AltimetryException(input + ": " + e.getMessage(), e);
    }
    plot.ifPresent(file -> Plot.write(summary, file));
    new SummaryText(terminal, spec, input, output, plot).print(summary);
    return 0;
  }

  private Job.Listener listener() {
    ProgressBar bar = new ProgressBar(terminal, "records");
    return new Job.Listener() {
      @Override
      public void warn(String warning) {
        terminal.warn(warning);
      }

      @Override
      public void advanced(int done, int total) {
        bar.show(done, total);
      }

      @Override
      public boolean wantsRadargram() {
        return plot.isPresent();
      }
    };
  }
}
