package org.snapaltimetry.io.internal.side;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snapaltimetry.io.internal.side.TextFile.Line;

/**
 * A table without its titles, comments and empty rows. Whatever might be data is among its rows,
 * where the caller reads it or refuses it.
 */
record Sheet(Separator separator, Optional<Row> headings, List<Row> rows) {
  private static final Pattern EMPTY_OR_RULE = Pattern.compile("[\\s;,|\"'`:=_+-]*+");
  private static final Pattern YEAR = Pattern.compile("\\W*+(19|20)\\d\\d(?![\\d.,]\\d|\\d).*");
  private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
  private static final Pattern LOOSE_DIGIT = Pattern.compile("(?<![\\p{L}\\d_])\\d");

  /**
   * Reads a table with any separator.
   *
   * @param known whether a row of words is the headings that the caller expects
   */
  static Sheet read(Path file, int maxBytes, Predicate<Row> known) throws IOException {
    List<Line> all = TextFile.lines(file, maxBytes);
    List<Line> lines =
        all.stream()
            .filter(line -> !line.isComment() && !EMPTY_OR_RULE.matcher(line.text()).matches())
            .toList();
    Separator separator = Separator.of(lines);
    List<Row> rows = lines.isEmpty() ? List.of() : separator.rows(lines);
    int headings = -1;
    int first = -1;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.cells().stream().noneMatch(Cells::isValue) && known.test(row)) {
        headings = i;
        first = -1;
      } else if (mayBeData(row, headings >= 0 && separator != Separator.SPACES)) {
        first = first < 0 ? i : first;
        if (headings >= 0 || row.filled().stream().limit(2).allMatch(Cells::isValue)) {
          break;
        }
      }
    }
    if (first < 0) {
      return new Sheet(separator, Optional.empty(), List.of());
    }
    List<Row> data = rows.subList(first, rows.size());
    if (headings >= 0) {
      return new Sheet(separator, Optional.of(joined(rows.subList(headings, first))), data);
    }
    Optional<Row> above =
        first == 0
            ? Optional.empty()
            : Optional.of(rows.get(first - 1)).filter(row -> row.filled().size() > 1);
    return new Sheet(
        separator, inComment(all, data.get(0), separator, known).or(() -> above), data);
  }

  /** A title may hold a year or a date. A mistyped row has a number in front, or no real word. */
  private static boolean mayBeData(Row row, boolean underHeadings) {
    List<String> cells = row.filled();
    String text = row.line().text();
    if (cells.stream().limit(2).allMatch(Cells::isValue)
        || (underHeadings && cells.stream().anyMatch(Cells::isValue))) {
      return true;
    }
    if (!WORD.matcher(text).find()) {
      return LOOSE_DIGIT.matcher(text).find();
    }
    String second = cells.size() > 1 ? cells.get(1) : "";
    return (Cells.startsWithNumber(text) && (underHeadings || !YEAR.matcher(text).matches()))
        || (Cells.isNumber(second) && !YEAR.matcher(second).matches());
  }

  /** The headings with any rows of units under them. */
  private static Row joined(List<Row> rows) {
    Row top = rows.get(0);
    return top.with(
        IntStream.range(0, top.cells().size())
            .mapToObj(
                column ->
                    rows.stream()
                        .map(row -> row.cell(column))
                        .collect(Collectors.joining(" "))
                        .strip())
            .toList());
  }

  /** NumPy and gnuplot put the headings in a comment. */
  private static Optional<Row> inComment(
      List<Line> lines, Row first, Separator separator, Predicate<Row> known) {
    return lines.stream()
        .takeWhile(line -> line.number() < first.line().number())
        .filter(Line::isComment)
        .map(line -> new Row(line, separator.cells(line)))
        .filter(row -> row.cells().size() == first.cells().size() && known.test(row))
        .reduce((earlier, later) -> later);
  }
}
