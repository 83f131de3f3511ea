package org.snapaltimetry.io.internal.side;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.side.TextFile.Line;

/** What stands between a table's columns. Of two that fit equally, the earlier is taken. */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  /** So many of the last lines decide, since titles come first. */
  private static final int SAMPLE = 50;

  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern UNIT = Pattern.compile("(?<=[^ \\d]) ?[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern SPACED_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) (\\d\\d:)");

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  /** The one that gives the most numbers and times, and the fewest cells that only start as one. */
  static Separator of(List<Line> lines) {
    List<Line> sample = lines.subList(Math.max(0, lines.size() - SAMPLE), lines.size());
    Separator best = SEMICOLON;
    int bestScore = Integer.MIN_VALUE;
    for (Separator separator : values()) {
      int score =
          sample.stream()
              .flatMap(line -> separator.cells(line).stream())
              .mapToInt(cell -> Cells.isValue(cell) ? 1 : Cells.startsWithNumber(cell) ? -1 : 0)
              .sum();
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  /** The cells of a line by itself; none if it leaves a quote open. */
  List<String> cells(Line line) {
    try {
      return rows(List.of(line)).get(0).cells();
    } catch (AltimetryException openQuote) {
      return List.of();
    }
  }

  List<Row> rows(List<Line> lines) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(character)
            .setIgnoreSurroundingSpaces(this != TAB && this != SPACES)
            .setTrailingData(true)
            .get();
    String text = lines.stream().map(this::prepared).collect(Collectors.joining("\n", "", "\n"));
    List<Row> rows = new ArrayList<>();
    int next = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (Iterator<CSVRecord> records = parser.iterator(); records.hasNext(); ) {
        List<String> cells = new ArrayList<>();
        records.next().forEach(cell -> cells.add(Cells.unwrap(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        int end = (int) parser.getCurrentLineNumber();
        // A cell may wrap, but two stray quotes must not swallow the rows between them.
        if (lines.subList(next + 1, end).stream().anyMatch(l -> Cells.startsWithNumber(l.text()))) {
          throw lines.get(next).error("a quote is not closed");
        }
        rows.add(new Row(lines.get(next), cells));
        next = end;
      }
    } catch (IOException | UncheckedIOException e) {
      AltimetryException error = lines.get(next).error("a quote is not closed");
      error.initCause(e);
      throw error;
    }
    return rows;
  }

  /** Blanks do not part a time of day from its date, or a unit from its heading. */
  private String prepared(Line line) {
    if (this != SPACES) {
      return line.text();
    }
    String text = BLANKS.matcher(line.text().strip()).replaceAll(" ");
    return UNIT.matcher(SPACED_TIME.matcher(text).replaceAll("$1T$2"))
        .replaceAll(unit -> Matcher.quoteReplacement(unit.group().replace(' ', '_')));
  }
}
