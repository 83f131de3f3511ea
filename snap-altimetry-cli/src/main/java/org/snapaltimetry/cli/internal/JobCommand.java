package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.NothingSelectedException;
import org.snapaltimetry.core.options.WaveformOptions;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.own.OwnProducts;
import org.snapaltimetry.job.internal.batch.LocalRunner;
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
    Door door = new Door(Job.reads(input, recipe), overwrite.given);
    Job job = new Job(input, OwnProducts.admit(door, output, recipe.goal()), recipe);
    Optional<Output> picture = plot.map(file -> Figure.admit(door, file));
    if (plot.isPresent()
        && recipe.choices().getOrDefault(WaveformOptions.OUTPUT_STACKS.name(), "").equals("true")) {
      throw new AltimetryException("--plot draws waveforms, not stacks; view those in SNAP");
    }
    JobSummary summary;
    try {
      summary = job.run(workers(), listener());
    } catch (NothingSelectedException e) {
      throw new AltimetryException(input + ": " + e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new AltimetryException(input + ": " + Job.outOfMemory(LocalRunner.HEAP_SETTING), e);
    }
    picture.ifPresent(place -> place.write(draft -> Plot.write(summary, draft)));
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
