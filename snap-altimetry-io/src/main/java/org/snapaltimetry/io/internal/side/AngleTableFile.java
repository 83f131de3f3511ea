package org.snapaltimetry.io.internal.side;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.io.internal.side.TextFile.Line;

/** Reads a table of two columns: an angle in degrees and a value. */
public final class AngleTableFile {
  /** In the order tried, which lets a comma be a decimal mark wherever something else separates. */
  private static final List<Pattern> SEPARATORS =
      List.of(";", "\t", "\\|", ",", "\\s+").stream().map(Pattern::compile).toList();

  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[\\s\"';,|]*+[+-]?[.,]?\\d");
  private static final Pattern ENDS_WITH_NUMBER = Pattern.compile("[\\s;,|][+-]?[\\d.,]*\\d\\W*+$");
  private static final Pattern CELL_BEFORE_WORDS = Pattern.compile("[^\\p{L}]*[;,|\\t]");
  private static final Pattern LAST_CELL_IS_NUMBER =
      Pattern.compile("[;,|\\t][\\s\"]*+[+-]?[\\d.,]*\\d\\W*+$");
  private static final Pattern WORD = Pattern.compile("\\p{L}{4}");
  private static final Pattern ANGLE_NAME = Pattern.compile("angle|theta|deg|\\u00b0|\\u03b8");
  private static final Pattern OTHER_UNIT =
      Pattern.compile("(?<![a-z])(m?rad(ians?)?|db)(?![a-z])");

  private record Row(Line line, List<String> cells) {
    double number(int column) {
      return Decimal.parse(cells.get(column)).orElseThrow();
    }
  }

  private AngleTableFile() {}

  /** Lines of text above the numbers are taken as titles and headings. Rows may be in any order. */
  public static AngleTable read(Path file) throws IOException {
    List<Line> lines =
        TextFile.lines(file).stream()
            .filter(line -> !line.text().matches("[\\s;,|\"'`:-]*+"))
            .toList();
    int first = 0;
    while (first < lines.size() && !isData(lines.get(first))) {
      first++;
    }
    if (first == lines.size()) {
      throw new AltimetryException("it has no line with an angle and a value");
    }
    if (first > 0 && LAST_CELL_IS_NUMBER.matcher(lines.get(first - 1).text()).find()) {
      // No heading is a number, so this is a row with a faulty angle.
      first--;
    }
    List<Row> rows = new ArrayList<>(rows(lines.subList(first, lines.size())));
    requireOneDecimalMark(rows);
    int angle = first > 0 ? angleColumn(lines.get(first - 1)) : 0;
    rows.sort(Comparator.comparingDouble(row -> row.number(angle)));
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i).number(angle) == rows.get(i - 1).number(angle)) {
        throw rows.get(i)
            .line()
            .error("line " + rows.get(i - 1).line().number() + " has its angle");
      }
    }
    return AngleTable.of(
        rows.stream().mapToDouble(row -> row.number(angle)).toArray(),
        rows.stream().mapToDouble(row -> row.number(1 - angle)).toArray());
  }

  /** A title may start or end with a number, but has words; a mistyped first row has none. */
  private static boolean isData(Line line) {
    String text = line.text();
    boolean starts = STARTS_WITH_NUMBER.matcher(text).lookingAt();
    return WORD.matcher(text).find()
        ? starts && CELL_BEFORE_WORDS.matcher(text).lookingAt()
        : starts || ENDS_WITH_NUMBER.matcher(text).find();
  }

  /** The rows under the first separator that gives two numbers on every line. */
  private static List<Row> rows(List<Line> lines) {
    int furthest = 0;
    for (Pattern separator : SEPARATORS) {
      List<Row> rows =
          lines.stream()
              .map(line -> row(line, separator))
              .takeWhile(Optional::isPresent)
              .map(Optional::orElseThrow)
              .toList();
      if (rows.size() == lines.size()) {
        return rows;
      }
      furthest = Math.max(furthest, rows.size());
    }
    throw lines
        .get(furthest)
        .error(
            "expected two numbers, an angle and a value; decimal commas need a semicolon, a tab or"
                + " a space between the columns");
  }

  private static Optional<Row> row(Line line, Pattern separator) {
    List<String> cells = cells(line, separator);
    // Remarks may follow, but a third number would leave it open which two are meant.
    boolean fits =
        cells.size() >= 2
            && cells.stream().limit(2).allMatch(cell -> Decimal.parse(cell).isPresent())
            && cells.stream().skip(2).allMatch(cell -> WORD.matcher(cell).lookingAt());
    return fits ? Optional.of(new Row(line, cells.subList(0, 2))) : Optional.empty();
  }

  /** The cells that are not empty. A separator between double quotes belongs to its cell. */
  private static List<String> cells(Line line, Pattern separator) {
    List<String> cells = new ArrayList<>();
    String open = "";
    for (String piece : separator.split(line.text(), -1)) {
      String cell = open + piece;
      boolean inQuotes = cell.chars().filter(c -> c == '"').count() % 2 == 1;
      open = inQuotes ? cell + (separator.pattern().equals(",") ? "," : " ") : "";
      if (!inQuotes && !Decimal.unwrap(cell).isEmpty()) {
        cells.add(Decimal.unwrap(cell));
      }
    }
    return open.isEmpty() ? cells : List.of();
  }

  /** A comma is a decimal mark only if no point is, and if it cannot always be one of thousands. */
  private static void requireOneDecimalMark(List<Row> rows) {
    Optional<Row> withComma =
        rows.stream().filter(row -> String.join("", row.cells()).contains(",")).findFirst();
    if (withComma.isEmpty()) {
      return;
    }
    List<String> cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
    if (cells.stream().anyMatch(cell -> cell.contains("."))
        || cells.stream().filter(cell -> cell.contains(",")).allMatch(Decimal::mayBeGrouped)) {
      throw withComma
          .get()
          .line()
          .error("the comma may mark decimals or thousands; use decimal points throughout");
    }
  }

  /** The first, unless the headings say otherwise. Headings that state another unit are refused. */
  private static int angleColumn(Line headings) {
    Line lower = new Line(headings.number(), headings.text().toLowerCase(Locale.ROOT));
    for (Pattern separator : SEPARATORS) {
      List<String> names = cells(lower, separator);
      if (names.size() == 2 || (names.size() > 2 && !separator.matcher(" ").matches())) {
        if (OTHER_UNIT.matcher(lower.text()).find()) {
          throw headings.error("angles must be in degrees, and values linear rather than in dB");
        }
        boolean swapped =
            ANGLE_NAME.matcher(names.get(1)).find()
                && names.get(0).matches(".*(weight|value|gain|sigma|pattern|factor).*")
                && !ANGLE_NAME.matcher(names.get(0)).find();
        return swapped ? 1 : 0;
      }
    }
    return 0;
  }
}
