package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The decoded chunks of a variable's most recently read slabs. Small slabs are kept in memory and
 * large ones in scratch files, so that no chunking needs a large heap.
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
  private final long capacity;
  private final Map<Integer, Slab> slabs = new LinkedHashMap<>(16, 0.75f, true);

  SlabCache(Bytes file, ChunkIndex index, ChunkFilters filters) {
    this.file = file;
    this.index = index;
    this.filters = filters;
    slabBytes = index.chunkBytes * index.chunksPerSlab;
    capacity = Math.max(MIN_SLABS, Math.min(MAX_SLABS, BUDGET / slabBytes));
  }

  /** A slab that stays until it is closed. */
  synchronized Slab borrow(int number) {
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
    private final Map<Integer, Decoded> chunks = new ConcurrentHashMap<>();
    private final AtomicInteger visits = new AtomicInteger();
    private Optional<SharedFile> scratch = Optional.empty();
    private int borrowers;

    /** Differs between visitors, so that they decode different chunks rather than queue for one. */
    int firstChunk() {
      return Math.floorMod(visits.getAndIncrement() * 7919, index.chunksPerSlab);
    }

    Bytes decoded(int chunk) throws IOException {
      return chunks.computeIfAbsent(chunk, absent -> new Decoded()).get(this, chunk);
    }

    private Bytes decode(int chunk) throws IOException {
      if (slabBytes <= MAX_SLAB_IN_MEMORY) {
        byte[] all = new byte[(int) index.chunkBytes];
        filters.decode(
            file,
            index,
            chunk,
            (at, bytes, length) -> System.arraycopy(bytes, 0, all, (int) at, length));
        return Bytes.of(all);
      }
      SharedFile spill = scratch();
      long start = chunk % index.chunksPerSlab * index.chunkBytes;
      filters.decode(
          file, index, chunk, (at, bytes, length) -> spill.write(start + at, bytes, length));
      return (at, into, offset, length) -> spill.read(start + at, into, offset, length);
    }

    private synchronized SharedFile scratch() throws IOException {
      if (scratch.isEmpty()) {
        scratch = Optional.of(SharedFile.scratch());
      }
      return scratch.get();
    }

    private synchronized void discard() {
      scratch.ifPresent(SharedFile::close);
    }

    @Override
    public void close() {
      synchronized (SlabCache.this) {
        borrowers--;
      }
    }
  }

  private static final class Decoded {
    private Optional<Bytes> bytes = Optional.empty();

    synchronized Bytes get(Slab slab, int chunk) throws IOException {
      if (bytes.isEmpty()) {
        bytes = Optional.of(slab.decode(chunk));
      }
      return bytes.get();
    }
  }
}
