package org.snapaltimetry.io.internal.netcdf;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A shared file in the form that jhdf reads. Closing it leaves the file open. */
final class SharedChannel implements SeekableByteChannel {
  /** jhdf reads the structure a few bytes at a time, and each read is two calls to the system. */
  private static final int AHEAD = 4096;

  private final SharedFile file;
  private final long size;
  private long position;
  private byte[] buffer = new byte[0];
  private long bufferStart;

  SharedChannel(SharedFile file) throws IOException {
    this.file = file;
    this.size = file.size();
  }

  @Override
  public synchronized int read(ByteBuffer into) throws IOException {
    // Never a short read: jhdf would fill the rest of its buffer from the same position again.
    int length = into.remaining();
    if (length > size - position) {
      throw new EOFException();
    }
    if (position < bufferStart || position + length > bufferStart + buffer.length) {
      buffer = file.read(position, (int) Math.min(size - position, Math.max(length, AHEAD)));
      bufferStart = position;
    }
    into.put(buffer, (int) (position - bufferStart), length);
    position += length;
    return length;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = newPosition;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long newSize) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {}
}
