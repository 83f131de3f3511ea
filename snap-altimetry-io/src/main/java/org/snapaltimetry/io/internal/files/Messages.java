package org.snapaltimetry.io.internal.files;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.regex.Pattern;

/** One-line messages about files. */
public final class Messages {
  private static final int MAX_QUOTED = 200;

  /** With the marks of byte order, and those that turn the direction of what follows. */
  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u206f\\ufeff]+");

  private Messages() {}

  /** Text on one line, with nothing that steers a terminal. Joiners stay: they are spelling. */
  public static String oneLine(String text) {
    return CONTROLS.matcher(text).replaceAll(" ").strip();
  }

  /** Text from a file, made short and harmless to a terminal. */
  public static String plain(String text) {
    String clean = oneLine(text);
    return clean.length() > MAX_QUOTED ? clean.substring(0, MAX_QUOTED) + "..." : clean;
  }

  /** Why an operation failed, without the path that the JDK puts in its messages. */
  public static String reason(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String text =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return text == null ? failure.getClass().getSimpleName() : plain(text);
  }
}
