package org.snapaltimetry.reader.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;

/**
 * Keeps what a track has streamed. A track gives all its fields at once while SNAP asks band by
 * band, with a tile cache that may be switched off. Scalars are kept for good, as the columns are;
 * vectors only for the latest blocks.
 */
final class BlockCache {
  private static final int MAX_BLOCK_RECORDS = 512;
  private static final long BLOCK_FLOATS = 4 << 20;
  private static final long CACHE_FLOATS = 3 * BLOCK_FLOATS;

  private final Track track;
  private final Set<Field> vectorFields;
  private final int blockRecords;
  private final long capacity;
  private final Map<Integer, Table> scalars = new ConcurrentHashMap<>();
  private final Map<Integer, Table> recent =
      Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true));

  BlockCache(Track track) {
    this.track = track;
    vectorFields =
        track.streamed().keySet().stream().filter(Field::isVector).collect(Collectors.toSet());
    long floats = Math.max(1, vectorFields.stream().mapToLong(track.streamed()::get).sum());
    blockRecords = (int) Math.max(1, Math.min(MAX_BLOCK_RECORDS, BLOCK_FLOATS / floats));
    capacity = Math.max(2, CACHE_FLOATS / (floats * blockRecords));
  }

  /** The number of records that are computed together. */
  int blockRecords() {
    return blockRecords;
  }

  /** Some streamed fields of records {@code from} (inclusive) to {@code to} (exclusive). */
  Table read(Set<Field> fields, int from, int to) {
    if (from == to) {
      return track.read(from, to).only(fields);
    }
    Map<Integer, Table> store = Collections.disjoint(fields, vectorFields) ? scalars : recent;
    List<Table> parts = new ArrayList<>();
    for (int block = from / blockRecords; block * blockRecords < to; block++) {
      Table kept = store.get(block);
      Table table = kept != null ? kept : compute(block, store);
      int first = block * blockRecords;
      parts.add(
          table.only(fields).slice(Math.max(0, from - first), Math.min(table.size(), to - first)));
    }
    return Table.join(parts);
  }

  /** One block at a time: the track has threads of its own. */
  private synchronized Table compute(int block, Map<Integer, Table> store) {
    Table kept = store.get(block);
    if (kept != null) {
      return kept;
    }
    int first = block * blockRecords;
    Table table = track.read(first, Math.min(track.size(), first + blockRecords));
    scalars.put(block, table.without(vectorFields));
    synchronized (recent) {
      recent.put(block, table);
      if (recent.size() > capacity) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return table;
  }
}
