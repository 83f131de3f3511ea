package org.snapaltimetry.io.internal.netcdf;

import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.number;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.require;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.skip;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.take;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The messages that describe an HDF5 object, unparsed. jhdf parses them all at once, so that one
 * that it does not know, as from HDF5 1.12 on, costs the whole file.
 */
final class Hdf5Header {
  /** The messages that are used, with their numbers in the format. */
  enum Kind {
    DATASPACE(1),
    LINK_INFO(2),
    DATATYPE(3),
    LINK(6),
    EXTERNAL_FILES(7),
    LAYOUT(8),
    FILTERS(11),
    ATTRIBUTE(12),
    CONTINUATION(16),
    SYMBOL_TABLE(17),
    ATTRIBUTE_INFO(21);

    private final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  /** The flag of a message whose body only says where it is. */
  static final int SHARED = 2;

  private static final int ORDER_TRACKED = 4;
  private static final int HAS_LIMITS = 16;
  private static final int HAS_TIMES = 32;

  private record Message(int code, int flags, ByteBuffer body) {}

  private final Hdf5Storage storage;
  private final List<Message> messages = new ArrayList<>();
  private final boolean old;
  private final int prefixBytes;

  Hdf5Header(Hdf5Storage storage, long address) throws IOException {
    this.storage = storage;
    ByteBuffer start = storage.read(address, 12);
    old = start.get(0) == 1;
    Set<Long> seen = new HashSet<>();
    if (old) {
      prefixBytes = 8;
      add(storage.read(address + 16, start.getInt(8)), seen);
      // With no checksum, the count is all that tells of a lost message.
      require(messages.size() >= start.getChar(2));
    } else {
      int flags = start.get(5);
      prefixBytes = (flags & ORDER_TRACKED) == 0 ? 4 : 6;
      int sizeAt = 6 + ((flags & HAS_TIMES) == 0 ? 0 : 16) + ((flags & HAS_LIMITS) == 0 ? 0 : 4);
      int sizeBytes = 1 << (flags & 3);
      long size = number(storage.read(address + sizeAt, sizeBytes), sizeBytes);
      int first = sizeAt + sizeBytes;
      add(storage.checked(address, first + size, "OHDR").position(first), seen);
    }
  }

  /** A block may end in a gap, too short for a message. */
  private void add(ByteBuffer block, Set<Long> seen) throws IOException {
    while (block.remaining() >= prefixBytes) {
      ByteBuffer prefix = take(block, prefixBytes);
      int code = (int) number(prefix, old ? 2 : 1);
      ByteBuffer body = take(block, prefix.getChar());
      messages.add(new Message(code, prefix.get(), body));
      if (code == Kind.CONTINUATION.code) {
        long address = storage.address(body);
        long length = storage.length(body);
        require(seen.add(address));
        add(
            old
                ? storage.read(address, length)
                : storage.checked(address, length - Hdf5Storage.CHECKSUM_BYTES, "OCHK"),
            seen);
      }
    }
  }

  List<ByteBuffer> all(Kind kind) throws IOException {
    List<ByteBuffer> bodies = new ArrayList<>();
    for (Message message : messages) {
      if (message.code == kind.code) {
        ByteBuffer body = message.body.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        bodies.add((message.flags & SHARED) == 0 ? body : shared(storage, body, kind));
      }
    }
    return bodies;
  }

  Optional<ByteBuffer> find(Kind kind) throws IOException {
    List<ByteBuffer> bodies = all(kind);
    return bodies.isEmpty() ? Optional.empty() : Optional.of(bodies.get(0));
  }

  ByteBuffer get(Kind kind) throws IOException {
    return find(kind).orElseThrow(() -> new IOException(NcFile.DAMAGED));
  }

  /** The message that a reference points to, as that of a named type. */
  static ByteBuffer shared(Hdf5Storage storage, ByteBuffer reference, Kind kind)
      throws IOException {
    int version = reference.get();
    boolean inTable = reference.get() == 1 && version == 3;
    if (inTable) {
      throw Hdf5Storage.unsupported("the table of shared messages");
    }
    skip(reference, version == 1 ? 6 + storage.lengthBytes : 0);
    return new Hdf5Header(storage, storage.address(reference)).get(kind);
  }
}
