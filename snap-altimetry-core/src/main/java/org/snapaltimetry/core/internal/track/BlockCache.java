package org.snapaltimetry.core.internal.track;

import java.util.ArrayList;
import java.util.List;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;

/** Keeps the last few blocks of a track, for a consumer whose reads overlap. */
public final class BlockCache implements LazyTrack.Reader {
  private static final int BLOCK = 128;
  private static final int BLOCKS_KEPT = 8;

  private final Track source;
  private final Lru<Integer, Table> blocks = new Lru<>(BLOCKS_KEPT);

  private BlockCache(Track source) {
    this.source = source;
  }

  public static Track around(Track source) {
    return new LazyTrack(
        source.header(),
        source.columns(),
        source.streamed(),
        new BlockCache(source),
        source::close);
  }

  @Override
  public Table read(int from, int to) {
    if (from == to) {
      return source.read(from, to);
    }
    List<Table> parts = new ArrayList<>();
    for (int start = from - from % BLOCK; start < to; start += BLOCK) {
      int end = Math.min(start + BLOCK, source.size());
      Table block = blocks.get(start, first -> source.read(first, end));
      parts.add(block.slice(Math.max(from, start) - start, Math.min(to, end) - start));
    }
    return Table.join(parts);
  }
}
