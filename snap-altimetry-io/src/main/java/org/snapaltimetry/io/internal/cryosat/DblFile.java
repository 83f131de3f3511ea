package org.snapaltimetry.io.internal.cryosat;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.orbit.Node;
import org.snapaltimetry.io.internal.files.OpenInputs;

/**
 * An open Earth Explorer file whose headers agree with its size. It uses no channel, which one
 * interrupted thread would close for all.
 */
final class DblFile implements AutoCloseable {
  static final int MAIN_HEADER_SIZE = 1247;
  static final int SPECIFIC_HEADER_SIZE = 1112;
  static final int DESCRIPTOR_SIZE = 280;

  /** Room for over 200 descriptors; products have about 45. */
  private static final int MAX_HEADER_SIZE = 1 << 16;

  private final RandomAccessFile file;
  private final Runnable release;
  private final ProductId id;
  private final DblLayout layout;
  private final String orbitSource;
  private final boolean idealReceiver;
  private final Optional<Node> node;
  private final long firstRecord;
  private final int records;

  private DblFile(Path path, RandomAccessFile file) throws IOException {
    this.file = file;
    long length = file.length();
    byte[] start = new byte[(int) Math.min(length, MAX_HEADER_SIZE)];
    file.readFully(start);
    String text = new String(start, StandardCharsets.ISO_8859_1);
    id =
        ProductId.in(text.lines().findFirst().orElse(""))
            .orElseThrow(() -> new AltimetryException("its header names no CryoSat-2 product"));
    layout = DblLayout.of(id);
    Matcher source = Pattern.compile("\nVECTOR_SOURCE=\"(\\w*)").matcher(text);
    orbitSource = source.find() ? source.group(1) : "";
    node = StatedNode.in(text);
    idealReceiver = FbrHeaders.IDEAL.matcher(text).find();
    long headers = MAIN_HEADER_SIZE + number(text, "SPH_SIZE");
    // The first descriptor is that of the records.
    firstRecord = number(text, "DS_OFFSET");
    long count = number(text, "NUM_DSR");
    long recordSize = number(text, "DSR_SIZE");
    if (text.startsWith("\r", text.indexOf('\n') - 1)) {
      throw new AltimetryException("it was copied as text, which damages it; fetch it as binary");
    }
    if (recordSize != layout.recordSize()) {
      throw new AltimetryException(
          ("its records have " + recordSize + " bytes, but those of " + id.type())
              + (" Baseline " + id.baseline() + " have " + layout.recordSize()));
    }
    if (firstRecord != headers) {
      throw new AltimetryException("its header is damaged: DS_OFFSET and SPH_SIZE disagree");
    }
    if (count > Track.MAX_RECORDS / DblLayout.BLOCKS) {
      throw new AltimetryException("it has more than " + Track.MAX_RECORDS + " measurements");
    }
    long needed = firstRecord + count * recordSize;
    if (length < needed) {
      throw new AltimetryException("it is truncated: " + length + " of " + needed + " bytes");
    }
    if (length - needed >= recordSize) {
      throw new AltimetryException("it is longer than its header says: " + needed + " bytes");
    }
    records = (int) count;
    release = OpenInputs.hold(path);
  }

  static DblFile open(Path path) throws IOException {
    RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
    try {
      return new DblFile(path, file);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private static long number(String header, String key) {
    Matcher match = Pattern.compile("\n" + key + "=\\+?0*(\\d{1,15})[<\r\n]").matcher(header);
    int first = header.indexOf("\n" + key + "=");
    if (first < 0 || !match.region(first, header.length()).lookingAt()) {
      throw new AltimetryException("its header is truncated or damaged: no valid " + key);
    }
    return Long.parseLong(match.group(1));
  }

  ProductId id() {
    return id;
  }

  boolean hasIdealReceiver() {
    return idealReceiver;
  }

  /** Two letters, such as DP for DORIS precise; empty if not stated. */
  String orbitSource() {
    return orbitSource;
  }

  Optional<Node> node() {
    return node;
  }

  DblLayout layout() {
    return layout;
  }

  int records() {
    return records;
  }

  /** Fills an array with the bytes at an offset in a record. Any thread may call it. */
  synchronized void read(int record, int offset, byte[] into) throws IOException {
    file.seek(firstRecord + (long) record * layout.recordSize() + offset);
    try {
      file.readFully(into);
    } catch (EOFException e) {
      throw new IOException("it was truncated while being read", e);
    }
  }

  @Override
  public synchronized void close() {
    release.run();
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
