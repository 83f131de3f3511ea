package org.snapaltimetry.io.internal.locate;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose every read and skip goes through one method. */
abstract class BlockStream extends InputStream {
  @Override
  public abstract int read(byte[] into, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? Byte.toUnsignedInt(one[0]) : -1;
  }
}
