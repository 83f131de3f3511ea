package org.snapaltimetry.io.internal.locate;

import java.io.IOException;
import java.io.InputStream;

/** A stream that refuses to give more bytes than a budget has left. */
final class LimitedStream extends BlockStream {
  /** The bytes that all the streams of one archive may give. */
  static final class Budget {
    private final long maxBytes;
    private long spent;

    Budget(long maxBytes) {
      this.maxBytes = maxBytes;
    }
  }

  private final InputStream source;
  private final Budget budget;

  LimitedStream(InputStream source, Budget budget) {
    this.source = source;
    this.budget = budget;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = source.read(into, offset, length);
    budget.spent += Math.max(read, 0);
    if (budget.spent > budget.maxBytes) {
      throw Archive.tooBig(budget.maxBytes);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
