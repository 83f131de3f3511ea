package org.snapaltimetry.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Pattern;

/** Results to one stream; warnings, errors and progress to the other. No escape gets through. */
final class Terminal {
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusLength;

  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  static Terminal standard() {
    // Java cannot tell whether stderr is a terminal; the Unix launcher can.
    String stated = System.getProperty("altimetry.terminal");
    Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return new Terminal(
        new PrintWriter(System.out, true, charset),
        new PrintWriter(System.err, true, charset),
        Boolean.parseBoolean(stated));
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  boolean isInteractive() {
    return interactive;
  }

  /** A line of results. */
  synchronized void print(String line) {
    clearStatus();
    out.println(plain(line));
  }

  /** A labelled line of results. */
  void print(String label, String text) {
    print(format("%-16s %s", label, text));
  }

  void warn(String warning) {
    note("warning: " + Catalogue.inCommandLineTerms(warning));
  }

  void error(String message) {
    note("error: " + Catalogue.inCommandLineTerms(message));
  }

  synchronized void note(String line) {
    clearStatus();
    err.println(plain(line));
  }

  /** A line that the next one replaces. */
  synchronized void status(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, statusLength - line.length())));
    err.flush();
    statusLength = line.length();
  }

  private void clearStatus() {
    if (statusLength > 0) {
      err.print("\r" + " ".repeat(statusLength) + "\r");
      err.flush();
      statusLength = 0;
    }
  }

  /** Numbers with a decimal point in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String plain(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}
