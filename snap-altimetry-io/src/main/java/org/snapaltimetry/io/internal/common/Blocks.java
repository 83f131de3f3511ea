package org.snapaltimetry.io.internal.common;

import java.io.IOException;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Progress;

/** Walks through a track in order, in blocks of bounded memory. */
public final class Blocks {
  private static final int MAX_RECORDS = 2048;
  private static final long MAX_BYTES = 32 << 20;

  /** Takes every field of the records that start at {@code first}. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int first, Table records) throws IOException;
  }

  private Blocks() {}

  public static void forEach(Track track, Progress progress, Visitor visitor) throws IOException {
    long recordBytes =
        1 + 4 * track.streamed().values().stream().mapToLong(Integer::longValue).sum();
    int step = (int) Math.max(1, Math.min(MAX_RECORDS, MAX_BYTES / recordBytes));
    progress.advanced(0, track.size());
    for (int first = 0; first < track.size(); first += step) {
      int end = Math.min(track.size(), first + step);
      visitor.visit(first, track.records(first, end));
      progress.advanced(end, track.size());
    }
  }
}
