package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;

/** Bytes that any thread may read at any position. */
@FunctionalInterface
interface Bytes {
  /** Reads exactly {@code length} bytes, or throws. */
  void read(long position, byte[] into, int offset, int length) throws IOException;

  default byte[] read(long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    read(position, bytes, 0, length);
    return bytes;
  }

  static Bytes of(byte[] array) {
    return (position, into, offset, length) ->
        System.arraycopy(array, (int) position, into, offset, length);
  }
}
