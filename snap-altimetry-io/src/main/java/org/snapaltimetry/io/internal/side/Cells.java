package org.snapaltimetry.io.internal.side;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** What a table's cell holds, as people write it: a number, a time or the words of a heading. */
final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eEdD][+-]?\\d{1,3})?");
  private static final Pattern TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:[\\d:.,+Z-]*)?");
  private static final Pattern NUMBER_START = Pattern.compile("[^\\p{L}\\d]*+\\d");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WRAPPING = Pattern.compile("^[\\s\"']++|[\\s\"'\\u00b0]++$");

  /** In camelCase, and before a unit that is joined on. */
  private static final Pattern WORD_START =
      Pattern.compile(
          "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L}{3})(?<![mM])(?=(?i:m?rad|deg|dbi?)(?!\\p{L}))");

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d%]+");

  private Cells() {}

  /** With a decimal point or comma. */
  static OptionalDouble number(String cell) {
    return isNumber(cell)
        ? OptionalDouble.of(
            Double.parseDouble(cell.replace(',', '.').replace('d', 'e').replace('D', 'e')))
        : OptionalDouble.empty();
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  /** Whether it is a number or a time. */
  static boolean isValue(String cell) {
    return isNumber(cell) || TIME.matcher(cell).matches();
  }

  /** Whether a digit comes before any letter. */
  static boolean startsWithNumber(String text) {
    return NUMBER_START.matcher(text).lookingAt();
  }

  /** Without the spaces and quotes around it, or a degree sign. */
  static String unwrap(String cell) {
    return WRAPPING.matcher(cell).replaceAll("");
  }

  /** In lower case: {@code gaindB} and {@code Gain (dB)} both have the words gain and db. */
  static List<String> words(String heading) {
    String parted = WORD_START.matcher(heading.replace("dB", " db")).replaceAll(" ");
    return Arrays.stream(BETWEEN_WORDS.split(parted.toLowerCase(Locale.ROOT), -1))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /**
   * Refuses a number such as 1,250 unless other commas show that they mark decimals and no point
   * does; and one such as 1.250 beside decimal commas.
   */
  static void requireClearMarks(List<Row> rows) {
    List<String> commas = numbersWith(',', rows);
    if (commas.isEmpty()) {
      return;
    }
    boolean commasAreClear =
        numbersWith('.', rows).isEmpty()
            && !commas.stream().allMatch(cell -> GROUPED.matcher(cell).matches());
    for (Row row : commasAreClear ? List.<Row>of() : rows) {
      for (String cell : row.cells()) {
        if (GROUPED.matcher(cell).matches()) {
          throw row.error(
              "the mark in "
                  + cell
                  + " may be of decimals or thousands; use decimal points throughout");
        }
      }
    }
  }

  private static List<String> numbersWith(char mark, List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.indexOf(mark) >= 0 && isNumber(cell))
        .toList();
  }
}
