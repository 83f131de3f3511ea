package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.orbit.Passes;
import org.snapaltimetry.core.internal.track.Codings;
import org.snapaltimetry.core.internal.track.TrustedTimes;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.common.UtcText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    mixinStandardHelpOptions = true,
    description = "Tell what a product is, when and where it was taken, and what it holds.")
final class InfoCommand implements Runnable {
  private static final int LINE_WIDTH = 80;

  private final Terminal terminal;

  @Parameters(paramLabel = "INPUT", description = JobCommand.INPUT_HELP)
  Path input;

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The mission and the baseline. */
  static String origin(Header header) {
    return header.instrument().mission().title()
        + header.note(Header.BASELINE).map(baseline -> ", baseline " + baseline).orElse("");
  }

  @Override
  public void run() {
    try (Track track = Products.open(input)) {
      Header header = track.header();
      terminal.print("file", input.toString());
      header.note(Header.INPUT).ifPresent(name -> terminal.print("product", name));
      terminal.print("mission", header.instrument().mission().title());
      header.note(Header.PRODUCT_TYPE).ifPresent(type -> terminal.print("type", type));
      terminal.print("baseline", header.note(Header.BASELINE).orElse("unknown"));
      terminal.print("level", contents(header));
      terminal.print("records", String.valueOf(track.size()));
      printSpan(track.columns());
      printPasses(Passes.of(track));
      printCounts(track.columns());
      printWrapped(
          "variables",
          Stream.concat(
              track.fields().stream().map(Field::id),
              track.columns().extras().stream().map(Column::name)));
      Set<String> shown = Set.of(Header.INPUT, Header.PRODUCT_TYPE, Header.BASELINE);
      header
          .notes()
          .forEach(
              (name, text) -> {
                if (!shown.contains(name)) {
                  printWrapped("note", Arrays.stream((name + ": " + text).split(" ", -1)));
                }
              });
      header.warnings().forEach(terminal::warn);
    }
  }

  private static String contents(Header header) {
    EchoLayout layout = header.layout();
    String echoes = layout.gates() + " gates, zero-padding " + layout.zeroPadding();
    return switch (header.level()) {
      case L1A -> "L1A: SAR bursts";
      case L1BS -> "L1B-S: complex stacks of " + echoes;
      case L1B -> "L1B: " + layout.mode() + " waveforms of " + echoes;
      case L2 -> "L2: values retracked from " + layout.mode() + " waveforms";
    };
  }

  private void printSpan(Table columns) {
    int[] covering = TrustedTimes.covering(columns);
    if (covering.length == 0) {
      terminal.print("start", "no record has a time");
      return;
    }
    int first = covering[0];
    int last = covering[covering.length - 1];
    terminal.print("start", whenAndWhere(columns, first));
    terminal.print("stop", whenAndWhere(columns, last));
    terminal.print(
        "duration",
        Terminal.format("%.1f s", columns.get(Field.TIME, last) - columns.get(Field.TIME, first)));
  }

  private void printPasses(Passes passes) {
    Map<Pass, Long> counts = passes.counts();
    Optional<Pass> main = passes.main();
    if (main.isEmpty()) {
      terminal.print(
          Pass.NUMBER_KEY,
          counts.isEmpty()
              ? "none: the records are on no numbered orbit"
              : "none: the records are from " + counts.size() + " separate passes");
      return;
    }
    terminal.print(Pass.CYCLE_KEY, String.valueOf(main.get().cycle()));
    terminal.print(Pass.NUMBER_KEY, String.valueOf(main.get().number()));
    counts.forEach(
        (pass, count) -> {
          if (!pass.equals(main.get())) {
            terminal.print(
                "also",
                Terminal.format(
                    "%d records of cycle %d, pass %d", count, pass.cycle(), pass.number()));
          }
        });
  }

  private static String whenAndWhere(Table columns, int record) {
    return Terminal.format(
        "%s at latitude %.4f, longitude %.4f",
        UtcText.of(columns.get(Field.TIME, record)),
        columns.get(Field.LATITUDE, record),
        columns.get(Field.LONGITUDE, record));
  }

  private void printCounts(Table columns) {
    if (columns.has(Field.QUALITY_FLAG)) {
      long flagged = Arrays.stream(columns.scalars(Field.QUALITY_FLAG)).filter(v -> v > 0).count();
      terminal.print("flagged", String.valueOf(flagged));
    }
    if (columns.has(Field.SURFACE_TYPE) || columns.has(Field.SURFACE_CLASS)) {
      Field field = columns.has(Field.SURFACE_CLASS) ? Field.SURFACE_CLASS : Field.SURFACE_TYPE;
      List<String> counts = new ArrayList<>();
      for (Codings.Meaning code : Codings.codes(field)) {
        long count = Arrays.stream(columns.scalars(field)).filter(v -> v == code.value()).count();
        if (count > 0) {
          counts.add(count + " " + code.description());
        }
      }
      terminal.print("surface", counts.isEmpty() ? "unknown" : String.join(", ", counts));
    }
  }

  private void printWrapped(String label, Stream<String> words) {
    String shown = label;
    StringBuilder line = new StringBuilder();
    for (String word : words.toList()) {
      if (!line.isEmpty() && line.length() + word.length() >= LINE_WIDTH) {
        terminal.print(shown, line.toString());
        shown = "";
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    terminal.print(shown, line.toString());
  }
}
