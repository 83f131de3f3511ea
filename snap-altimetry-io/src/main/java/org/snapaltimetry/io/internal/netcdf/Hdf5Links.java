package org.snapaltimetry.io.internal.netcdf;

import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.number;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.skip;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.take;
import static org.snapaltimetry.io.internal.netcdf.Hdf5Storage.text;

import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snapaltimetry.io.internal.netcdf.Hdf5Header.Kind;

/** Lists an HDF5 group. Soft and external links are passed over, lest another file be opened. */
final class Hdf5Links {
  private static final int HAS_ORDER = 4;
  private static final int HAS_TYPE = 8;
  private static final int HAS_CHARSET = 16;
  private static final int CACHED_SOFT_LINK = 2;

  private Hdf5Links() {}

  /** The addresses of the members' headers, by their names. */
  static Map<String, Long> of(Hdf5Header group, Hdf5Storage storage) throws IOException {
    Optional<ByteBuffer> table = group.find(Kind.SYMBOL_TABLE);
    if (table.isPresent()) {
      return inSymbolTable(table.get(), storage);
    }
    Map<String, Long> members = new LinkedHashMap<>();
    for (ByteBuffer link : messages(group, storage)) {
      int flags = link.position(1).get();
      boolean hard = (flags & HAS_TYPE) == 0 || link.get() == 0;
      skip(link, ((flags & HAS_ORDER) == 0 ? 0 : 8) + ((flags & HAS_CHARSET) == 0 ? 0 : 1));
      String name = text(take(link, Math.toIntExact(number(link, 1 << (flags & 3)))));
      if (hard) {
        Hdf5Storage.require(members.put(name, storage.address(link)) == null);
      }
    }
    return members;
  }

  private static List<ByteBuffer> messages(Hdf5Header group, Hdf5Storage storage)
      throws IOException {
    List<ByteBuffer> links = group.all(Kind.LINK);
    ByteBuffer info = group.get(Kind.LINK_INFO);
    long address = storage.address(info.position((info.get(1) & 1) == 0 ? 2 : 10));
    if (address != Hdf5Storage.UNDEFINED) {
      FractalHeap heap = new FractalHeap(storage, address);
      BTreeV2<LinkNameForIndexedGroupRecord> index =
          new BTreeV2<>(storage.jhdf, storage.address(info));
      for (LinkNameForIndexedGroupRecord entry : index.getRecords()) {
        links.add(heap.object(entry.getId()));
      }
    }
    return links;
  }

  private static Map<String, Long> inSymbolTable(ByteBuffer table, Hdf5Storage storage)
      throws IOException {
    BTreeV1 tree = BTreeV1.createGroupBTree(storage.jhdf, storage.address(table));
    ByteBuffer names = new LocalHeap(storage.jhdf, storage.address(table)).getDataBuffer();
    Map<String, Long> members = new LinkedHashMap<>();
    for (long node : tree.getChildAddresses()) {
      for (SymbolTableEntry entry :
          new GroupSymbolTableNode(storage.jhdf, node).getSymbolTableEntries()) {
        if (entry.getCacheType() != CACHED_SOFT_LINK) {
          String name = text(names.position(entry.getLinkNameOffset()));
          Hdf5Storage.require(members.put(name, entry.getObjectHeaderAddress()) == null);
        }
      }
    }
    return members;
  }
}
