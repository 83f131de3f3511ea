package org.snapaltimetry.cli.internal;

import org.snapaltimetry.core.Level;
import org.snapaltimetry.io.internal.job.Recipe;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "process",
    mixinStandardHelpOptions = true,
    description = "Make heights, wave heights and sigma0 (L2) from a product of any level.")
final class ProcessCommand extends JobCommand {
  @CommandLine.Option(names = "--retracker", paramLabel = "NAME", description = RETRACKER_HELP)
  Recipe.Retracker retracker = Recipe.Retracker.AUTO;

  ProcessCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  public Integer call() {
    return run(recipe(Level.L2, retracker));
  }
}
