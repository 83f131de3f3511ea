package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;

/**
 * Neighbouring small variables in the long records of a classic file. Read one by one they would
 * cost a seek for each value, so they are gathered in one pass and kept until released.
 */
final class RecordColumns {
  private static final int MAX_BYTES = 64 << 20;

  private final Bytes file;
  private final long start;
  private final long stride;
  private final int records;
  private int width;
  private byte[] gathered = new byte[0];

  RecordColumns(Bytes file, long start, long stride, int records) {
    this.file = file;
    this.start = start;
    this.stride = stride;
    this.records = records;
  }

  /** Takes in a variable if it follows the others directly and there is room for it. */
  boolean extendTo(long variableStart, int rowBytes) {
    long end = variableStart - start + rowBytes;
    if (variableStart != start + ClassicFormat.padded(width) || end * records > MAX_BYTES) {
      return false;
    }
    width = (int) end;
    return true;
  }

  Rows rows(long variableStart, int rowBytes) {
    return (from, to, into) ->
        Rows.strided(Bytes.of(gather()), variableStart - start, rowBytes, width)
            .read(from, to, into);
  }

  synchronized void release() {
    gathered = new byte[0];
  }

  private synchronized byte[] gather() throws IOException {
    if (gathered.length == 0) {
      byte[] all = new byte[width * records];
      Rows.strided(file, start, width, stride).read(0, records, all);
      gathered = all;
    }
    return gathered;
  }
}
