package org.snapaltimetry.io.internal.netcdf;

import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.skip;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.take;

import io.jhdf.GlobalHeap;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.object.message.DataSpace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.snapaltimetry.io.internal.netcdf.Hdf5Header.Kind;

/** Reads the attributes of one HDF5 file's objects. */
final class Hdf5Attributes {
  private static final int SHARED_TYPE = 1;
  private static final int SHARED_SPACE = 2;

  /** An attribute, with the bytes of all its values. */
  record Attribute(Hdf5Type type, ByteBuffer values) {}

  private final Hdf5Storage storage;
  private final Map<Hdf5Header, Map<String, Attribute>> known = new HashMap<>();
  private final Map<Long, GlobalHeap> heaps = new HashMap<>();

  Hdf5Attributes(Hdf5Storage storage) {
    this.storage = storage;
  }

  /** Those that netCDF can have: numbers and text. */
  NcAttributes of(Hdf5Header object) throws IOException {
    NcAttributes attributes = new NcAttributes();
    for (Map.Entry<String, Attribute> entry : raw(object).entrySet()) {
      String name = entry.getKey();
      Hdf5Type type = entry.getValue().type;
      ByteBuffer values = entry.getValue().values.duplicate().order(type.order());
      if (!values.hasRemaining() || type.family() == Hdf5Type.Family.FIXED_TEXT) {
        attributes.putText(name, values);
      } else if (type.family() == Hdf5Type.Family.VARIABLE_TEXT) {
        StringJoiner lines = new StringJoiner("\n");
        sequences(entry.getValue()).forEach(line -> lines.add(Hdf5Storage.text(line)));
        attributes.putText(name, lines.toString());
      } else if (type.atomic().isPresent()) {
        attributes.putNumbers(name, type.atomic().get(), values);
      }
    }
    return attributes;
  }

  /** The bytes of each value of an attribute of variable length. */
  List<ByteBuffer> sequences(Attribute attribute) {
    List<ByteBuffer> sequences = new ArrayList<>();
    ByteBuffer ids = attribute.values.duplicate();
    while (ids.hasRemaining()) {
      ByteBuffer id = take(ids, attribute.type.size());
      boolean empty = id.getInt() == 0;
      long heap = storage.address(id);
      sequences.add(
          empty
              ? ByteBuffer.allocate(0)
              : heaps
                  .computeIfAbsent(heap, address -> new GlobalHeap(storage.jhdf, address))
                  .getObjectData(id.getInt()));
    }
    return sequences;
  }

  Map<String, Attribute> raw(Hdf5Header object) throws IOException {
    if (!known.containsKey(object)) {
      Map<String, Attribute> attributes = new LinkedHashMap<>();
      for (ByteBuffer message : messages(object)) {
        add(message, attributes);
      }
      known.put(object, attributes);
    }
    return known.get(object);
  }

  private List<ByteBuffer> messages(Hdf5Header object) throws IOException {
    List<ByteBuffer> messages = object.all(Kind.ATTRIBUTE);
    for (ByteBuffer info : object.all(Kind.ATTRIBUTE_INFO)) {
      long address = storage.address(info.position((info.get(1) & 1) == 0 ? 2 : 4));
      if (address != Hdf5Storage.UNDEFINED) {
        FractalHeap heap = new FractalHeap(storage, address);
        BTreeV2<AttributeNameForIndexedAttributesRecord> index =
            new BTreeV2<>(storage.jhdf, storage.address(info));
        for (AttributeNameForIndexedAttributesRecord entry : index.getRecords()) {
          if (entry.getFlags().get(1)) {
            throw Hdf5Storage.unsupported("the table of shared messages");
          }
          messages.add(heap.object(entry.getHeapId()));
        }
      }
    }
    return messages;
  }

  private void add(ByteBuffer message, Map<String, Attribute> attributes) throws IOException {
    int version = message.get();
    Hdf5Storage.require(version >= 1 && version <= 3);
    int flags = message.get();
    int nameBytes = message.getChar();
    int typeBytes = message.getChar();
    int spaceBytes = message.getChar();
    skip(message, version == 3 ? 1 : 0);
    String name = Hdf5Storage.text(part(message, nameBytes, version));
    ByteBuffer type = part(message, typeBytes, version);
    ByteBuffer space = part(message, spaceBytes, version);
    if (version > 1 && (flags & SHARED_TYPE) != 0) {
      type = Hdf5Header.shared(storage, type, Kind.DATATYPE);
    }
    if (version > 1 && (flags & SHARED_SPACE) != 0) {
      space = Hdf5Header.shared(storage, space, Kind.DATASPACE);
    }
    Hdf5Type parsed = Hdf5Type.of(type);
    long count = DataSpace.readDataSpace(space, storage.jhdf.getSuperblock()).getTotalLength();
    int length = Math.toIntExact(Math.multiplyExact(count, parsed.size()));
    attributes.put(name, new Attribute(parsed, take(message, length)));
  }

  /** The first version pads each part to eight bytes. */
  private static ByteBuffer part(ByteBuffer message, int length, int version) {
    return take(message, version == 1 ? (length + 7) & ~7 : length);
  }
}
