package org.snapaltimetry.io.internal.side;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.files.Messages;

/** Reads a small text file: in the encoding that its byte-order mark names, else in UTF-8. */
public final class TextFile {
  /** What stands for bytes that are not of the encoding. */
  public static final char UNREADABLE = '\ufffd';

  static final int MAX_BYTES = 2_000_000;

  private static final int MAX_LINE_LENGTH = 2000;
  private static final int SHOWN_LENGTH = 60;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x1a]");
  private static final Pattern DASHES = Pattern.compile("[\\u2010-\\u2015\\u2212]");
  private static final Pattern SUPERSCRIPTS =
      Pattern.compile("[\\u00b2\\u00b3\\u00b9\\u2070-\\u207f]");

  /** A spreadsheet's error, such as #N/A, #DIV/0! or ####, is a faulty cell and not a comment. */
  private static final String HASH =
      "#(?!N/?[ABDV]\\b|[\\p{Lu}\\u00a1\\u00bf][\\p{Lu}/0]+[!?]|#+[,;|\\t]\"?[-\\d])";

  private static final Pattern COMMENT_LINE =
      Pattern.compile("\\s*(?:%|!|//|\"?" + HASH + ")#*\\s*");
  private static final Pattern COMMENT_AT_END =
      Pattern.compile("((?:[^\"\\s]++|\"[^\"]*+\"|\\s(?!" + HASH + "))*+)\\s");

  /** A line, numbered from 1: the text of a comment, or else what comes before any comment. */
  record Line(int number, String text, boolean isComment) {
    AltimetryException error(String cause) {
      String shown = text.length() > SHOWN_LENGTH ? text.substring(0, SHOWN_LENGTH) + "..." : text;
      String remedy = text.indexOf(UNREADABLE) < 0 ? "" : "; save the file as UTF-8";
      return new AltimetryException(
          "line " + number + " (" + Messages.plain(shown) + "): " + cause + remedy);
    }
  }

  private TextFile() {}

  /** The text without its byte-order mark. */
  public static Reader reader(byte[] bytes) throws IOException {
    BOMInputStream in =
        BOMInputStream.builder()
            .setInputStream(new ByteArrayInputStream(bytes))
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    return new InputStreamReader(in, Objects.requireNonNullElse(in.getBOMCharsetName(), "UTF-8"));
  }

  /** All that {@link #reader} gives. */
  public static String decode(byte[] bytes) {
    try (Reader text = reader(bytes)) {
      return IOUtils.toString(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole file, unless it is too large. */
  public static byte[] bytes(Path file, int maxBytes) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      byte[] bytes = in.readNBytes(maxBytes + 1);
      if (bytes.length > maxBytes) {
        throw new AltimetryException("it is larger than " + maxBytes / 1_000_000 + " MB");
      }
      return bytes;
    }
  }

  /** The lines that hold something, with typographic spaces, digits and minus signs made plain. */
  static List<Line> lines(Path file, int maxBytes) throws IOException {
    String text = decode(bytes(file, maxBytes));
    if (text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
      throw new AltimetryException("it is not a text file in UTF-8; save it as CSV or plain text");
    }
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (String raw : text.split("\\R", -1)) {
      number++;
      if (raw.length() > MAX_LINE_LENGTH) {
        throw new Line(number, raw, false).error("longer than " + MAX_LINE_LENGTH + " characters");
      }
      Line line = line(number, plain(raw));
      if (!line.text.isBlank()) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static Line line(int number, String text) {
    Matcher comment = COMMENT_LINE.matcher(text);
    if (comment.lookingAt()) {
      return new Line(number, text.substring(comment.end()).stripTrailing(), true);
    }
    Matcher before = COMMENT_AT_END.matcher(text);
    boolean cut = text.indexOf('#') >= 0 && before.lookingAt();
    return new Line(number, (cut ? before.group(1) : text).stripTrailing(), false);
  }

  private static String plain(String line) {
    // A superscript would otherwise become a digit of the number before it.
    String marked = SUPERSCRIPTS.matcher(line).replaceAll("^");
    String normal = Normalizer.normalize(marked, Normalizer.Form.NFKC);
    return DASHES.matcher(INVISIBLE.matcher(normal).replaceAll("")).replaceAll("-");
  }
}
