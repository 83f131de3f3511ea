package org.snapaltimetry.io.internal.side;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.io.internal.common.UtcText;

/** Reads a table against time, whose headings name its columns. Rows may be in any order. */
public final class TimeTableFile {
  private static final int MAX_BYTES = 50_000_000;

  /** The dates of spreadsheets, and modified Julian ones, lie between these. */
  private static final double LEAST_DAYS = 30_000;

  private static final double MOST_DAYS = 80_000;

  private TimeTableFile() {}

  /**
   * Those of the wanted columns that the file has, and {@code time} in seconds since 2000, by
   * rising time.
   */
  public static Map<String, double[]> read(Path file, List<String> wanted) throws IOException {
    Sheet sheet = Sheet.read(file, MAX_BYTES, row -> TimeHeadings.areIn(row, wanted));
    Row headings =
        sheet
            .headings()
            .filter(row -> TimeHeadings.areIn(row, wanted))
            .orElseThrow(
                () ->
                    new AltimetryException(
                        "it has no rows under a line of headings with time and any of "
                            + String.join(", ", wanted)));
    Map<String, Integer> places = new LinkedHashMap<>();
    Stream.concat(Stream.of(TimeHeadings.TIME), wanted.stream())
        .forEach(name -> TimeHeadings.find(headings, name).ifPresent(at -> places.put(name, at)));
    if (!places.containsKey(TimeHeadings.TIME)) {
      throw headings.error("no column is headed time");
    }
    List<Row> used = new ArrayList<>();
    for (Row row : sheet.rows()) {
      requireCount(row, headings.cells().size(), sheet.separator());
      used.add(row.with(places.values().stream().map(row::cell).toList()));
    }
    Cells.requireClearMarks(used);
    return columns(used, List.copyOf(places.keySet()));
  }

  /** Between spaces, a missing cell would move the others under the wrong headings. */
  private static void requireCount(Row row, int headings, Separator separator) {
    if (row.cells().size() > headings) {
      throw row.error(
          "it has more cells than headings; decimal commas need a semicolon, a tab or a space"
              + " between the columns");
    }
    if (row.cells().size() < headings && separator == Separator.SPACES) {
      throw row.error("it has fewer cells than headings");
    }
  }

  private static Map<String, double[]> columns(List<Row> lines, List<String> used) {
    NavigableMap<Double, double[]> rows = new TreeMap<>();
    for (Row line : lines) {
      double[] row = new double[used.size()];
      Arrays.setAll(row, column -> value(line, used.get(column), line.cell(column)));
      double[] earlier = rows.put(row[0], row);
      if (earlier != null && !Arrays.equals(earlier, row)) {
        throw line.error("an earlier line has this time and other values");
      }
    }
    Map<String, double[]> columns = new LinkedHashMap<>();
    used.forEach(
        name ->
            columns.put(
                name,
                rows.values().stream().mapToDouble(row -> row[used.indexOf(name)]).toArray()));
    return columns;
  }

  private static double value(Row line, String name, String cell) {
    OptionalDouble number = Cells.number(cell);
    if (name.equals(TimeHeadings.TIME)
        && number.orElse(0) > LEAST_DAYS
        && number.orElse(0) < MOST_DAYS) {
      throw line.error("the time is a count of days; write it as in 2023-02-18T01:46:42.5");
    }
    if (number.isPresent() || !name.equals(TimeHeadings.TIME)) {
      return number.orElseThrow(() -> line.error(name + " must be a number"));
    }
    try {
      Duration since = Duration.between(UtcText.EPOCH, InputOptions.START_TIME.parse(cell));
      return (double) since.getSeconds() + since.getNano() / 1e9;
    } catch (AltimetryException e) {
      AltimetryException error =
          line.error("time must be as in 2023-02-18T01:46:42.5, or seconds since 2000");
      error.initCause(e);
      throw error;
    }
  }
}
