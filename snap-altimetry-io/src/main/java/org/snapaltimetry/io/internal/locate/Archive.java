package org.snapaltimetry.io.internal.locate;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.files.Messages;

/** Walks through the files of a zip, a tar, a gzipped tar or one gzipped file. */
final class Archive {
  /** The most that an archive may unpack to. The longest track, of bursts, takes 16.4 GB. */
  static final long MAX_BYTES = 20_000_000_000L;

  static final int BUFFER_SIZE = 1 << 16;

  /** What to do with each file. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Reads as much of a file as it needs, and tells whether to go on to the next.
     *
     * @param size in bytes, or -1 where only unpacking tells
     */
    boolean visit(String path, long size, InputStream content) throws IOException;
  }

  private Archive() {}

  /**
   * Visits the files in order. The checksum of a zip's file is verified when it is read to its end,
   * that of a gzipped archive when every file has been visited.
   *
   * @param maxBytes how much may be decompressed on the way
   */
  static void walk(Path file, long maxBytes, Visitor visitor) throws IOException {
    try {
      Content content = Content.of(file);
      if (content == Content.ZIP) {
        walkZip(file, maxBytes, visitor);
        return;
      }
      try (InputStream raw = new FileInputStream(file.toFile());
          InputStream plain =
              content == Content.GZIP ? new GZIPInputStream(raw, BUFFER_SIZE) : raw) {
        walkStream(file, limited(plain, 0, maxBytes), visitor);
      }
    } catch (EOFException e) {
      throw new AltimetryException("the archive is truncated", e);
    } catch (ZipException | IllegalArgumentException e) {
      throw new AltimetryException(
          "the archive is damaged or truncated (" + Messages.reason(e) + ")", e);
    }
  }

  static AltimetryException tooBig(long maxBytes) {
    return new AltimetryException("it unpacks to more than " + maxBytes / 1_000_000 + " MB");
  }

  private static BoundedInputStream limited(InputStream in, long spent, long maxBytes)
      throws IOException {
    return BoundedInputStream.builder()
        .setInputStream(in)
        .setMaxCount(maxBytes - spent + 1)
        .setOnMaxCount(
            (max, count) -> {
              throw tooBig(maxBytes);
            })
        .get();
  }

  private static void walkStream(Path file, InputStream plain, Visitor visitor) throws IOException {
    InputStream in = new BufferedInputStream(plain, BUFFER_SIZE);
    in.mark(Content.HEAD_SIZE);
    boolean isTar = Content.ofHead(Content.head(in)) == Content.TAR;
    in.reset();
    boolean finished =
        isTar
            ? TarMembers.walk(in, visitor)
            : visitor.visit(
                Names.withoutExtension(Folders.name(file)), -1, CloseShieldInputStream.wrap(in));
    if (finished) {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static void walkZip(Path file, long maxBytes, Visitor visitor) throws IOException {
    long spent = 0;
    try (Zip zip = Zip.open(file)) {
      for (ZipEntry entry : zip.entries()) {
        if (!entry.isDirectory()) {
          try (BoundedInputStream in = limited(new Verified(zip, entry), spent, maxBytes)) {
            if (!visitor.visit(entry.getName(), entry.getSize(), in)) {
              return;
            }
            spent += in.getCount();
          }
        }
      }
    }
  }

  /** A zip's file that is checked as it is read, which neither reader does. */
  private static final class Verified extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    Verified(Zip zip, ZipEntry entry) throws IOException {
      super(zip.contents().of(entry), new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = super.read(into, offset, length);
      count += Math.max(read, 0);
      if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException("wrong checksum or size");
      }
      return read;
    }
  }
}
