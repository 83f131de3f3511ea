package org.snapaltimetry.io.internal.station;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.internal.series.LevelFlag;
import org.snapaltimetry.core.internal.series.Source;
import org.snapaltimetry.core.internal.series.WaterLevel;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.io.internal.common.AtomicOutput;
import org.snapaltimetry.io.internal.common.CsvText;
import org.snapaltimetry.io.internal.common.UtcText;

/** Writes water levels as CSV, a row for each station and overpass. */
public final class SeriesCsv {
  private record Heading(String name, Function<WaterLevel, String> cell) {}

  private static final List<Heading> COLUMNS =
      List.of(
          text("station", WaterLevel::station),
          new Heading("time", level -> UtcText.of(level.time())),
          number("height", 4, WaterLevel::height),
          // Rounded up, so that it never reads as none.
          number("height_uncertainty", 4, level -> Math.ceil(level.uncertainty() * 1e4) / 1e4),
          number("count", 0, WaterLevel::count),
          text("corrections", level -> SeriesOptions.CORRECTIONS.format(level.corrections())),
          text("datum", level -> WaterLevel.DATUM),
          number("height_above_geoid", 4, WaterLevel::aboveGeoid),
          number("height_uncorrected", 4, WaterLevel::uncorrected),
          number("ssha", 4, WaterLevel::anomaly),
          number("swh", 3, WaterLevel::swh),
          number("sigma0", 2, WaterLevel::sigma0),
          number("latitude", 6, WaterLevel::latitude),
          number("longitude", 6, WaterLevel::longitude),
          number("distance", 1, WaterLevel::distance),
          number("records", 0, WaterLevel::records),
          text("mission", level -> level.source().satellite()),
          text("echoes", level -> level.method().echoes()),
          text("retracker", level -> level.method().retracker()),
          text("correction_terms", level -> level.terms().toString()),
          text(Header.INPUT, SeriesCsv::inputs),
          text(Header.BASELINE, level -> level.source().edition().baseline()),
          text("options", level -> level.method().options()),
          text("surface_class", level -> level.surface().id()),
          number("quality", 0, WaterLevel::quality),
          text(
              "quality_reasons",
              level -> level.flags().stream().map(LevelFlag::id).collect(Collectors.joining(" "))),
          new Heading(HeaderText.VERSION_KEY, level -> String.valueOf(HeaderText.FORMAT_VERSION)),
          new Heading(HeaderText.SOFTWARE_KEY, level -> Software.VERSION),
          text(Fact.COMPUTED_BY.name(), level -> level.source().release()));

  private SeriesCsv() {}

  public static List<String> headings() {
    return COLUMNS.stream().map(Heading::name).toList();
  }

  /** The file appears whole or not at all. */
  public static void write(List<WaterLevel> levels, Path path) {
    AtomicOutput.write(
        path,
        partial -> {
          try (Writer out = Files.newBufferedWriter(partial)) {
            out.write(line(Heading::name));
            for (WaterLevel level : levels) {
              out.write(line(column -> column.cell.apply(level)));
            }
          }
        });
  }

  private static String line(Function<Heading, String> cell) {
    return COLUMNS.stream().map(cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String inputs(WaterLevel level) {
    return level.sources().stream().map(Source::input).distinct().collect(Collectors.joining(" "));
  }

  private static Heading text(String name, Function<WaterLevel, String> value) {
    return new Heading(name, level -> CsvText.cell(value.apply(level)));
  }

  private static Heading number(String name, int decimals, ToDoubleFunction<WaterLevel> value) {
    String pattern = "%." + decimals + "f";
    return new Heading(
        name,
        level -> {
          double number = value.applyAsDouble(level);
          return Double.isFinite(number) ? String.format(Locale.ROOT, pattern, number) : "";
        });
  }
}
