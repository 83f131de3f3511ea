package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.job.internal.run.LocalPaths;
import org.snapaltimetry.job.internal.series.SeriesJob;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "series",
    mixinStandardHelpOptions = true,
    description = "Give the water level at stations for each overpass, from any L2.")
final class SeriesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "L2",
      arity = "1..*",
      description =
          "Products, folders to search, or lists with a path on each line: NAME.txt or @NAME.")
  List<String> inputs;

  @CommandLine.Option(
      names = "--stations",
      required = true,
      paramLabel = "FILE.geojson",
      description = "Polygons, or points with the property radius in metres.")
  Path stations;

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.csv",
      description = "Gets a row for each station and overpass.")
  Path output;

  @CommandLine.Option(
      names = "--plot",
      arity = "0..1",
      paramLabel = "OUT.png",
      description = "Also draw the levels; without a name, beside the output.")
  Optional<String> plot = Optional.empty();

  @CommandLine.Mixin OverwriteOption overwrite = new OverwriteOption();

  private SeriesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  static CommandLine create(Terminal terminal) {
    CommandLine command = new CommandLine(new SeriesCommand(terminal));
    for (Option<?> option : SeriesOptions.ALL) {
      command
          .getCommandSpec()
          .addOption(
              OptionSpec.builder(option.commandLineName())
                  .type(String.class)
                  .paramLabel(String.join("|", option.choices()))
                  .description(option.description())
                  .build());
    }
    return command;
  }

  @Override
  public Integer call() {
    Settings settings = Settings.defaults();
    for (Option<?> option : SeriesOptions.ALL) {
      String text = spec.findOption(option.commandLineName()).getValue();
      settings = text == null ? settings : settings.withText(option, text);
    }
    List<SeriesJob.Input> products = SeriesJob.find(inputs);
    Door door = SeriesJob.door(products, Optional.of(stations), overwrite.given);
    Output table = door.admit(output, OutputKind.SERIES);
    Optional<Output> picture = plot.map(name -> Figure.admit(door, picture(name)));
    Stations places = new SideFiles().stations(stations.toString());
    SeriesJob job = new SeriesJob(products, places, settings, table);
    SeriesJob.Summary summary = job.run(new ProgressBar(terminal, "products")::show);
    int failed = summary.failures().size();
    terminal.print(
        "inputs",
        (job.inputs().size() - failed) + " read" + (failed > 0 ? ", " + failed + " failed" : ""));
    terminal.print("output", output + ": " + summary.count());
    summary.warnings().forEach(terminal::warn);
    summary.failures().forEach(terminal::error);
    if (picture.isPresent()) {
      picture.get().write(draft -> SeriesPlot.write(summary.levels(), draft));
      terminal.print("plot", picture.get().path().toString());
    }
    return failed > 0 ? Main.FAILURE : 0;
  }

  private Path picture(String name) {
    return LocalPaths.of(
        name.isEmpty() ? output.toString().replaceFirst("\\.\\w+$", ".png") : name);
  }
}
