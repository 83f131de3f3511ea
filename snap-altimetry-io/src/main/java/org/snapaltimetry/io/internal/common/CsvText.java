package org.snapaltimetry.io.internal.common;

import org.snapaltimetry.io.internal.files.Messages;

/** Text as a CSV cell. */
public final class CsvText {
  private CsvText() {}

  /** One line that no spreadsheet runs as a formula, even one that splits cells at semicolons. */
  public static String cell(String value) {
    String safe = Messages.oneLine(value).replaceAll("(^|;)([ \"\\p{Cf}]*)([=+@-])", "$1'$2$3");
    return safe.matches("[\\w.-]*") ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }
}
