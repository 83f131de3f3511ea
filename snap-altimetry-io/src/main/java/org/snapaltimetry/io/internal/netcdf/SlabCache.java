package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.snapaltimetry.core.internal.track.Pool;

/**
 * The decoded chunks of a variable's most recently read slabs. Small slabs are kept in memory and
 * large ones in scratch files, so that no chunking needs a large heap. It starts small and reuses
 * its arrays, which suits a reader that goes through once, and grows for one that comes back.
 */
final class SlabCache {
  private static final long MAX_SLAB_IN_MEMORY = 10 << 20;
  private static final long BUDGET = 16 << 20;
  private static final int MIN_SLABS = 3;
  private static final int MAX_SLABS = 2048;

  private final Bytes file;
  private final ChunkIndex index;
  private final ChunkFilters filters;
  private final long slabBytes;
  private final long mostSlabs;
  private final Map<Integer, Slab> slabs = new LinkedHashMap<>(16, 0.75f, true);
  private final BitSet seen = new BitSet();
  private final Pool<byte[]> spare;
  private long capacity = MIN_SLABS;

  SlabCache(Bytes file, ChunkIndex index, ChunkFilters filters) {
    this.file = file;
    this.index = index;
    this.filters = filters;
    spare = new Pool<>(() -> new byte[(int) index.chunkBytes]);
    slabBytes = index.chunkBytes * index.chunksPerSlab;
    mostSlabs = Math.max(MIN_SLABS, Math.min(MAX_SLABS, BUDGET / slabBytes));
  }

  boolean isInMemory() {
    return slabBytes <= MAX_SLAB_IN_MEMORY;
  }

  /** A slab that stays until it is closed. */
  synchronized Slab borrow(int number) {
    if (seen.get(number) && !slabs.containsKey(number)) {
      capacity = Math.min(mostSlabs, 2 * capacity);
    }
    seen.set(number);
    Slab slab = slabs.computeIfAbsent(number, absent -> new Slab());
    slab.borrowers++;
    shrinkTo(capacity);
    return slab;
  }

  synchronized void shrinkTo(long count) {
    Iterator<Slab> oldestFirst = slabs.values().iterator();
    while (slabs.size() > count && oldestFirst.hasNext()) {
      Slab slab = oldestFirst.next();
      if (slab.borrowers == 0) {
        oldestFirst.remove();
        slab.discard();
      }
    }
  }

  /** The chunks that hold the same rows. Each is decoded once, by the first thread to need it. */
  final class Slab implements AutoCloseable {
    private final Map<Integer, Chunk> chunks = new ConcurrentHashMap<>();
    private final AtomicInteger visits = new AtomicInteger();
    private Optional<SharedFile> scratch = Optional.empty();
    private int borrowers;

    /** Differs between visitors, so that they decode different chunks rather than queue for one. */
    int firstChunk() {
      return Math.floorMod(visits.getAndIncrement() * 7919, index.chunksPerSlab);
    }

    Bytes decoded(int chunk) throws IOException {
      if (isInMemory()) {
        return Bytes.of(inMemory(chunk));
      }
      long start = chunk % index.chunksPerSlab * index.chunkBytes;
      SharedFile spill = scratch();
      Chunk state = chunks.computeIfAbsent(chunk, absent -> new Chunk());
      synchronized (state) {
        if (!state.isDecoded) {
          filters.decode(
              file, index, chunk, (at, bytes, length) -> spill.write(start + at, bytes, length));
          state.isDecoded = true;
        }
      }
      return (at, into, offset, length) -> spill.read(start + at, into, offset, length);
    }

    /** A chunk of a cache that {@link #isInMemory}. The array is reused once the slab is closed. */
    byte[] inMemory(int chunk) throws IOException {
      Chunk state = chunks.computeIfAbsent(chunk, absent -> new Chunk());
      synchronized (state) {
        if (!state.isDecoded) {
          state.bytes = spare.take();
          filters.decode(file, index, chunk, state.bytes);
          state.isDecoded = true;
        }
        return state.bytes;
      }
    }

    private synchronized SharedFile scratch() throws IOException {
      if (scratch.isEmpty()) {
        scratch = Optional.of(SharedFile.scratch());
      }
      return scratch.get();
    }

    private synchronized void discard() {
      scratch.ifPresent(SharedFile::close);
      for (Chunk chunk : chunks.values()) {
        if (chunk.bytes.length > 0) {
          spare.giveBack(chunk.bytes);
        }
      }
    }

    @Override
    public void close() {
      synchronized (SlabCache.this) {
        borrowers--;
      }
    }
  }

  private static final class Chunk {
    /** Empty if the chunk is in a scratch file. */
    private byte[] bytes = new byte[0];

    private boolean isDecoded;
  }
}
