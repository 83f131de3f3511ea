package org.snapaltimetry.io.internal.netcdf;

import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.ExtensibleArrayIndex;
import io.jhdf.dataset.chunked.indexing.FixedArrayIndex;
import io.jhdf.dataset.chunked.indexing.ImplicitChunkIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Where each chunk of a variable lies, in 13 bytes a chunk; jhdf's own index takes fifteen times
 * that. Chunks are numbered with the last dimension running fastest. A slab is the chunks that hold
 * the same rows.
 */
final class ChunkIndex {
  private static final int MAX_CHUNKS = 4_000_000;
  private static final int TREE = 0x45455254;
  private static final String DAMAGED = "its chunk index is damaged";

  final int[] shape;
  final int[] chunkShape;
  final int[] grid;
  final int chunksPerSlab;
  final long chunkBytes;

  private final long fileSize;
  private final long[] addresses;
  private final int[] sizes;
  private final byte[] skippedFilters;

  ChunkIndex(ChunkedDatasetBase dataset, int[] shape, HdfBackingStorage storage, long fileSize)
      throws IOException {
    this.shape = shape;
    this.fileSize = fileSize;
    chunkShape = dataset.getChunkDimensions();
    grid = new int[shape.length];
    Arrays.setAll(grid, axis -> (shape[axis] - 1) / chunkShape[axis] + 1);
    long chunks = Arrays.stream(grid).asLongStream().reduce(1, Math::multiplyExact);
    if (chunks > MAX_CHUNKS) {
      throw new IOException(
          "it has over 4 million chunks; rewrite it with larger ones (nccopy -c)");
    }
    chunksPerSlab = (int) chunks / grid[0];
    chunkBytes =
        Arrays.stream(chunkShape)
            .asLongStream()
            .reduce(dataset.getDataType().getSize(), Math::multiplyExact);
    if (chunkBytes <= 0 || chunkBytes >= 1L << 32) {
      throw new IOException(DAMAGED);
    }
    addresses = new long[(int) chunks];
    sizes = new int[(int) chunks];
    skippedFilters = new byte[(int) chunks];
    if (dataset.getHeader().hasMessageOfType(ChunkedDataLayoutMessage.class)) {
      long root =
          dataset.getHeader().getMessageOfType(ChunkedDataLayoutMessage.class).getBTreeAddress();
      if (root != Hdf5Format.UNDEFINED) {
        walk(storage, root, new HashSet<>());
      }
    } else {
      for (Chunk chunk : newerIndex(dataset, storage)) {
        byte[] mask = Arrays.copyOf(chunk.getFilterMask().toByteArray(), 1);
        add(chunk.getChunkOffset(), chunk.getAddress(), chunk.getSize(), mask[0]);
      }
    }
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

  /** Visits a node of a version 1 B-tree, the index that netCDF writes. */
  private void walk(HdfBackingStorage storage, long address, Set<Long> seen) throws IOException {
    int pointer = storage.getSizeOfOffsets();
    ByteBuffer head = storage.readBufferFromAddress(address, 8);
    if (head.getInt(0) != TREE || !seen.add(address)) {
      throw new IOException(DAMAGED);
    }
    int entries = Short.toUnsignedInt(head.getShort(6));
    int entryBytes = 8 + 8 * (shape.length + 1) + pointer;
    ByteBuffer node =
        storage.readBufferFromAddress(address + 8 + 2L * pointer, entries * entryBytes);
    long[] corner = new long[shape.length + 1];
    for (int entry = 0; entry < entries; entry++) {
      int size = node.getInt();
      byte skipped = (byte) node.getInt();
      Arrays.setAll(corner, axis -> node.getLong());
      long child = pointer == 8 ? node.getLong() : Integer.toUnsignedLong(node.getInt());
      if (head.get(5) == 0) {
        add(corner, child, size, skipped);
      } else {
        walk(storage, child, seen);
      }
    }
  }

  private Collection<Chunk> newerIndex(ChunkedDatasetBase dataset, HdfBackingStorage storage)
      throws IOException {
    ChunkedDataLayoutMessageV4 layout =
        dataset.getHeader().getMessageOfType(ChunkedDataLayoutMessageV4.class);
    long at = layout.getAddress();
    if (at == Hdf5Format.UNDEFINED) {
      return List.of();
    }
    DatasetInfo info =
        new DatasetInfo(Math.toIntExact(chunkBytes), dataset.getDimensionsAsLong(), chunkShape);
    return switch (layout.getIndexingType()) {
      case 1 -> new SingleChunkIndex(layout, info).getAllChunks();
      case 2 -> new ImplicitChunkIndex(at, info).getAllChunks();
      case 3 -> new FixedArrayIndex(storage, at, info).getAllChunks();
      case 4 -> new ExtensibleArrayIndex(storage, at, info).getAllChunks();
      case 5 -> new BTreeIndex(storage, at, info).getAllChunks();
      default -> throw new IOException(DAMAGED);
    };
  }

  private void add(long[] corner, long address, int size, byte skipped) throws IOException {
    int chunk = 0;
    for (int axis = 0; axis < shape.length; axis++) {
      if (corner[axis] < 0 || corner[axis] % chunkShape[axis] != 0) {
        throw new IOException(DAMAGED);
      }
      if (corner[axis] >= shape[axis]) {
        return;
      }
      chunk = chunk * grid[axis] + (int) (corner[axis] / chunkShape[axis]);
    }
    if (address == Hdf5Format.UNDEFINED) {
      return;
    }
    if (address < 0 || size <= 0 || address > fileSize - size) {
      throw new IOException(DAMAGED);
    }
    addresses[chunk] = address;
    sizes[chunk] = size;
    skippedFilters[chunk] = skipped;
  }
}
