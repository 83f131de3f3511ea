package org.snapaltimetry.io.internal.locate;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a file is, going by its first bytes. */
enum Content {
  EARTH_EXPLORER("PRODUCT=\"CS_"),
  NETCDF("CDF[\\x01\\x02\\x05]|\\x89HDF\r\n"),
  ZIP("PK(\\x03\\x04|\\x05\\x06)"),
  GZIP("\\x1f\\x8b"),
  TAR(".{257}ustar"),
  /** In UTF-8, or in UTF-16 with its mark. */
  XML("(\\xef\\xbb\\xbf)?\\s*<|\\xff\\xfe<|\\xfe\\xff\\x00<"),
  OTHER("");

  /** How many bytes tell the contents apart. */
  static final int HEAD_SIZE = 512;

  private final Pattern start;

  Content(String start) {
    this.start = Pattern.compile(start, Pattern.DOTALL);
  }

  static Content of(Path file) throws IOException {
    return ofHead(head(file));
  }

  static Content ofHead(String head) {
    for (Content content : values()) {
      if (content.start.matcher(head).lookingAt()) {
        return content;
      }
    }
    return OTHER;
  }

  /** The first bytes of a file, one character each. */
  static String head(Path file) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      return head(in);
    }
  }

  static String head(InputStream in) throws IOException {
    return new String(in.readNBytes(HEAD_SIZE), StandardCharsets.ISO_8859_1);
  }

  boolean isData() {
    return this == EARTH_EXPLORER || this == NETCDF;
  }

  boolean isArchive() {
    return this == ZIP || this == GZIP || this == TAR;
  }
}
