package org.snapaltimetry.io.internal.netcdf;

import io.jhdf.AttributeImpl;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds an HDF5 object's attributes. Beyond eight they lie in a fractal heap, which jhdf 0.13
 * cannot read if it has an unused block or more than one attribute over 4 kB; xarray and NCO write
 * both.
 */
final class Hdf5Attributes {
  private static final int HEAP_SIGNATURE = 0x50485246;
  private static final int HUGE = 1;

  private final HdfBackingStorage storage;
  private final long hugeTree;
  private final int width;
  private final long firstBlockBytes;
  private final long maxDirectBytes;
  private final int offsetBytes;
  private final long root;
  private final boolean rootIsIndirect;

  private Hdf5Attributes(HdfBackingStorage storage, long heap) {
    this.storage = storage;
    int pointer = storage.getSizeOfOffsets();
    int length = storage.getSizeOfLengths();
    ByteBuffer head = storage.readBufferFromAddress(heap, 22 + 12 * length + 3 * pointer);
    if (head.getInt() != HEAP_SIGNATURE) {
      throw new IllegalStateException("no fractal heap at " + heap);
    }
    hugeTree = Utils.readBytesAsUnsignedLong(head.position(14 + length), pointer);
    width = head.position(14 + 10 * length + 2 * pointer).getChar();
    firstBlockBytes = Utils.readBytesAsUnsignedLong(head, length);
    maxDirectBytes = Utils.readBytesAsUnsignedLong(head, length);
    offsetBytes = (head.getChar() + 7) / 8;
    root = Utils.readBytesAsUnsignedLong(head.position(head.position() + 2), pointer);
    rootIsIndirect = head.getChar() > 0;
  }

  static Map<String, Attribute> of(Node node, HdfBackingStorage storage) {
    ObjectHeader header = ObjectHeader.readObjectHeader(storage, node.getAddress());
    List<AttributeMessage> messages =
        new ArrayList<>(header.getMessagesOfType(AttributeMessage.class));
    for (AttributeInfoMessage info : header.getMessagesOfType(AttributeInfoMessage.class)) {
      if (info.getFractalHeapAddress() != Hdf5Format.UNDEFINED) {
        Hdf5Attributes heap = new Hdf5Attributes(storage, info.getFractalHeapAddress());
        BTreeV2<AttributeNameForIndexedAttributesRecord> index =
            new BTreeV2<>(storage, info.getAttributeNameBTreeAddress());
        for (AttributeNameForIndexedAttributesRecord entry : index.getRecords()) {
          messages.add(
              new AttributeMessage(heap.object(entry.getHeapId()), storage, entry.getFlags()));
        }
      }
    }
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    messages.forEach(
        message -> attributes.put(message.getName(), new AttributeImpl(storage, node, message)));
    return attributes;
  }

  /** An id is a byte for its kind, then either an offset and a length, or a key. */
  private ByteBuffer object(ByteBuffer id) {
    byte[] bytes = new byte[id.remaining()];
    id.get(bytes);
    long rest = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong() >>> 8;
    if (bytes[0] >> 4 == HUGE) {
      HugeFractalHeapObjectUnfilteredRecord huge =
          new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(storage, hugeTree)
              .getRecords().stream()
                  .filter(entry -> entry.getId() == rest)
                  .findFirst()
                  .orElseThrow();
      Objects.checkFromIndexSize(huge.getAddress(), huge.getLength(), storage.size());
      return storage.readBufferFromAddress(huge.getAddress(), (int) huge.getLength());
    }
    long offset = rest & ((1L << (8 * offsetBytes)) - 1);
    long address = rootIsIndirect ? locate(root, offset) : root + offset;
    return storage.readBufferFromAddress(address, (char) (rest >>> (8 * offsetBytes)));
  }

  /** Blocks stand in rows; from the third row on, each row's blocks are twice as large. */
  private long locate(long indirectBlock, long offset) {
    int row = Long.SIZE - Long.numberOfLeadingZeros(offset / (width * firstBlockBytes));
    long blockBytes = firstBlockBytes << Math.max(0, row - 1);
    long inRow = offset - (row == 0 ? 0 : width * blockBytes);
    int pointer = storage.getSizeOfOffsets();
    long entry =
        indirectBlock
            + 5
            + pointer
            + offsetBytes
            + ((long) row * width + inRow / blockBytes) * pointer;
    long block =
        Utils.readBytesAsUnsignedLong(storage.readBufferFromAddress(entry, pointer), pointer);
    return blockBytes > maxDirectBytes
        ? locate(block, inRow % blockBytes)
        : block + inRow % blockBytes;
  }
}
