package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;

/** The stored bytes of a variable, by index along its first dimension. Thread-safe. */
@FunctionalInterface
interface Rows {
  /** Rows further apart than this, in bytes, are not worth reading together. */
  int LONG_STRIDE = 2048;

  /** Bytes are decoded in pieces that stay in the processor's cache. */
  int PIECE_BYTES = 1 << 16;

  /** Takes some rows, whose bytes last only as long as the call. */
  @FunctionalInterface
  interface Piece {
    void take(StoredValues values, int firstRow, int rows);
  }

  /** Puts rows {@code from} (inclusive) to {@code to} (exclusive) at the start of the array. */
  void read(int from, int to, byte[] into) throws IOException;

  /** Hands a range over in order. A row has {@code rowBytes}, in values of {@code size} bytes. */
  default void inPieces(int from, int to, int rowBytes, int size, Piece piece) throws IOException {
    int rowsPerPiece = Math.min(to - from, Math.max(1, PIECE_BYTES / rowBytes));
    byte[] bytes = new byte[rowsPerPiece * rowBytes];
    for (int row = from; row < to; row += rowsPerPiece) {
      int count = Math.min(rowsPerPiece, to - row);
      read(row, row + count, bytes);
      piece.take(StoredValues.plain(bytes, 0, size), row, count);
    }
  }

  /** Fills the array with one value, which starts {@code at} bytes into a row. */
  default void readValue(int row, int at, int rowBytes, byte[] value) throws IOException {
    byte[] whole = new byte[rowBytes];
    read(row, row + 1, whole);
    System.arraycopy(whole, at, value, 0, value.length);
  }

  /** Frees what was cached. Reading may go on. */
  default void release() {}

  /** Rows of {@code rowBytes} that start {@code stride} bytes apart. */
  static Rows strided(Bytes bytes, long start, int rowBytes, long stride) {
    int rowsPerRead = stride > LONG_STRIDE ? 1 : 256;
    return new Rows() {
      @Override
      public void readValue(int row, int at, int length, byte[] value) throws IOException {
        bytes.read(start + row * stride + at, value, 0, value.length);
      }

      @Override
      public void read(int from, int to, byte[] into) throws IOException {
        if (stride == rowBytes) {
          bytes.read(start + from * stride, into, 0, (to - from) * rowBytes);
          return;
        }
        byte[] run = new byte[(int) ((rowsPerRead - 1) * stride + rowBytes)];
        for (int first = from; first < to; first += rowsPerRead) {
          int count = Math.min(rowsPerRead, to - first);
          bytes.read(start + first * stride, run, 0, (int) ((count - 1) * stride + rowBytes));
          for (int i = 0; i < count; i++) {
            System.arraycopy(
                run, (int) (i * stride), into, (first - from + i) * rowBytes, rowBytes);
          }
        }
      }
    };
  }

  /** Repeats one stored value over the start of an array. */
  static void fill(byte[] into, int length, byte[] value) {
    for (int i = 0; i < length; i++) {
      into[i] = value[i % value.length];
    }
  }
}
