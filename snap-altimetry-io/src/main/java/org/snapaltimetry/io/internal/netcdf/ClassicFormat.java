package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The header of a classic netCDF file: CDF-1, CDF-2 (64-bit offset) or CDF-5 (64-bit data). */
final class ClassicFormat implements Format {
  static final int DIMENSIONS = 10;
  static final int VARIABLES = 11;
  static final int ATTRIBUTES = 12;

  private static final int MAX_HEADER_BYTES = 8 << 20;
  private static final int MAX_RANK = 32;

  /** A larger size does not fit in the header before CDF-5. */
  private static final long MAX_STATED_BYTES = 0xffff_fffcL;

  /** A file that was made in memory can be filled up with zeros to a multiple of this. */
  private static final int PAGE_BYTES = 512;

  private static final String DAMAGED = "its netCDF header is damaged";

  private final SharedFile file;
  private final long fileSize;
  private final int version;
  private final NcAttributes attributes;
  private final Map<String, Stored> variables = new LinkedHashMap<>();
  private final List<RecordColumns> columns = new ArrayList<>();
  private ByteBuffer header = ByteBuffer.allocate(0);

  /** A variable's entry. Its first dimension has length 0 if it is the record dimension. */
  private record Entry(
      String name,
      List<Stored.Dimension> shape,
      NcAttributes attributes,
      NcType type,
      long statedBytes,
      long start) {
    boolean isRecord() {
      return !shape.isEmpty() && shape.get(0).length() == 0;
    }

    long rowBytes() {
      return shape.stream()
          .skip(1)
          .mapToLong(Stored.Dimension::length)
          .reduce(type.size(), Math::multiplyExact);
    }
  }

  ClassicFormat(SharedFile file) throws IOException {
    this.file = file;
    fileSize = file.size();
    version = take(4).get(3);
    require(version == 1 || version == 2 || version == 5);
    long records = number(version == 5);
    List<Stored.Dimension> dimensions = new ArrayList<>();
    for (int left = listLength(DIMENSIONS); left > 0; left--) {
      dimensions.add(new Stored.Dimension(name(), count()));
    }
    attributes = attributeList();
    List<Entry> entries = new ArrayList<>();
    for (int left = listLength(VARIABLES); left > 0; left--) {
      entries.add(entry(dimensions));
    }
    place(entries, records);
  }

  @Override
  public NcAttributes attributes() {
    return attributes;
  }

  @Override
  public Set<String> names() {
    return variables.keySet();
  }

  @Override
  public Optional<Stored> variable(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  @Override
  public void release() {
    columns.forEach(RecordColumns::release);
  }

  static long padded(long bytes) {
    return (bytes + 3) & ~3L;
  }

  private void place(List<Entry> entries, long statedRecords) throws IOException {
    List<Entry> inRecord = entries.stream().filter(Entry::isRecord).toList();
    long recordBytes =
        inRecord.size() == 1
            ? inRecord.get(0).rowBytes()
            : inRecord.stream().mapToLong(e -> padded(e.rowBytes())).reduce(0, Math::addExact);
    long records = statedRecords;
    if (records == -1) { // Written as a stream, with no count.
      records = inRecord.isEmpty() ? 0 : (fileSize - inRecord.get(0).start()) / recordBytes;
    }
    require(records >= 0 && records <= Integer.MAX_VALUE);
    long free = header.position();
    long last = free;
    // Fixed variables, then record variables, follow each other without overlap.
    for (Entry entry : entries.stream().sorted(Comparator.comparing(Entry::isRecord)).toList()) {
      List<Stored.Dimension> shape = new ArrayList<>(entry.shape());
      if (entry.isRecord()) {
        shape.set(0, new Stored.Dimension(shape.get(0).name(), (int) records));
      }
      int rows = shape.isEmpty() ? 1 : shape.get(0).length();
      long stride = entry.isRecord() ? recordBytes : entry.rowBytes();
      require(entry.start() >= free);
      requireStatedSize(entry, rows);
      long firstEnd = Math.addExact(entry.start(), entry.rowBytes());
      long end = Math.addExact(firstEnd, Math.multiplyExact(rows - 1, stride));
      if (rows > 0 && end > fileSize) {
        throw NcFile.truncated(fileSize, end);
      }
      free = entry.isRecord() ? firstEnd : end;
      last = rows > 0 ? end : inRecord.get(0).start();
      Stored.Failing<Rows> source = rowsOf(entry, stride, rows);
      variables.put(
          entry.name(),
          new Stored(entry.type(), ByteOrder.BIG_ENDIAN, shape, entry.attributes(), source));
    }
    if (!entries.isEmpty()) {
      requireEnd(padded(last));
    }
  }

  /** The size is redundant, so it tells of a changed type or dimension. Some writers do not pad. */
  private void requireStatedSize(Entry entry, int rows) throws IOException {
    long bytes = Math.multiplyExact(entry.rowBytes(), entry.isRecord() ? 1 : rows);
    boolean clipped = version != 5 && bytes > MAX_STATED_BYTES;
    if (rows > 0 && !clipped && padded(entry.statedBytes()) != padded(bytes)) {
      throw new IOException(
          DAMAGED + ": the size of " + entry.name() + " is not that of its type and dimensions");
    }
  }

  /** Bytes that were put in, as by a transfer in text mode, shift every value after them. */
  private void requireEnd(long end) throws IOException {
    if (fileSize > end) {
      byte[] tail = file.read(end, (int) Math.min(fileSize - end, PAGE_BYTES));
      if (fileSize % PAGE_BYTES != 0 || !Arrays.equals(tail, new byte[tail.length])) {
        throw new IOException(
            ("the file is damaged: it has " + fileSize + " bytes, and its header describes " + end)
                + "; if the rest was only appended, nccopy drops it");
      }
    }
  }

  private Stored.Failing<Rows> rowsOf(Entry entry, long stride, int rows) {
    if (entry.rowBytes() <= Double.BYTES && stride > Rows.LONG_STRIDE) {
      int rowBytes = (int) entry.rowBytes();
      boolean joined =
          !columns.isEmpty() && columns.get(columns.size() - 1).extendTo(entry.start(), rowBytes);
      if (!joined) {
        columns.add(new RecordColumns(file, entry.start(), stride, rows));
      }
      RecordColumns run = columns.get(columns.size() - 1);
      if (joined || run.extendTo(entry.start(), rowBytes)) {
        return () -> run.rows(entry.start(), rowBytes);
      }
    }
    return () -> Rows.strided(file, entry.start(), Math.toIntExact(entry.rowBytes()), stride);
  }

  private Entry entry(List<Stored.Dimension> dimensions) throws IOException {
    String name = name();
    int rank = count();
    require(rank <= MAX_RANK);
    List<Stored.Dimension> shape = new ArrayList<>();
    for (int axis = 0; axis < rank; axis++) {
      int id = count();
      require(id < dimensions.size() && (axis == 0 || dimensions.get(id).length() > 0));
      shape.add(dimensions.get(id));
    }
    NcAttributes own = attributeList();
    NcType type = type();
    long bytes = version == 5 ? number(true) : number(false) & 0xffff_ffffL;
    return new Entry(name, shape, own, type, bytes, number(version != 1));
  }

  private NcAttributes attributeList() throws IOException {
    NcAttributes list = new NcAttributes();
    for (int left = listLength(ATTRIBUTES); left > 0; left--) {
      String name = name();
      NcType type = type();
      ByteBuffer values = take((long) count() * type.size());
      if (type == NcType.CHAR) {
        list.putText(name, values);
      } else {
        list.putNumbers(name, type, values);
      }
    }
    return list;
  }

  private int listLength(int tag) throws IOException {
    long found = number(false);
    int length = count();
    require(found == tag || (found == 0 && length == 0));
    return length;
  }

  private NcType type() throws IOException {
    long code = number(false);
    require(code >= 1 && code <= (version == 5 ? NcType.UINT64 : NcType.DOUBLE).code());
    return List.of(NcType.values()).get((int) code - 1);
  }

  private String name() throws IOException {
    int length = count();
    require(length > 0);
    return StandardCharsets.UTF_8.decode(take(length)).toString();
  }

  private int count() throws IOException {
    long count = number(version == 5);
    require(count >= 0 && count <= Integer.MAX_VALUE);
    return (int) count;
  }

  private long number(boolean wide) throws IOException {
    return wide ? take(8).getLong() : take(4).getInt();
  }

  /** The header's next bytes; their padding is passed over. */
  private ByteBuffer take(long length) throws IOException {
    int start = header.position();
    long end = start + padded(length);
    require(end <= MAX_HEADER_BYTES);
    if (end > fileSize) {
      throw NcFile.truncated(fileSize, end);
    }
    if (end > header.limit()) {
      header = ByteBuffer.wrap(file.read(0, (int) Math.min(fileSize, 2 * end + 32_768)));
    }
    header.position((int) end);
    return header.slice(start, (int) length);
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException(DAMAGED);
    }
  }
}
