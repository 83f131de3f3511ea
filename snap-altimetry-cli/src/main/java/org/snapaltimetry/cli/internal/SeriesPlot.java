package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.series.WaterLevel;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.io.internal.common.UtcText;

/** Draws water levels against time with their uncertainties, a panel for each station. */
final class SeriesPlot {
  private static final int SPACING = 62;
  private static final int MOST_PANELS = 24;
  private static final int LONGEST_NAME = 50;
  private static final int MOST_TICKS = 10;
  private static final double DAY = 86_400;
  private static final LocalDate EPOCH = LocalDate.ofInstant(UtcText.EPOCH, ZoneOffset.UTC);

  private static final List<Period> STEPS =
      Stream.of("1D", "2D", "7D", "14D", "1M", "3M", "6M", "1Y", "2Y", "5Y", "100Y")
          .map(step -> Period.parse("P" + step))
          .toList();

  private SeriesPlot() {}

  static void write(List<WaterLevel> levels, Path file) {
    Map<String, List<WaterLevel>> series =
        levels.stream()
            .collect(
                Collectors.groupingBy(
                    WaterLevel::station, LinkedHashMap::new, Collectors.toList()));
    Figure figure = new Figure(Math.min(series.size(), MOST_PANELS), SPACING);
    figure.text(
        levels.isEmpty()
            ? "No station has a level"
            : "Water level in m above " + WaterLevel.DATUM + ", with its standard error",
        Figure.LEFT,
        36,
        0);
    if (series.size() > MOST_PANELS) {
      figure.text(
          "the first " + MOST_PANELS + " of " + series.size() + " stations", Figure.RIGHT, 36, 1);
    }
    DoubleSummaryStatistics span =
        levels.stream().mapToDouble(WaterLevel::time).summaryStatistics();
    double margin = Math.max(DAY, 0.02 * (span.getMax() - span.getMin()));
    Axis across =
        new Axis(span.getMin() - margin, span.getMax() + margin, Figure.LEFT, Figure.RIGHT);
    series.values().stream().limit(MOST_PANELS).forEach(station -> draw(figure, across, station));
    figure.write(file);
  }

  private static void draw(Figure figure, Axis across, List<WaterLevel> levels) {
    WaterLevel first = levels.get(0);
    boolean lacking = levels.stream().allMatch(level -> Double.isNaN(level.height()));
    figure.openPanel(
        (lettered(first.station())
                + ", corrections: "
                + SeriesOptions.CORRECTIONS.format(first.corrections()))
            + (lacking ? ", which the inputs lack" : "")
            + (!lacking && levels.stream().anyMatch(level -> level.quality() != 0)
                ? " (crosses: not good)"
                : ""));
    double[] heights = levels.stream().mapToDouble(WaterLevel::height).toArray();
    double bar = Robust.median(levels.stream().mapToDouble(WaterLevel::uncertainty).toArray());
    Axis up =
        figure.scaleFor(
            Arrays.stream(heights).flatMap(h -> DoubleStream.of(h - bar, h + bar)).toArray());
    figure.countBeyond(up, heights);
    for (LocalDate date : ticks(across)) {
      double x = across.pixel(DAY * ChronoUnit.DAYS.between(EPOCH, date));
      figure.line(Figure.INK, x, figure.bottom(), x, figure.bottom() + 5);
      figure.text(date.toString(), x, figure.bottom() + 18, 0.5);
    }
    DoubleUnaryOperator pixel = height -> up.pixel(Math.max(up.low(), Math.min(up.high(), height)));
    for (WaterLevel level : levels) {
      if (Double.isNaN(level.height())) {
        continue;
      }
      boolean usual = level.quality() == 0;
      double x = across.pixel(level.time());
      figure.line(
          usual ? Figure.GOOD : Figure.ACCENT,
          x,
          pixel.applyAsDouble(level.height() - level.uncertainty()),
          x,
          pixel.applyAsDouble(level.height() + level.uncertainty()));
      figure.mark(x, pixel.applyAsDouble(level.height()), usual, 3.5);
    }
    figure.frame(up);
  }

  /** The first days of years or months, or days, whichever are few enough. */
  private static List<LocalDate> ticks(Axis across) {
    LocalDate first = EPOCH.plusDays((long) Math.ceil(across.low() / DAY));
    LocalDate end = EPOCH.plusDays((long) Math.floor(across.high() / DAY) + 1);
    return STEPS.stream()
        .map(
            step ->
                first
                    .withDayOfYear(1)
                    .datesUntil(end, step)
                    .filter(day -> !day.isBefore(first))
                    .toList())
        .filter(dates -> dates.size() <= MOST_TICKS)
        .findFirst()
        .orElse(List.of());
  }

  /** Without accents, which the lettering lacks. */
  private static String lettered(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    return plain.length() > LONGEST_NAME ? plain.substring(0, LONGEST_NAME) + "..." : plain;
  }
}
