package org.snapaltimetry.io.internal.netcdf;

import io.jhdf.Superblock;
import io.jhdf.SymbolTableEntry;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfFileChannel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** The blocks of an HDF5 file's structure, and the numbers in them. */
final class Hdf5Storage {
  /** The address of what was never written. */
  static final long UNDEFINED = -1;

  static final int CHECKSUM_BYTES = 4;

  /** The longest superblock, which states the size of the file. */
  private static final int MIN_BYTES = 100;

  /** For the parts that jhdf parses. */
  final HdfBackingStorage jhdf;

  final int addressBytes;
  final int lengthBytes;
  final long size;

  Hdf5Storage(SharedFile file) throws IOException {
    size = file.size();
    if (size < MIN_BYTES) {
      throw NcFile.truncated(size, MIN_BYTES);
    }
    FileChannel channel = new FileChannelFromSeekableByteChannel(new SharedChannel(file));
    Superblock superblock = Superblock.readSuperblock(channel, 0);
    if (superblock.getEndOfFileAddress() > size) {
      throw NcFile.truncated(size, superblock.getEndOfFileAddress());
    }
    jhdf = new HdfFileChannel(channel, superblock);
    addressBytes = superblock.getSizeOfOffsets();
    lengthBytes = superblock.getSizeOfLengths();
  }

  /** The address of the root group's header. */
  long root() {
    return jhdf.getSuperblock() instanceof Superblock.SuperblockV0V1 old
        ? new SymbolTableEntry(jhdf, old.getRootGroupSymbolTableAddress()).getObjectHeaderAddress()
        : ((Superblock.SuperblockV2V3) jhdf.getSuperblock()).getRootGroupObjectHeaderAddress();
  }

  ByteBuffer read(long address, long length) throws IOException {
    require(address >= 0 && length >= 0 && length <= size - address);
    return jhdf.readBufferFromAddress(address, Math.toIntExact(length));
  }

  /** So many bytes, which their checksum follows. */
  ByteBuffer checked(long address, long length) throws IOException {
    ByteBuffer block = read(address, length + CHECKSUM_BYTES);
    int checksum = block.getInt((int) length);
    verify(block.limit((int) length), checksum);
    return block;
  }

  /** The same of a block that starts with a signature, which is passed over. */
  ByteBuffer checked(long address, long length, String signature) throws IOException {
    ByteBuffer block = checked(address, length);
    require(text(take(block, signature.length())).equals(signature));
    return block;
  }

  /** Whether a version 2 B-tree has lost all its records, and so its root, which jhdf needs. */
  boolean isEmptyTree(long address) throws IOException {
    ByteBuffer head = checked(address, 18L + addressBytes + lengthBytes, "BTHD");
    return address(head.position(16)) == UNDEFINED;
  }

  static void verify(ByteBuffer block, int checksum) throws IOException {
    byte[] bytes = new byte[block.limit()];
    block.get(0, bytes);
    if (ChecksumUtils.checksum(bytes) != checksum) {
      throw new IOException(NcFile.DAMAGED + ": a block fails its checksum");
    }
  }

  long address(ByteBuffer bytes) {
    long address = number(bytes, addressBytes);
    return address == -1L >>> (Long.SIZE - Byte.SIZE * addressBytes) ? UNDEFINED : address;
  }

  long length(ByteBuffer bytes) {
    return number(bytes, lengthBytes);
  }

  /** The next unsigned number, of so many bytes. */
  static long number(ByteBuffer bytes, int count) {
    long number = 0;
    for (int i = 0; i < count; i++) {
      number |= Byte.toUnsignedLong(bytes.get()) << (Byte.SIZE * i);
    }
    return number;
  }

  /** The next bytes, as a buffer of their own. */
  static ByteBuffer take(ByteBuffer bytes, int count) {
    ByteBuffer part = bytes.slice(bytes.position(), count).order(ByteOrder.LITTLE_ENDIAN);
    skip(bytes, count);
    return part;
  }

  static ByteBuffer skip(ByteBuffer bytes, int count) {
    return bytes.position(bytes.position() + count);
  }

  /** The rest, up to a zero. netCDF writes UTF-8, even where it labels it as ASCII. */
  static String text(ByteBuffer bytes) {
    int length = 0;
    while (length < bytes.remaining() && bytes.get(bytes.position() + length) != 0) {
      length++;
    }
    byte[] text = new byte[length];
    bytes.get(text);
    return new String(text, StandardCharsets.UTF_8);
  }

  static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException(NcFile.DAMAGED);
    }
  }

  static IOException unsupported(String feature) {
    return new IOException(
        "it uses " + feature + " of HDF5, which is not read here; rewrite it (nccopy -k nc4)");
  }
}
