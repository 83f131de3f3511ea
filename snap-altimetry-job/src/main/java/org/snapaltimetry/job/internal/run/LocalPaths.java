package org.snapaltimetry.job.internal.run;

import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;

/** Turns the names that users give into paths of the local file system. */
public final class LocalPaths {
  /** A scheme has two letters or more, so that a Windows drive is none. */
  private static final Pattern ADDRESS = Pattern.compile("(?i)([a-z][a-z0-9+.-]+):/.*");

  private LocalPaths() {}

  /**
   * The path of a name, or of a {@code file:} address.
   *
   * @throws AltimetryException for any other address, which Java would take for a relative path
   */
  public static Path of(String name) {
    Matcher address = ADDRESS.matcher(name);
    if (address.matches() && !address.group(1).equalsIgnoreCase("file")) {
      throw new AltimetryException(
          name + ": only local files are read and written; mount that store, or copy the files");
    }
    try {
      return address.matches() ? Path.of(URI.create(name)) : Path.of(name);
    } catch (IllegalArgumentException e) {
      String encoding = System.getProperty("native.encoding");
      throw new AltimetryException(
          name
              + (Charset.forName(encoding).newEncoder().canEncode(name)
                  ? ": not a valid file name"
                  : ": the locale's encoding, "
                      + encoding
                      + ", cannot spell this name; start Java in a UTF-8 locale, as with LC_ALL=C.UTF-8"),
          e);
    }
  }
}
