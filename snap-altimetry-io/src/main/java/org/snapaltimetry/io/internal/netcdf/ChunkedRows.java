package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.util.Arrays;
import org.snapaltimetry.core.internal.series.Piece;

/** Assembles the rows of a chunked HDF5 variable. */
final class ChunkedRows implements Rows {
  private final Bytes file;
  private final ChunkIndex index;
  private final ChunkFilters filters;
  private final SlabCache cache;
  private final byte[] fill;
  private final int size;

  /** The bytes between neighbours along each axis, in the variable and in a chunk. */
  private final int[] steps;

  private final int[] chunkSteps;

  /** Whether a chunk's rows are whole rows of the variable. */
  private final boolean spansRows;

  ChunkedRows(Bytes file, ChunkIndex index, ChunkFilters filters, byte[] fill) throws IOException {
    this.file = file;
    this.index = index;
    this.filters = filters;
    this.fill = fill;
    size = fill.length;
    cache = new SlabCache(file, index, filters);
    steps = steps(index.shape);
    chunkSteps = steps(index.chunkShape);
    spansRows = Arrays.equals(steps, chunkSteps);
    if (chunkSteps[0] > 64L * steps[0] + 4096) {
      throw new IOException("its chunks are far wider than its rows; rewrite it (nccopy -c)");
    }
  }

  @Override
  public void read(int from, int to, byte[] into) throws IOException {
    int slabRows = index.chunkShape[0];
    for (int row = from; row < to; ) {
      int number = row / slabRows;
      int count = Math.min(to - row, slabRows - row % slabRows);
      try (SlabCache.Slab slab = cache.borrow(number)) {
        int first = slab.firstChunk();
        for (int i = 0; i < index.chunksPerSlab; i++) {
          int chunk = number * index.chunksPerSlab + (first + i) % index.chunksPerSlab;
          int offset = (row - from) * steps[0];
          if (spansRows) {
            readChunk(slab, chunk, row % slabRows, count, into, offset);
          } else {
            byte[] part = new byte[count * chunkSteps[0]];
            readChunk(slab, chunk, row % slabRows, count, part, 0);
            scatter(part, chunk, count, into, offset);
          }
        }
      }
      row += count;
    }
  }

  /** A decoded chunk of whole rows is handed over where it lies, even if it is shuffled. */
  @Override
  public void inPieces(int from, int to, int rowBytes, int valueBytes, Piece piece)
      throws IOException {
    if (!spansRows || !cache.isInMemory()) {
      Rows.super.inPieces(from, to, rowBytes, size, piece);
      return;
    }
    int slabRows = index.chunkShape[0];
    for (int row = from; row < to; ) {
      int chunk = row / slabRows;
      int count = Math.min(to - row, slabRows - row % slabRows);
      int skipped = index.skippedFilters(chunk);
      if (!index.isWritten(chunk) || filters.isStoredDecoded(skipped)) {
        Rows.super.inPieces(row, row + count, rowBytes, size, piece);
      } else {
        try (SlabCache.Slab slab = cache.borrow(chunk)) {
          byte[] bytes = slab.inMemory(chunk);
          StoredValues values =
              filters.leavesShuffled(skipped)
                  ? StoredValues.shuffled(bytes, size)
                  : StoredValues.plain(bytes, 0, size);
          piece.take(values.from(row % slabRows * (rowBytes / size)), row, count);
        }
      }
      row += count;
    }
  }

  @Override
  public void readValue(int row, int at, int rowBytes, byte[] value) throws IOException {
    int number = row / index.chunkShape[0];
    int chunk = number;
    long start = (long) (row % index.chunkShape[0]) * chunkSteps[0];
    for (int axis = 1; axis < steps.length; axis++) {
      int place = at % steps[axis - 1] / steps[axis];
      chunk = chunk * index.grid[axis] + place / index.chunkShape[axis];
      start += (long) (place % index.chunkShape[axis]) * chunkSteps[axis];
    }
    try (SlabCache.Slab slab = cache.borrow(number)) {
      readBytes(slab, chunk, start, size, value, 0);
    }
  }

  @Override
  public void release() {
    cache.shrinkTo(0);
  }

  private void readChunk(SlabCache.Slab slab, int chunk, int row, int rows, byte[] into, int offset)
      throws IOException {
    readBytes(slab, chunk, (long) row * chunkSteps[0], rows * chunkSteps[0], into, offset);
  }

  private void readBytes(
      SlabCache.Slab slab, int chunk, long start, int length, byte[] into, int offset)
      throws IOException {
    if (!index.isWritten(chunk)) {
      byte[] filled = new byte[length];
      Rows.fill(filled, length, fill);
      System.arraycopy(filled, 0, into, offset, length);
      return;
    }
    int skipped = index.skippedFilters(chunk);
    boolean inFile = filters.isStoredDecoded(skipped);
    Bytes source = inFile ? file : slab.decoded(chunk);
    long base = inFile ? index.address(chunk) : 0;
    if (size == 1 || !filters.leavesShuffled(skipped)) {
      source.read(base + start, into, offset, length);
      return;
    }
    int count = length / size;
    byte[] planes = new byte[length];
    for (int plane = 0; plane < size; plane++) {
      source.read(base + (plane * index.chunkBytes + start) / size, planes, plane * count, count);
    }
    ChunkFilters.unshuffle(planes, count, size, into, offset);
  }

  /** Copies some rows of a chunk to their place, leaving out what overhangs the variable. */
  private void scatter(byte[] part, int chunk, int rows, byte[] into, int offset) {
    int[] extent = new int[steps.length];
    extent[0] = rows;
    int target = offset;
    int rest = chunk;
    for (int axis = steps.length - 1; axis > 0; axis--) {
      int corner = rest % index.grid[axis] * index.chunkShape[axis];
      rest /= index.grid[axis];
      extent[axis] = Math.min(index.chunkShape[axis], index.shape[axis] - corner);
      target += corner * steps[axis];
    }
    copy(0, extent, part, 0, into, target);
  }

  private void copy(int axis, int[] extent, byte[] part, int source, byte[] into, int target) {
    if (axis == extent.length - 1) {
      System.arraycopy(part, source, into, target, extent[axis] * size);
      return;
    }
    for (int i = 0; i < extent[axis]; i++) {
      copy(axis + 1, extent, part, source + i * chunkSteps[axis], into, target + i * steps[axis]);
    }
  }

  private int[] steps(int[] shape) {
    int[] bytes = new int[shape.length];
    Arrays.setAll(
        bytes, axis -> Arrays.stream(shape).skip(axis + 1L).reduce(size, Math::multiplyExact));
    return bytes;
  }
}
