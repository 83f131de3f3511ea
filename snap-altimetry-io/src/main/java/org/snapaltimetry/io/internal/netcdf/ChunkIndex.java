package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.util.Arrays;

/**
 * Where each chunk of a variable lies, in 13 bytes a chunk; jhdf's own index takes fifteen times
 * that. Chunks are numbered with the last dimension running fastest. A slab is the chunks that hold
 * the same rows.
 */
final class ChunkIndex {
  private static final int MAX_CHUNKS = 4_000_000;

  final int[] shape;
  final int[] chunkShape;
  final int[] grid;
  final int chunksPerSlab;
  final long chunkBytes;

  private final long fileSize;
  private final long[] addresses;
  private final int[] sizes;
  private final byte[] skippedFilters;

  /** An index in which no chunk is written yet. */
  ChunkIndex(int[] shape, int[] chunkShape, int valueBytes, long fileSize) throws IOException {
    this.shape = shape;
    this.fileSize = fileSize;
    this.chunkShape = chunkShape;
    grid = new int[shape.length];
    Arrays.setAll(grid, axis -> (shape[axis] - 1) / chunkShape[axis] + 1);
    long chunks = Arrays.stream(grid).asLongStream().reduce(1, Math::multiplyExact);
    if (chunks > MAX_CHUNKS) {
      throw new IOException(
          "it has over 4 million chunks; rewrite it with larger ones (nccopy -c)");
    }
    chunksPerSlab = (int) chunks / grid[0];
    chunkBytes = Arrays.stream(chunkShape).asLongStream().reduce(valueBytes, Math::multiplyExact);
    require(chunkBytes > 0 && chunkBytes < 1L << 32);
    addresses = new long[(int) chunks];
    sizes = new int[(int) chunks];
    skippedFilters = new byte[(int) chunks];
  }

  int chunks() {
    return sizes.length;
  }

  boolean isWritten(int chunk) {
    return sizes[chunk] > 0;
  }

  long address(int chunk) {
    return addresses[chunk];
  }

  int storedBytes(int chunk) {
    return sizes[chunk];
  }

  /** A bit for each filter that was not applied to the chunk. */
  int skippedFilters(int chunk) {
    return Byte.toUnsignedInt(skippedFilters[chunk]);
  }

  /** Enters a chunk by the indices of its first value. One outside the variable is left out. */
  void add(long[] corner, long address, long size, int skipped) throws IOException {
    int chunk = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      require(corner[axis] >= 0 && corner[axis] % chunkShape[axis] == 0);
      if (corner[axis] >= shape[axis]) {
        return;
      }
      chunk = chunk * grid[axis] + (int) (corner[axis] / chunkShape[axis]);
    }
    require(address >= 0 && size > 0 && size <= Integer.MAX_VALUE && address <= fileSize - size);
    addresses[chunk] = address;
    sizes[chunk] = (int) size;
    skippedFilters[chunk] = (byte) skipped;
  }

  /** Marks the chunks that overhang a dataset of these lengths as stored without filters. */
  void skipFiltersAtEdges(long[] lengths) {
    for (int chunk = 0; chunk < chunks(); chunk++) {
      int rest = chunk;
      for (int axis = shape.length - 1; axis >= 0; axis--) {
        if ((rest % grid[axis] + 1L) * chunkShape[axis] > lengths[axis]) {
          skippedFilters[chunk] = -1;
        }
        rest /= grid[axis];
      }
    }
  }

  static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("its chunk index is damaged");
    }
  }
}
