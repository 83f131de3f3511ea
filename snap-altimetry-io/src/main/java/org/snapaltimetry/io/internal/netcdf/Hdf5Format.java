package org.snapaltimetry.io.internal.netcdf;

import io.jhdf.object.message.DataSpace;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snapaltimetry.io.internal.netcdf.Hdf5Attributes.Attribute;
import org.snapaltimetry.io.internal.netcdf.Hdf5Header.Kind;

/** The netCDF model of an HDF5 file's root group. */
final class Hdf5Format implements Format {
  private static final String ONLY_A_DIMENSION = "This is a netCDF dimension but not";
  private static final String RENAMED = "_nc4_non_coord_";

  private record Dataset(String name, Hdf5Header header, DataSpace space) {}

  private final SharedFile file;
  private final Hdf5Storage storage;
  private final Hdf5Header root;
  private final Hdf5Attributes attributes;
  private final Map<String, Dataset> datasets = new LinkedHashMap<>();
  private final Map<Long, Dataset> byAddress = new HashMap<>();

  Hdf5Format(SharedFile file) throws IOException {
    this.file = file;
    storage = new Hdf5Storage(file);
    root = new Hdf5Header(storage, storage.root());
    attributes = new Hdf5Attributes(storage);
    for (Map.Entry<String, Long> member : Hdf5Links.of(root, storage).entrySet()) {
      String name = member.getKey();
      Hdf5Header header = new Hdf5Header(storage, member.getValue());
      for (ByteBuffer space : header.all(Kind.DATASPACE)) {
        Dataset dataset =
            new Dataset(name, header, DataSpace.readDataSpace(space, storage.jhdf.getSuperblock()));
        byAddress.put(member.getValue(), dataset);
        if (name.startsWith(RENAMED)) {
          datasets.put(name.substring(RENAMED.length()), dataset);
        } else {
          datasets.putIfAbsent(name, dataset);
        }
      }
    }
  }

  @Override
  public NcAttributes attributes() throws IOException {
    return attributes.of(root);
  }

  @Override
  public Set<String> names() {
    return datasets.keySet();
  }

  @Override
  public Optional<Stored> variable(String name) throws IOException {
    Dataset dataset = datasets.get(name);
    if (dataset == null) {
      return Optional.empty();
    }
    NcAttributes own = attributes.of(dataset.header);
    Hdf5Type stored = Hdf5Type.of(dataset.header.get(Kind.DATATYPE));
    if (own.text("NAME").orElse("").startsWith(ONLY_A_DIMENSION) || stored.atomic().isEmpty()) {
      return Optional.empty();
    }
    NcType type = stored.atomic().get();
    int[] shape = dataset.space.getDimensions();
    List<Stored.Dimension> dimensions = new ArrayList<>();
    for (int axis = 0; axis < shape.length; axis++) {
      dimensions.add(dimension(dataset, axis));
      shape[axis] = dimensions.get(axis).length();
    }
    ByteBuffer fill = ByteBuffer.allocate(type.size()).order(stored.order());
    type.put(fill, own.number("_FillValue").orElse(type.defaultFill()));
    Stored.Failing<Rows> rows =
        () -> Hdf5Layout.rows(file, storage, dataset.header, dataset.space, shape, fill.array());
    return Optional.of(new Stored(type, stored.order(), dimensions, own, rows));
  }

  /** An unlimited dimension is as long as the longest variable on it. */
  private Stored.Dimension dimension(Dataset dataset, int axis) throws IOException {
    String name = dimensionName(dataset, axis);
    int length = dataset.space.getDimensions()[axis];
    if (dataset.space.getMaxSizes()[axis] != length && !name.isEmpty()) {
      for (Dataset other : byAddress.values()) {
        long[] lengths = other.space.getDimensionsAsLong();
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
  private String dimensionName(Dataset dataset, int axis) throws IOException {
    Map<String, Attribute> own = attributes.raw(dataset.header);
    Attribute list = own.get("DIMENSION_LIST");
    if (list == null || list.type().family() != Hdf5Type.Family.SEQUENCE) {
      return axis == 0 && own.containsKey("CLASS") ? dataset.name : "";
    }
    ByteBuffer scales = attributes.sequences(list).get(axis);
    Dataset scale = scales.hasRemaining() ? byAddress.get(storage.address(scales)) : null;
    return scale == null ? "" : scale.name;
  }
}
