package org.snapaltimetry.io.internal.netcdf;

import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.number;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.require;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.skip;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.take;

import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Where HDF5 keeps an object's attributes or links if there are over eight. jhdf 0.13 checks none
 * of its blocks, and cannot read a heap with an unused block or with two objects over 4 kB.
 */
final class FractalHeap {
  private static final int HUGE = 1;
  private static final int CHECKSUMMED = 2;

  private final Hdf5Storage storage;
  private final Map<Long, ByteBuffer> blocks = new HashMap<>();
  private final boolean checksummed;
  private final long hugeTree;
  private final int width;
  private final long firstBlockBytes;
  private final long maxDirectBytes;
  private final int offsetBytes;
  private final int prefixBytes;
  private final long root;
  private final int rootRows;

  FractalHeap(Hdf5Storage storage, long address) throws IOException {
    this.storage = storage;
    int pointer = storage.addressBytes;
    int length = storage.lengthBytes;
    ByteBuffer head = storage.checked(address, 22 + 12 * length + 3 * pointer, "FRHP");
    checksummed = (head.get(9) & CHECKSUMMED) != 0;
    hugeTree = storage.address(head.position(14 + length));
    width = head.position(14 + 10 * length + 2 * pointer).getChar();
    firstBlockBytes = storage.length(head);
    maxDirectBytes = storage.length(head);
    offsetBytes = (head.getChar() + 7) / 8;
    prefixBytes = 5 + pointer + offsetBytes;
    root = storage.address(skip(head, 2));
    rootRows = head.getChar();
  }

  /** An id is a byte for its kind, then either an offset and a length, or a key. */
  ByteBuffer object(ByteBuffer id) throws IOException {
    if (id.get() >> 4 == HUGE) {
      return huge(number(id, id.remaining()));
    }
    long offset = number(id, offsetBytes);
    ByteBuffer from =
        rootRows == 0 ? direct(root, firstBlockBytes, offset) : indirect(root, rootRows, offset);
    return take(from, (int) number(id, id.remaining()));
  }

  private ByteBuffer huge(long key) throws IOException {
    HugeFractalHeapObjectUnfilteredRecord huge =
        new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(storage.jhdf, hugeTree)
            .getRecords().stream().filter(entry -> entry.getId() == key).findFirst().orElseThrow();
    return storage.read(huge.getAddress(), huge.getLength());
  }

  /** Blocks stand in rows; from the third row on, each row's blocks are twice as large. */
  private ByteBuffer indirect(long address, int rows, long offset) throws IOException {
    if (!blocks.containsKey(address)) {
      long length = prefixBytes + (long) rows * width * storage.addressBytes;
      blocks.put(address, storage.checked(address, length, "FHIB"));
    }
    int row = rowOf(offset);
    long blockBytes = firstBlockBytes << Math.max(0, row - 1);
    long inRow = offset - (row == 0 ? 0 : width * blockBytes);
    int entry = Math.toIntExact((long) row * width + inRow / blockBytes);
    long child =
        storage.address(blocks.get(address).position(prefixBytes + entry * storage.addressBytes));
    return blockBytes > maxDirectBytes
        ? indirect(child, rowOf(blockBytes), inRow % blockBytes)
        : direct(child, blockBytes, inRow % blockBytes);
  }

  private int rowOf(long offset) {
    return Long.SIZE - Long.numberOfLeadingZeros(offset / (width * firstBlockBytes));
  }

  /** The checksum stands inside the block, and counts as zero. */
  private ByteBuffer direct(long address, long length, long offset) throws IOException {
    if (!blocks.containsKey(address)) {
      ByteBuffer block = storage.read(address, length);
      if (checksummed) {
        int checksum = block.getInt(prefixBytes);
        Hdf5Storage.verify(block.putInt(prefixBytes, 0), checksum);
      }
      require(Hdf5Storage.text(take(block, 4)).equals("FHDB"));
      blocks.put(address, block);
    }
    return blocks.get(address).position((int) offset);
  }
}
