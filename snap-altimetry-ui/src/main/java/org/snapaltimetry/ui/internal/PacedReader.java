package org.snapaltimetry.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Progress;

/**
 * Reads a track in pieces of about half a second and reports after each, so that the progress bar
 * moves and Cancel acts soon, however slow the options are. For one thread.
 */
final class PacedReader implements LazyTrack.Reader {
  private static final long PIECE_NANOS = 500_000_000;

  private final Track track;
  private final Progress progress;
  private int piece = Runtime.getRuntime().availableProcessors();

  private PacedReader(Track track, Progress progress) {
    this.track = track;
    this.progress = progress;
  }

  static Track around(Track track, Progress progress) {
    return new LazyTrack(
        track.header(),
        track.columns(),
        track.streamed(),
        new PacedReader(track, progress),
        track::close);
  }

  @Override
  public Table read(int from, int to) {
    List<Table> pieces = new ArrayList<>();
    int first = from;
    do {
      int end = Math.min(to, first + piece);
      long start = System.nanoTime();
      pieces.add(track.read(first, end));
      if (end - first == piece && System.nanoTime() - start < PIECE_NANOS) {
        piece *= 2;
      }
      progress.advanced(end, track.size());
      first = end;
    } while (first < to);
    return Table.join(pieces);
  }
}
