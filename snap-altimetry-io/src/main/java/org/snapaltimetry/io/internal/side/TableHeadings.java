package org.snapaltimetry.io.internal.side;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells from a table's headings which of its two columns is the argument. */
final class TableHeadings {
  /** A title such as "Gain against angle" names the columns, but not in their order. */
  private static final Pattern AGAINST = Pattern.compile("vs|versus|against|by|of|per|over");

  private TableHeadings() {}

  /**
   * Whether the argument comes second. Headings that state another unit are refused, and so are
   * unknown ones over numbers that could be read either way.
   *
   * @param rows of two numbers each
   */
  static boolean areSwapped(Row headings, Separator separator, Columns columns, List<Row> rows) {
    boolean phrase = separator == Separator.SPACES && headings.cells().size() > 2;
    boolean named = columns.areNamedIn(headings);
    if (phrase && !named) {
      return false;
    }
    if (Columns.find(columns.otherUnit, headings) >= 0) {
      throw headings.error(columns.units);
    }
    int argument = Columns.find(columns.argumentName, headings);
    int value = Columns.find(columns.valueName, headings);
    if (phrase && (argument < value || Columns.find(AGAINST, headings) >= 0)) {
      return false;
    }
    // Of two words between spaces, either may be all that a title says.
    if (!phrase && argument >= 0 && (named || separator != Separator.SPACES)) {
      return argument == 1;
    }
    if (argument == 0 || (argument < 0 && value == 1) || speakForThemselves(rows)) {
      return false;
    }
    throw headings.error(
        ("which column is the " + columns.argument + "? Head them " + columns.headings)
            + ", or start a title with #");
  }

  /** Only an argument is negative; and it rises, where a weight falls away from the middle. */
  private static boolean speakForThemselves(List<Row> rows) {
    return rows.stream().anyMatch(row -> TableFile.number(row, 0) < 0)
        || (rises(rows, 0) && !rises(rows, 1));
  }

  private static boolean rises(List<Row> rows, int column) {
    return IntStream.range(1, rows.size())
        .allMatch(
            i -> TableFile.number(rows.get(i), column) > TableFile.number(rows.get(i - 1), column));
  }
}
