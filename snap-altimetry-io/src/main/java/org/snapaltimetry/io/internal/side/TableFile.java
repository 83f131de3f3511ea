package org.snapaltimetry.io.internal.side;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.Option;

/** Reads a table of two columns, whose rows may be in any order. */
public final class TableFile {
  private static final int MOST_WIDTHS = 10_000;

  /** Twice any sea's: a table that goes further is in another unit. */
  private static final int MOST_WAVE_HEIGHT_M = 50;

  private TableFile() {}

  /** A table of an angle in degrees and a value. */
  public static AngleTable angles(Path file) throws IOException {
    List<Row> rows = read(file, Columns.ANGLES);
    return AngleTable.of(
        rows.stream().mapToDouble(row -> number(row, 0)).toArray(),
        rows.stream().mapToDouble(row -> number(row, 1)).toArray());
  }

  /** The width of the point target response by the wave height in metres. */
  public static Map<Double, Double> widths(Path file) throws IOException {
    List<Row> rows = read(file, Columns.WIDTHS);
    if (rows.size() > MOST_WIDTHS) {
      throw new AltimetryException("a table may have " + MOST_WIDTHS + " wave heights");
    }
    Option.Range admitted = FitOptions.RANGE_PTR_WIDTH.range().orElseThrow();
    for (Row row : rows) {
      if (!(Math.abs(number(row, 0)) <= MOST_WAVE_HEIGHT_M)) {
        throw row.error(
            "the wave height is beyond " + MOST_WAVE_HEIGHT_M + "; it must be in metres");
      }
      if (!(number(row, 1) >= admitted.min() && number(row, 1) <= admitted.max())) {
        throw row.error(
            "the width must be "
                + admitted.min()
                + " to "
                + admitted.max()
                + " gates, and follow the wave height");
      }
    }
    return rows.stream().collect(Collectors.toMap(row -> number(row, 0), row -> number(row, 1)));
  }

  /** The rows by their rising argument, which is each one's first cell. */
  private static List<Row> read(Path file, Columns columns) throws IOException {
    Sheet sheet = Sheet.read(file, TextFile.MAX_BYTES, columns::areNamedIn);
    if (sheet.rows().isEmpty()) {
      throw new AltimetryException("it has no line with " + columns.both);
    }
    boolean headed = sheet.separator() != Separator.SPACES;
    Optional<Row> named = sheet.headings().filter(row -> headed && columns.areNamedIn(row));
    // Columns before the two that are named, such as a count of the rows, are passed over.
    int skipped =
        named
            .map(
                row ->
                    Math.min(
                        Columns.find(columns.argumentName, row),
                        Columns.find(columns.valueName, row)))
            .orElse(0);
    // Among further columns, an empty cell is a missing value and not an indent.
    boolean byPlace = named.filter(row -> row.cells().size() > 2).isPresent();
    List<Row> rows = new ArrayList<>();
    for (Row row : sheet.rows()) {
      rows.add(pair(from(skipped, byPlace ? row : filled(row)), columns));
    }
    Cells.requireClearMarks(rows);
    if (sheet.headings().isPresent()) {
      Row headings = from(skipped, sheet.headings().get());
      if (named.isPresent() && !columns.areNamedIn(headings.with(headings.cells().subList(0, 2)))) {
        throw headings.error("put " + columns.both + " side by side");
      }
      if (TableHeadings.areSwapped(filled(headings), sheet.separator(), columns, rows)) {
        rows.replaceAll(row -> row.with(List.of(row.cell(1), row.cell(0))));
      }
    }
    rows.sort(Comparator.comparingDouble(row -> number(row, 0)));
    for (int i = 1; i < rows.size(); i++) {
      if (number(rows.get(i), 0) == number(rows.get(i - 1), 0)) {
        throw rows.get(i)
            .error("line " + rows.get(i - 1).line().number() + " has its " + columns.argument);
      }
    }
    return rows;
  }

  /** Remarks may follow, but a third number would leave it open which two are meant. */
  private static Row pair(Row row, Columns columns) {
    boolean fits =
        Cells.isNumber(row.cell(0))
            && Cells.isNumber(row.cell(1))
            && !Cells.startsWithNumber(filled(from(2, row)).cell(0));
    if (!fits) {
      throw row.error(
          ("expected two numbers, " + columns.both + "; decimal commas need a semicolon, a tab or")
              + " a space between the columns, and a title starts with a word or #");
    }
    return row.with(row.cells().subList(0, 2));
  }

  private static Row from(int column, Row row) {
    return row.with(row.cells().stream().skip(column).toList());
  }

  private static Row filled(Row row) {
    return row.with(row.filled());
  }

  static double number(Row row, int column) {
    return Cells.number(row.cell(column)).orElseThrow();
  }
}
