package org.snapaltimetry.io.internal.locate;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;

/** Reads the regular files of a ustar, GNU or pax archive. Links and devices are passed over. */
final class Tar {
  private static final int BLOCK = 512;
  private static final int NAME_LENGTH = 100;
  private static final int SIZE = 124;
  private static final int SIZE_LENGTH = 12;
  private static final int CHECKSUM = 148;
  private static final int CHECKSUM_LENGTH = 8;
  private static final int TYPE = 156;
  private static final int MAGIC = 257;
  private static final int PREFIX = 345;
  private static final int PREFIX_LENGTH = 155;
  private static final int MAX_EXTENSION_BYTES = 1 << 16;
  private static final Pattern PAX_PATH = Pattern.compile("(?m)^\\d{1,6} path=(.*)$");
  private static final Pattern PAX_SIZE = Pattern.compile("(?m)^\\d{1,6} size=(\\d{1,18})$");

  private Tar() {}

  /** Whether the end was reached before the visitor had enough. */
  static boolean walk(InputStream in, Archive.Visitor visitor) throws IOException {
    Optional<String> longName = Optional.empty();
    Optional<Long> longSize = Optional.empty();
    long total = 0;
    for (int count = 0; count <= Listing.MAX_MEMBERS; count++) {
      byte[] header = new Part(in, BLOCK).readAllBytes();
      if (header[0] == 0) {
        return true;
      }
      verify(header);
      long size = longSize.orElseGet(() -> size(header));
      String name = longName.orElseGet(() -> name(header));
      longName = Optional.empty();
      longSize = Optional.empty();
      total += Math.min(size, Archive.MAX_BYTES + 1);
      if (total > Archive.MAX_BYTES) {
        throw Archive.tooBig(Archive.MAX_BYTES);
      }
      InputStream content = new Part(in, size);
      switch (header[TYPE]) {
        case 'L' -> longName = Optional.of(extension(content));
        case 'x' -> {
          String records = extension(content);
          longName = find(PAX_PATH, records);
          longSize = find(PAX_SIZE, records).map(Long::valueOf);
        }
        case '0', '7', 0 -> {
          if (!visitor.visit(name, size, content)) {
            return false;
          }
        }
        default -> {}
      }
      content.transferTo(OutputStream.nullOutputStream());
      in.skipNBytes(Math.floorMod(-size, BLOCK));
    }
    throw Listing.tooManyMembers();
  }

  private static void verify(byte[] header) {
    long sum = 0;
    for (int i = 0; i < BLOCK; i++) {
      sum += i >= CHECKSUM && i < CHECKSUM + CHECKSUM_LENGTH ? ' ' : Byte.toUnsignedInt(header[i]);
    }
    if (sum != octal(header, CHECKSUM, CHECKSUM_LENGTH)) {
      throw damaged();
    }
  }

  private static long size(byte[] header) {
    if (header[SIZE] >= 0) {
      return octal(header, SIZE, SIZE_LENGTH);
    }
    // GNU tar writes sizes from 8 GiB in binary.
    long size = ByteBuffer.wrap(header).getLong(SIZE + SIZE_LENGTH - Long.BYTES);
    if (size < 0) {
      throw damaged();
    }
    return size;
  }

  private static String name(byte[] header) {
    String name = text(header, 0, NAME_LENGTH);
    boolean isPosix = text(header, MAGIC, "ustar ".length()).equals("ustar");
    String prefix = isPosix ? text(header, PREFIX, PREFIX_LENGTH) : "";
    return prefix.isEmpty() ? name : prefix + "/" + name;
  }

  private static String extension(InputStream content) throws IOException {
    byte[] bytes = content.readNBytes(MAX_EXTENSION_BYTES);
    return text(bytes, 0, bytes.length);
  }

  private static Optional<String> find(Pattern pattern, String records) {
    Matcher match = pattern.matcher(records);
    return match.find() ? Optional.of(match.group(1)) : Optional.empty();
  }

  private static long octal(byte[] header, int offset, int length) {
    String digits = text(header, offset, length).strip();
    if (!digits.matches("[0-7]*")) {
      throw damaged();
    }
    return Long.parseLong("0" + digits, 8);
  }

  private static String text(byte[] bytes, int offset, int maxLength) {
    int length = 0;
    while (length < maxLength && bytes[offset + length] != 0) {
      length++;
    }
    return new String(bytes, offset, length, StandardCharsets.UTF_8);
  }

  private static AltimetryException damaged() {
    return new AltimetryException("the archive is damaged (invalid tar header)");
  }

  /** The next bytes of a stream, which closing this leaves open. */
  static final class Part extends BlockStream {
    private static final long ALL = Long.MAX_VALUE;

    private final InputStream source;
    private final long size;
    private long position;

    /** All that is left. */
    Part(InputStream source) {
      this(source, ALL);
    }

    private Part(InputStream source, long size) {
      this.source = source;
      this.size = size;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (position == size) {
        return length == 0 ? 0 : -1;
      }
      int read = source.read(into, offset, (int) Math.min(length, size - position));
      if (read < 0 && size != ALL) {
        throw new EOFException();
      }
      position += Math.max(read, 0);
      return read;
    }
  }
}
