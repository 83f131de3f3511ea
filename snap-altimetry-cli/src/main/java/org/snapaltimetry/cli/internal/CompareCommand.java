package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.compare.Comparison;
import org.snapaltimetry.core.internal.compare.Differences;
import org.snapaltimetry.core.internal.compare.Estimates;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    mixinStandardHelpOptions = true,
    description = "Compare two L2 of one pass, ours or an agency's, matched in time.")
final class CompareCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "A", description = "An L2. Differences are A less B.")
  Path first;

  @Parameters(index = "1", paramLabel = "B", description = "Another L2 of the same pass.")
  Path second;

  @CommandLine.Option(
      names = "--plot",
      paramLabel = "OUT.png",
      description = "Also draw the differences.")
  Optional<Path> plot = Optional.empty();

  @CommandLine.Mixin OverwriteOption overwrite = new OverwriteOption();

  CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The range, or whatever stands for it in products that lack one. */
  static Field mainField(Comparison comparison) {
    return comparison.fields().get(0);
  }

  @Override
  public void run() {
    Door door = new Door(List.of(first, second), overwrite.given);
    Optional<Output> picture = plot.map(file -> Figure.admit(door, file));
    Comparison comparison;
    try (Track one = open(first, second);
        Track other = open(second, first)) {
      try {
        comparison = new Comparison(one, other);
      } catch (AltimetryException e) {
        throw new AltimetryException(first + " and " + second + ": " + e.getMessage(), e);
      }
      picture.ifPresent(
          place -> place.write(draft -> ComparePlot.write(comparison, first, second, draft)));
      printSide("A", first, one.header(), comparison.first());
      printSide("B", second, other.header(), comparison.second());
    }
    terminal.print(
        "pairs",
        comparison.pairs()
            + (comparison.isOverWater() ? " good, over water" : " good, none of them over water"));
    printDifferences(comparison);
    for (Field against : List.of(Field.SWH, Field.ALTITUDE_RATE)) {
      printTrends(comparison, against);
    }
    plot.ifPresent(file -> terminal.print("plot", file.toString()));
    comparison.warnings().forEach(terminal::warn);
  }

  /** Of a product with two series, the one whose echoes are of the other product's kind. */
  private static Track open(Path path, Path other) {
    boolean pulseLimited;
    try (Track track = Products.open(other)) {
      pulseLimited = track.header().layout().isPulseLimited();
    }
    Track track =
        pulseLimited ? new SideFiles().pulseLimitedProduct(path.toString()) : Products.open(path);
    if (!Estimates.areIn(track)) {
      track.close();
      throw new AltimetryException(path + ": it is no L2; make one of it with process");
    }
    return track;
  }

  private void printSide(String label, Path path, Header header, Estimates side) {
    terminal.print(
        label,
        path
            + " ("
            + InfoCommand.origin(header)
            + ", "
            + header.layout().mode()
            + (Provenance.isRetracked(header) ? ", ours)" : ", the agency's)"));
    terminal.print("", side.records() + " records, of which " + side.good() + " have a good value");
  }

  private void printDifferences(Comparison comparison) {
    terminal.print("");
    terminal.print(
        Terminal.format(
            "%-21s %7s %9s %9s %9s %9s %11s",
            "A - B", "count", "bias", "spread", "noise A", "noise B", "bias error"));
    for (Field field : comparison.fields()) {
      Differences differences = Differences.of(comparison.differences(field));
      terminal.print(
          Terminal.format(
              "%-21s %7d %+9.4f %9.4f %9s %9s %11s",
              field.id() + " (" + field.unit() + ")",
              differences.count(),
              differences.median(),
              differences.spread(),
              number(comparison.noise(comparison.first(), field)),
              number(comparison.noise(comparison.second(), field)),
              number(comparison.biasError(field))));
    }
  }

  private void printTrends(Comparison comparison, Field against) {
    for (Field field :
        Stream.of(mainField(comparison), Field.SWH, Field.SIGMA0).distinct().toList()) {
      comparison
          .trend(field, against)
          .ifPresent(
              trend -> {
                terminal.print("");
                terminal.print(
                    Terminal.format(
                        "%s against %s: slope %+.5f +- %.5f %s per %s",
                        field.id(),
                        against.id(),
                        trend.slope(),
                        trend.error(),
                        field.unit(),
                        against.unit()));
                terminal.print("  at", row(trend, Comparison.Bin::centre));
                terminal.print("  bias", row(trend, bin -> bin.differences().median()));
              });
    }
  }

  private static String row(Comparison.Trend trend, ToDoubleFunction<Comparison.Bin> value) {
    return trend.bins().stream()
        .map(bin -> Terminal.format("%9.4f", value.applyAsDouble(bin)))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "-" : Terminal.format("%.4f", value);
  }
}
