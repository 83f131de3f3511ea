package org.snapaltimetry.io.internal.netcdf;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.ContiguousDatasetImpl;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.nio.FileChannelFromSeekableByteChannel;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The netCDF model of an HDF5 file's root group. jhdf parses the structure; the data we read. */
final class Hdf5Format implements Format {
  static final long UNDEFINED = -1;

  /** The longest superblock, which states the size of the file. */
  private static final int MIN_BYTES = 100;

  private static final String ONLY_A_DIMENSION = "This is a netCDF dimension but not";
  private static final String RENAMED = "_nc4_non_coord_";

  private final SharedFile file;
  private final HdfFile hdf;
  private final Map<String, Dataset> datasets = new LinkedHashMap<>();
  private final Map<Long, Dataset> byAddress = new HashMap<>();
  private final Map<Long, Map<String, Attribute>> attributesByAddress = new HashMap<>();

  Hdf5Format(SharedFile file) throws IOException {
    this.file = file;
    if (file.size() < MIN_BYTES) {
      throw NcFile.truncated(file.size(), MIN_BYTES);
    }
    FileChannel channel = new FileChannelFromSeekableByteChannel(new SharedChannel(file));
    long end = Superblock.readSuperblock(channel, 0).getEndOfFileAddress();
    if (end > file.size()) {
      throw NcFile.truncated(file.size(), end);
    }
    hdf = new HdfFile(channel);
    // Links are passed over, since an external one would open another file.
    for (Node node : hdf.getChildren().values()) {
      if (node instanceof Dataset dataset) {
        byAddress.put(dataset.getAddress(), dataset);
        if (node.getName().startsWith(RENAMED)) {
          datasets.put(node.getName().substring(RENAMED.length()), dataset);
        } else {
          datasets.putIfAbsent(node.getName(), dataset);
        }
      }
    }
  }

  @Override
  public NcAttributes attributes() {
    return attributesOf(hdf);
  }

  @Override
  public Set<String> names() {
    return datasets.keySet();
  }

  @Override
  public Optional<Stored> variable(String name) {
    Dataset dataset = datasets.get(name);
    if (dataset == null) {
      return Optional.empty();
    }
    NcAttributes attributes = attributesOf(dataset);
    if (attributes.text("NAME").orElse("").startsWith(ONLY_A_DIMENSION)) {
      return Optional.empty();
    }
    return typeOf(dataset.getDataType()).map(type -> describe(dataset, type, attributes));
  }

  private Stored describe(Dataset dataset, NcType type, NcAttributes attributes) {
    int[] written = dataset.getDimensions();
    List<Stored.Dimension> dimensions = new ArrayList<>();
    for (int axis = 0; axis < written.length; axis++) {
      dimensions.add(dimension(dataset, axis));
    }
    ByteOrder order = orderOf(dataset.getDataType());
    ByteBuffer fill = ByteBuffer.allocate(type.size()).order(order);
    type.put(fill, attributes.number("_FillValue").orElse(type.defaultFill()));
    int[] shape = dimensions.stream().mapToInt(Stored.Dimension::length).toArray();
    return new Stored(
        type, order, dimensions, attributes, () -> rows(dataset, shape, fill.array()));
  }

  private Rows rows(Dataset dataset, int[] shape, byte[] fill) throws IOException {
    if (dataset instanceof ChunkedDatasetBase chunked) {
      ChunkIndex index = new ChunkIndex(chunked, shape, hdf.getHdfBackingStorage(), file.size());
      return new ChunkedRows(file, index, ChunkFilters.of(chunked), fill);
    }
    int rowBytes = Arrays.stream(shape).skip(1).reduce(fill.length, Math::multiplyExact);
    if (dataset instanceof CompactDataset compact) {
      ByteBuffer buffer = compact.getDataBuffer().duplicate();
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      return Rows.strided(Bytes.of(bytes), 0, rowBytes, rowBytes);
    }
    long address = ((ContiguousDatasetImpl) dataset).getDataAddress();
    return address == UNDEFINED
        ? (from, to, into) -> Rows.fill(into, (to - from) * rowBytes, fill)
        : Rows.strided(file, address, rowBytes, rowBytes);
  }

  /** An unlimited dimension is as long as the longest variable on it. */
  private Stored.Dimension dimension(Dataset dataset, int axis) {
    String name = dimensionName(dataset, axis);
    int length = dataset.getDimensions()[axis];
    long[] limits = dataset.getMaxSize();
    if (limits != null && axis < limits.length && limits[axis] != length && !name.isEmpty()) {
      for (Dataset other : byAddress.values()) {
        long[] lengths = other.getDimensionsAsLong();
        for (int i = 0; i < lengths.length; i++) {
          if (lengths[i] > length && dimensionName(other, i).equals(name)) {
            length = Math.toIntExact(lengths[i]);
          }
        }
      }
    }
    return new Stored.Dimension(name, length);
  }

  /** Empty for a plain HDF5 dataset, which has no named dimensions. */
  private String dimensionName(Dataset dataset, int axis) {
    Attribute list = rawAttributes(dataset).get("DIMENSION_LIST");
    if (list == null) {
      return axis == 0 && rawAttributes(dataset).containsKey("CLASS") ? dataset.getName() : "";
    }
    return list.getData() instanceof Object[] axes
            && axes[axis] instanceof long[] scales
            && scales.length > 0
            && byAddress.containsKey(scales[0])
        ? byAddress.get(scales[0]).getName()
        : "";
  }

  private Map<String, Attribute> rawAttributes(Node node) {
    return attributesByAddress.computeIfAbsent(
        node.getAddress(), absent -> Hdf5Attributes.of(node, hdf.getHdfBackingStorage()));
  }

  private NcAttributes attributesOf(Node node) {
    NcAttributes attributes = new NcAttributes();
    for (Attribute attribute : rawAttributes(node).values()) {
      String name = attribute.getName();
      DataType stored = attribute.getDataType();
      if (attribute.isEmpty()) {
        attributes.putText(name, "");
      } else if (stored instanceof StringData) {
        // jhdf would take netCDF's UTF-8 for the ASCII it is labelled as.
        attributes.putText(name, bytesOf(attribute));
      } else if (stored instanceof VariableLength text && text.isVariableLengthString()) {
        Object data = attribute.getData();
        attributes.putText(
            name, data instanceof String[] lines ? String.join("\n", lines) : data.toString());
      } else {
        typeOf(stored)
            .ifPresent(type -> attributes.putNumbers(name, type.getAll(bytesOf(attribute))));
      }
    }
    return attributes;
  }

  private static ByteBuffer bytesOf(Attribute attribute) {
    return attribute
        .getBuffer()
        .slice(0, (int) attribute.getSizeInBytes())
        .order(orderOf(attribute.getDataType()));
  }

  private static ByteOrder orderOf(DataType type) {
    if (type instanceof EnumDataType named) {
      return orderOf(named.getBaseType());
    }
    return type instanceof OrderedDataType ordered
        ? ordered.getByteOrder()
        : ByteOrder.LITTLE_ENDIAN;
  }

  private static Optional<NcType> typeOf(DataType type) {
    if (type instanceof EnumDataType named) {
      return typeOf(named.getBaseType());
    }
    Stream<NcType> candidates = Stream.empty();
    if (type instanceof FloatingPoint) {
      candidates = Stream.of(NcType.FLOAT, NcType.DOUBLE);
    } else if (type instanceof FixedPoint whole) {
      candidates =
          Stream.of(NcType.BYTE, NcType.SHORT, NcType.INT, NcType.INT64)
              .map(signed -> whole.isSigned() ? signed : signed.unsigned());
    } else if (type instanceof StringData) {
      candidates = Stream.of(NcType.CHAR);
    }
    return candidates.filter(candidate -> candidate.size() == type.getSize()).findFirst();
  }
}
