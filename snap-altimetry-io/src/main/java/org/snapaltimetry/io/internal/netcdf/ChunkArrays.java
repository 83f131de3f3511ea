package org.snapaltimetry.io.internal.netcdf;

import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.CHECKSUM_BYTES;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.UNDEFINED;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.number;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.take;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Reads the indexes of HDF5 1.10 that list chunks by number. jhdf 0.13 misplaces chunks in them,
 * stops at a gap, and reads no pages.
 */
final class ChunkArrays {
  private static final long UNLIMITED = -1;

  private final Hdf5Storage storage;
  private final ChunkIndex index;
  private final long[] limits;

  /** From the slowest to the fastest. An unlimited one is the slowest, wherever it stands. */
  private final int[] axes;

  /** A block's signature, version, kind and owner. */
  private final int prefixBytes;

  private int entryBytes;
  private long pageEntries;

  /** Chunks are numbered as if the dataset had grown to its limits. */
  ChunkArrays(Hdf5Storage storage, ChunkIndex index, long[] limits) {
    this.storage = storage;
    this.index = index;
    this.limits = limits;
    axes =
        IntStream.range(0, limits.length)
            .boxed()
            .sorted(Comparator.comparing(axis -> limits[axis] != UNLIMITED))
            .mapToInt(Integer::intValue)
            .toArray();
    prefixBytes = 6 + storage.addressBytes;
  }

  /** Every chunk is there, unfiltered, one after another. */
  void readImplicit(long address) throws IOException {
    long count = IntStream.of(axes).mapToLong(this::chunksAlong).reduce(1, Math::multiplyExact);
    for (long chunk = 0; chunk < count; chunk++) {
      long at = address + chunk * index.chunkBytes;
      ChunkIndex.require(at < storage.size);
      index.add(corner(chunk), at, index.chunkBytes, 0);
    }
  }

  void readFixed(long address) throws IOException {
    ByteBuffer head =
        storage.checked(address, 8L + storage.lengthBytes + storage.addressBytes, "FAHD");
    entryBytes = Byte.toUnsignedInt(head.get(6));
    pageEntries = 1L << head.get(7);
    long count = storage.length(head.position(8));
    long block = storage.address(head);
    if (block == UNDEFINED) {
      return;
    }
    long length = prefixBytes + (count > pageEntries ? bitmapBytes(count) : count * entryBytes);
    ByteBuffer content = storage.checked(block, length, "FADB").position(prefixBytes);
    if (count > pageEntries) {
      readPages(block + length + CHECKSUM_BYTES, content.slice(), 0, 0, count);
    } else {
      readEntries(content, 0, count);
    }
  }

  /**
   * The first few entries stand in the top block. The rest are in levels, each of which has twice
   * as many data blocks as the one before, or blocks twice as long, by turns. The top block points
   * at the blocks of the first levels, and at a list of blocks for each later one.
   */
  void readExtensible(long address) throws IOException {
    int pointer = storage.addressBytes;
    ByteBuffer head = storage.checked(address, 12L + 6L * storage.lengthBytes + pointer, "EAHD");
    entryBytes = (int) number(head.position(6), 1);
    int bits = (int) number(head, 1);
    long inTop = number(head, 1);
    long leastEntries = number(head, 1);
    long leastBlocks = number(head, 1);
    pageEntries = 1L << head.get();
    long topAddress = storage.address(head.position(12 + 6 * storage.lengthBytes));
    if (topAddress == UNDEFINED) {
      return;
    }
    int levels = 1 + bits - Long.numberOfTrailingZeros(leastEntries);
    int nearLevels = 2 * Long.numberOfTrailingZeros(leastBlocks);
    long pointers = 2 * (leastBlocks - 1) + levels - nearLevels;
    ByteBuffer top =
        storage.checked(topAddress, prefixBytes + inTop * entryBytes + pointers * pointer, "EAIB");
    readEntries(top.position(prefixBytes), 0, inTop);
    int startBytes = prefixBytes + (bits + 7) / 8;
    long first = inTop;
    for (int level = 0; level < levels; level++) {
      long blocks = 1L << (level / 2);
      long entries = leastEntries << ((level + 1) / 2);
      if (level < nearLevels) {
        readLevel(top, ByteBuffer.allocate(0), startBytes, first, blocks, entries);
      } else {
        long list = storage.address(top);
        if (list != UNDEFINED) {
          long bitmap = entries > pageEntries ? blocks * bitmapBytes(entries) : 0;
          ByteBuffer content =
              storage.checked(list, startBytes + bitmap + blocks * pointer, "EASB");
          ByteBuffer pages = take(content.position(startBytes), (int) bitmap);
          readLevel(content, pages, startBytes, first, blocks, entries);
        }
      }
      first += blocks * entries;
    }
  }

  private void readLevel(
      ByteBuffer addresses, ByteBuffer pages, int startBytes, long first, long blocks, long entries)
      throws IOException {
    for (long block = 0; block < blocks; block++) {
      long address = storage.address(addresses);
      if (address == UNDEFINED) {
        continue;
      }
      long chunk = first + block * entries;
      if (entries > pageEntries) {
        long firstBit = block * (entries / pageEntries);
        readPages(address + startBytes + CHECKSUM_BYTES, pages, firstBit, chunk, entries);
      } else {
        ByteBuffer content = storage.checked(address, startBytes + entries * entryBytes, "EADB");
        readEntries(content.position(startBytes), chunk, entries);
      }
    }
  }

  /** A bitmap has a bit for each page, set if it was written. */
  private long bitmapBytes(long entries) {
    return ((entries + pageEntries - 1) / pageEntries + 7) / 8;
  }

  private void readPages(long address, ByteBuffer bitmap, long firstBit, long first, long count)
      throws IOException {
    for (long page = 0; page * pageEntries < count; page++) {
      long bit = firstBit + page;
      if ((bitmap.get((int) (bit / 8)) & (0x80 >> (bit % 8))) != 0) {
        long entries = Math.min(pageEntries, count - page * pageEntries);
        long at = address + page * (pageEntries * entryBytes + CHECKSUM_BYTES);
        readEntries(storage.checked(at, entries * entryBytes), first + page * pageEntries, entries);
      }
    }
  }

  /** An entry is an address; with filters, a size and a mask follow. */
  private void readEntries(ByteBuffer entries, long first, long count) throws IOException {
    boolean filtered = entryBytes > storage.addressBytes;
    int sizeBytes = entryBytes - storage.addressBytes - Integer.BYTES;
    for (long chunk = first; chunk < first + count; chunk++) {
      long address = storage.address(entries);
      long size = filtered ? number(entries, sizeBytes) : index.chunkBytes;
      int skipped = filtered ? entries.getInt() : 0;
      if (address != UNDEFINED) {
        index.add(corner(chunk), address, size, skipped);
      }
    }
  }

  private long[] corner(long chunk) {
    long[] corner = new long[axes.length];
    long rest = chunk;
    for (int i = axes.length - 1; i > 0; i--) {
      corner[axes[i]] = rest % chunksAlong(axes[i]) * index.chunkShape[axes[i]];
      rest /= chunksAlong(axes[i]);
    }
    corner[axes[0]] = rest * index.chunkShape[axes[0]];
    return corner;
  }

  private long chunksAlong(int axis) {
    return (limits[axis] - 1) / index.chunkShape[axis] + 1;
  }
}
