package org.snapaltimetry.io.internal.common;

/** Text as a CSV cell. */
public final class CsvText {
  private CsvText() {}

  /** One line that no spreadsheet runs as a formula, even one that splits cells at semicolons. */
  public static String cell(String value) {
    String line = value.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ").strip();
    String safe = line.replaceAll("(^|;)([ \"]*)([=+@-])", "$1'$2$3");
    return safe.matches("[\\w.-]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
