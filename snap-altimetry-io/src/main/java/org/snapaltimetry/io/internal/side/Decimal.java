package org.snapaltimetry.io.internal.side;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** A number as people write it: with a decimal point or comma, and perhaps in quotes. */
final class Decimal {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eEdD][+-]?\\d{1,3})?");
  private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern WRAPPING = Pattern.compile("^[\\s\"']++|[\\s\"'\\u00b0]++$");

  private Decimal() {}

  static OptionalDouble parse(String cell) {
    String text = unwrap(cell);
    return NUMBER.matcher(text).matches()
        ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.').replaceAll("[dD]", "e")))
        : OptionalDouble.empty();
  }

  /** Whether the comma could as well separate thousands, as in 1,250. */
  static boolean mayBeGrouped(String cell) {
    return GROUPED.matcher(unwrap(cell)).matches();
  }

  /** Without the spaces and quotes around it, or a degree sign. */
  static String unwrap(String cell) {
    return WRAPPING.matcher(cell).replaceAll("");
  }
}
