package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Reads a version 1 B-tree of chunks, the index that netCDF writes. It has no checksum, so its
 * order is checked instead: a lost or moved chunk would pass for one that was never written.
 */
final class ChunkTree {
  private static final int SIGNATURE = 0x45455254;

  private final Hdf5Storage storage;
  private final ChunkIndex index;
  private final long[] written;
  private final Set<Long> seen = new HashSet<>();
  private long[] last = {};

  /** The chunk that the latest leaf says comes next, if any. */
  private long[] promised = {};

  /** The lengths are those of the dataset itself. */
  ChunkTree(Hdf5Storage storage, ChunkIndex index, long[] written) {
    this.storage = storage;
    this.index = index;
    this.written = written;
  }

  void read(long root) throws IOException {
    visit(root);
    ChunkIndex.require(promised.length == 0);
  }

  /** A node has a key before each child, and one after the last. */
  private void visit(long address) throws IOException {
    ByteBuffer head = storage.read(address, 8);
    ChunkIndex.require(head.getInt(0) == SIGNATURE && seen.add(address));
    boolean leaf = head.get(5) == 0;
    int entries = head.getChar(6);
    int keyBytes = 8 + 8 * (written.length + 1);
    ByteBuffer node =
        storage.read(
            address + 8 + 2L * storage.addressBytes,
            (long) entries * (keyBytes + storage.addressBytes) + keyBytes);
    for (int entry = 0; entry < entries; entry++) {
      int size = node.getInt();
      int skipped = node.getInt();
      long[] corner = corner(node);
      long child = storage.address(node);
      if (leaf) {
        add(corner, child, size, skipped);
      } else {
        visit(child);
      }
    }
    if (leaf) {
      boolean isChunk = node.getInt() != 0;
      long[] bound = corner(Hdf5Storage.skip(node, Integer.BYTES));
      ChunkIndex.require(entries == 0 ? !isChunk : Arrays.compare(last, bound) < 0);
      promised = isChunk ? bound : new long[0];
    }
  }

  private void add(long[] corner, long address, int size, int skipped) throws IOException {
    ChunkIndex.require(
        Arrays.compare(last, corner) < 0
            && (promised.length == 0 || Arrays.equals(promised, corner)));
    for (int axis = 0; axis < written.length; axis++) {
      ChunkIndex.require(corner[axis] < written[axis]);
    }
    index.add(corner, address, size, skipped);
    last = corner;
    promised = new long[0];
  }

  private long[] corner(ByteBuffer node) {
    long[] corner = new long[written.length + 1];
    for (int axis = 0; axis < corner.length; axis++) {
      corner[axis] = node.getLong();
    }
    return corner;
  }
}
