package org.snapaltimetry.io.internal.rads;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.snapaltimetry.io.internal.files.Checksums;

/**
 * A checksum in a file's first attribute, of all the bytes after it. It shows that nobody has added
 * to the file or changed it, so that nothing is lost when the file is written anew.
 */
final class Seal {
  static final String ATTRIBUTE = "sha256_of_rest";

  /** What the attribute holds until the file is complete. */
  static final String BLANK = "-".repeat(64);

  /** Only the dimensions come before the first attribute. */
  private static final int WITHIN_BYTES = 512;

  private Seal() {}

  static void apply(Path path) throws IOException {
    int at = start(path).indexOf(BLANK);
    byte[] digest = digestAfter(path, at).getBytes(StandardCharsets.US_ASCII);
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.seek(at);
      file.write(digest);
    }
  }

  static boolean isIntact(Path path, String stated) throws IOException {
    int at = start(path).indexOf(stated);
    return at >= 0 && digestAfter(path, at).equals(stated);
  }

  private static String start(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return new String(in.readNBytes(WITHIN_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  private static String digestAfter(Path path, int at) throws IOException {
    MessageDigest digest = Checksums.sha256();
    try (InputStream in = Files.newInputStream(path)) {
      in.readNBytes(at + BLANK.length());
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
