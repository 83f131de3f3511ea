package org.snapaltimetry.io.internal.netcdf;

import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.number;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.require;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.skip;

import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.BTreeDatasetChunkRecord;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.object.message.DataSpace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.snapaltimetry.io.internal.netcdf.Hdf5Header.Kind;

/** Finds where an HDF5 dataset's values lie, by its layout message. */
final class Hdf5Layout {
  private static final int COMPACT = 0;
  private static final int CONTIGUOUS = 1;
  private static final int CHUNKED = 2;

  private static final int SINGLE_CHUNK = 1;
  private static final int IMPLICIT = 2;
  private static final int FIXED_ARRAY = 3;
  private static final int EXTENSIBLE_ARRAY = 4;
  private static final int TREE = 5;

  private static final int EDGES_UNFILTERED = 1;
  private static final int SINGLE_IS_FILTERED = 2;

  private Hdf5Layout() {}

  /**
   * The rows of a dataset.
   *
   * @param shape that of the variable, which along an unlimited dimension may exceed the dataset's
   * @param fill one stored value, for what was never written
   */
  static Rows rows(
      SharedFile file,
      Hdf5Storage storage,
      Hdf5Header header,
      DataSpace space,
      int[] shape,
      byte[] fill)
      throws IOException {
    ByteBuffer layout = header.get(Kind.LAYOUT);
    int version = layout.get();
    int kind = layout.get();
    if (version < 3 || version > 5) {
      throw Hdf5Storage.unsupported("layout " + version);
    }
    if (kind > CHUNKED || header.find(Kind.EXTERNAL_FILES).isPresent()) {
      throw Hdf5Storage.unsupported("the storage in other files");
    }
    if (kind == CHUNKED) {
      ChunkFilters filters = ChunkFilters.of(header);
      ChunkIndex index =
          version == 3
              ? inOldTree(storage, layout, space, shape, fill.length)
              : inNewIndex(storage, layout, space, shape, fill.length);
      filters.check(index);
      return new ChunkedRows(file, index, filters, fill);
    }
    int rowBytes = Arrays.stream(shape).skip(1).reduce(fill.length, Math::multiplyExact);
    long bytes = (long) rowBytes * (shape.length == 0 ? 1 : shape[0]);
    if (kind == COMPACT) {
      byte[] values = new byte[layout.getChar()];
      require(values.length == bytes);
      layout.get(values);
      return Rows.strided(Bytes.of(values), 0, rowBytes, rowBytes);
    }
    long address = storage.address(layout);
    require(kind == CONTIGUOUS && storage.length(layout) == bytes);
    return address == Hdf5Storage.UNDEFINED
        ? (from, to, into) -> Rows.fill(into, (to - from) * rowBytes, fill)
        : Rows.strided(file, address, rowBytes, rowBytes);
  }

  private static ChunkIndex inOldTree(
      Hdf5Storage storage, ByteBuffer layout, DataSpace space, int[] shape, int valueBytes)
      throws IOException {
    require(layout.get() == shape.length + 1);
    long root = storage.address(layout);
    ChunkIndex index = emptyIndex(storage, layout, Integer.BYTES, shape, valueBytes);
    if (root != Hdf5Storage.UNDEFINED) {
      new ChunkTree(storage, index, space.getDimensionsAsLong()).read(root);
    }
    return index;
  }

  private static ChunkIndex inNewIndex(
      Hdf5Storage storage, ByteBuffer layout, DataSpace space, int[] shape, int valueBytes)
      throws IOException {
    int flags = layout.get();
    require(layout.get() == shape.length + 1);
    ChunkIndex index = emptyIndex(storage, layout, layout.get(), shape, valueBytes);
    int kind = layout.get();
    boolean filtered = kind == SINGLE_CHUNK && (flags & SINGLE_IS_FILTERED) != 0;
    long singleBytes = filtered ? storage.length(layout) : index.chunkBytes;
    int singleMask = filtered ? layout.getInt() : 0;
    // Each index's own header repeats the parameters that stand here.
    int parameterBytes =
        switch (kind) {
          case SINGLE_CHUNK, IMPLICIT -> 0;
          case FIXED_ARRAY -> 1;
          case EXTENSIBLE_ARRAY -> 5;
          case TREE -> 6;
          default -> throw Hdf5Storage.unsupported("chunk index " + kind);
        };
    long address = storage.address(skip(layout, parameterBytes));
    if (address == Hdf5Storage.UNDEFINED || (kind == TREE && storage.isEmptyTree(address))) {
      return index;
    }
    ChunkArrays arrays = new ChunkArrays(storage, index, space.getMaxSizes());
    switch (kind) {
      case SINGLE_CHUNK -> index.add(new long[shape.length], address, singleBytes, singleMask);
      case IMPLICIT -> arrays.readImplicit(address);
      case FIXED_ARRAY -> arrays.readFixed(address);
      case EXTENSIBLE_ARRAY -> arrays.readExtensible(address);
      default -> readNewTree(storage, address, space, index);
    }
    if ((flags & EDGES_UNFILTERED) != 0) {
      index.skipFiltersAtEdges(space.getDimensionsAsLong());
    }
    return index;
  }

  private static void readNewTree(
      Hdf5Storage storage, long address, DataSpace space, ChunkIndex index) throws IOException {
    DatasetInfo info =
        new DatasetInfo(
            Math.toIntExact(index.chunkBytes), space.getDimensionsAsLong(), index.chunkShape);
    for (BTreeDatasetChunkRecord entry :
        new BTreeV2<BTreeDatasetChunkRecord>(storage.jhdf, address, info).getRecords()) {
      Chunk chunk = entry.getChunk();
      byte mask = Arrays.copyOf(chunk.getFilterMask().toByteArray(), 1)[0];
      index.add(chunk.getChunkOffset(), chunk.getAddress(), chunk.getSize(), mask);
    }
  }

  /** A chunk's lengths come next in the layout, then the size of a value. */
  private static ChunkIndex emptyIndex(
      Hdf5Storage storage, ByteBuffer layout, int numberBytes, int[] shape, int valueBytes)
      throws IOException {
    int[] chunkShape = new int[shape.length];
    for (int axis = 0; axis < shape.length; axis++) {
      chunkShape[axis] = Math.toIntExact(number(layout, numberBytes));
    }
    require(number(layout, numberBytes) == valueBytes);
    return new ChunkIndex(shape, chunkShape, valueBytes, storage.size);
  }
}
