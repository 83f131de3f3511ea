package org.snapaltimetry.io.internal.netcdf;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes classic netCDF by rows, in any order: the 64-bit offset format, or CDF-5 if a variable
 * reaches 4 GiB. Declare everything, write the rows, then {@link #finish}. For one thread.
 */
public final class NcWriter implements AutoCloseable {
  private static final long MAX_CDF2_BYTES = (1L << 32) - 4;

  private final RandomAccessFile file;
  private final Map<String, Integer> dimensions = new LinkedHashMap<>();
  private final Map<String, Attribute> attributes = new LinkedHashMap<>();
  private final List<Variable> variables = new ArrayList<>();
  private long dataBytes;

  private long dataStart;

  private record Attribute(NcType type, ByteBuffer values) {
    static Attribute of(String text) {
      return new Attribute(NcType.CHAR, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)));
    }

    static Attribute of(NcType type, double... numbers) {
      ByteBuffer values = ByteBuffer.allocate(numbers.length * type.size());
      Arrays.stream(numbers).forEach(number -> type.put(values, number));
      return new Attribute(type, values);
    }
  }

  public NcWriter(Path path) throws IOException {
    file = new RandomAccessFile(path.toFile(), "rw");
    file.setLength(0);
  }

  public NcWriter dimension(String name, int length) {
    if (length < 1 || dimensions.computeIfAbsent(name, absent -> length) != length) {
      throw new IllegalArgumentException("the dimension " + name + " cannot have length " + length);
    }
    return this;
  }

  public NcWriter attribute(String name, String text) {
    attributes.put(name, Attribute.of(text));
    return this;
  }

  public NcWriter attribute(String name, NcType type, double... values) {
    attributes.put(name, Attribute.of(type, values));
    return this;
  }

  /** Declares a variable of a classic type, BYTE to DOUBLE. */
  public Variable variable(String name, NcType type, String... dimensionNames) {
    if (type.code() > NcType.DOUBLE.code()
        || !dimensions.keySet().containsAll(List.of(dimensionNames))) {
      throw new IllegalArgumentException(name + " has an unknown dimension, or no classic type");
    }
    Variable variable = new Variable(name, type, List.of(dimensionNames));
    variables.add(variable);
    dataBytes += variable.bytes();
    return variable;
  }

  /** Completes the file. Every row of every variable must have been written. */
  public void finish() throws IOException {
    long start = dataStart();
    byte[] header = header();
    if (header.length > start) {
      throw new IllegalStateException("something was declared after the first row was written");
    }
    file.seek(0);
    file.write(header);
    file.setLength(start + dataBytes);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A variable being written. Values are given unpacked, with NaN for fill. */
  public final class Variable {
    private final String name;
    private final NcType type;
    private final List<String> shape;
    private final Map<String, Attribute> own = new LinkedHashMap<>();
    private final long start = dataBytes;
    private double scale = 1;
    private double offset;
    private double fill;

    private Variable(String name, NcType type, List<String> shape) {
      this.name = name;
      this.type = type;
      this.shape = shape;
      fill = type.isReal() ? Double.NaN : type.defaultFill();
    }

    public Variable attribute(String key, String text) {
      own.put(key, Attribute.of(text));
      return this;
    }

    public Variable attribute(String key, NcType valueType, double... values) {
      own.put(key, Attribute.of(valueType, values));
      return this;
    }

    /** Declares the stored value that stands for NaN. */
    public Variable fill(double stored) {
      fill = stored;
      return attribute("_FillValue", type, stored);
    }

    /** Stores (value - offset) / scale, rounded. */
    public Variable packed(double scaleFactor, double addOffset) {
      scale = scaleFactor;
      offset = addOffset;
      return attribute("scale_factor", NcType.DOUBLE, scale)
          .attribute("add_offset", NcType.DOUBLE, offset);
    }

    /** Writes whole rows, given one after another. */
    public void write(int firstRow, double[] values) throws IOException {
      ByteBuffer bytes = ByteBuffer.allocate(values.length * type.size());
      for (double value : values) {
        put(bytes, value);
      }
      write(firstRow, bytes.array());
    }

    public void write(int firstRow, float[][] rows) throws IOException {
      int rowBytes = Math.toIntExact(rowBytes());
      int rowsPerWrite = Math.max(1, (1 << 18) / rowBytes);
      for (int first = 0; first < rows.length; first += rowsPerWrite) {
        int count = Math.min(rowsPerWrite, rows.length - first);
        ByteBuffer bytes = ByteBuffer.allocate(count * rowBytes);
        for (int row = first; row < first + count; row++) {
          if (rows[row].length * type.size() != rowBytes) {
            throw new IllegalArgumentException(name + " has no rows of " + rows[row].length);
          }
          for (float value : rows[row]) {
            put(bytes, value);
          }
        }
        write(firstRow + first, bytes.array());
      }
    }

    private void write(int firstRow, byte[] bytes) throws IOException {
      long position = firstRow * rowBytes();
      if (firstRow < 0
          || bytes.length % rowBytes() != 0
          || position + bytes.length > rows() * rowBytes()) {
        throw new IllegalArgumentException("the rows do not fit " + name);
      }
      file.seek(dataStart() + start + position);
      file.write(bytes);
    }

    private void put(ByteBuffer bytes, double value) throws IOException {
      double stored = (value - offset) / scale;
      if (Double.isNaN(value)) {
        stored = fill;
      } else if (!type.isReal()) {
        stored = Math.rint(stored);
        long limit = 1L << (8 * type.size() - 1);
        if (stored < -limit || stored >= limit || stored == fill) {
          throw new IOException(name + " cannot hold the value " + value);
        }
      }
      type.put(bytes, stored);
    }

    private int rows() {
      return shape.isEmpty() ? 1 : dimensions.get(shape.get(0));
    }

    private long rowBytes() {
      return shape.stream()
          .skip(1)
          .mapToLong(dimensions::get)
          .reduce(type.size(), Math::multiplyExact);
    }

    private long bytes() {
      return ClassicFormat.padded(rows() * rowBytes());
    }
  }

  private long dataStart() throws IOException {
    if (dataStart == 0) {
      dataStart = header().length;
    }
    return dataStart;
  }

  private byte[] header() throws IOException {
    boolean wide = variables.stream().anyMatch(variable -> variable.bytes() > MAX_CDF2_BYTES);
    HeaderBytes out = new HeaderBytes(wide);
    out.data.write(new byte[] {'C', 'D', 'F', (byte) (wide ? 5 : 2)});
    out.count(0);
    out.list(ClassicFormat.DIMENSIONS, dimensions.size());
    for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
      out.name(dimension.getKey());
      out.count(dimension.getValue());
    }
    out.attributes(attributes);
    out.list(ClassicFormat.VARIABLES, variables.size());
    List<String> ids = List.copyOf(dimensions.keySet());
    for (Variable variable : variables) {
      out.name(variable.name);
      out.count(variable.shape.size());
      for (String dimension : variable.shape) {
        out.count(ids.indexOf(dimension));
      }
      out.attributes(variable.own);
      out.data.writeInt(variable.type.code());
      out.count(variable.bytes());
      out.data.writeLong(dataStart + variable.start);
    }
    return out.bytes.toByteArray();
  }

  /** The pieces of a header, whose counts are 64 bits wide in CDF-5. */
  private static final class HeaderBytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DataOutputStream data = new DataOutputStream(bytes);
    private final boolean wide;

    HeaderBytes(boolean wide) {
      this.wide = wide;
    }

    void count(long count) throws IOException {
      if (wide) {
        data.writeLong(count);
      } else {
        data.writeInt((int) count);
      }
    }

    void list(int tag, int length) throws IOException {
      data.writeInt(length == 0 ? 0 : tag);
      count(length);
    }

    void name(String name) throws IOException {
      values(name.getBytes(StandardCharsets.UTF_8), 1);
    }

    void attributes(Map<String, Attribute> list) throws IOException {
      list(ClassicFormat.ATTRIBUTES, list.size());
      for (Map.Entry<String, Attribute> entry : list.entrySet()) {
        name(entry.getKey());
        data.writeInt(entry.getValue().type().code());
        values(entry.getValue().values().array(), entry.getValue().type().size());
      }
    }

    private void values(byte[] values, int size) throws IOException {
      count(values.length / size);
      data.write(Arrays.copyOf(values, (int) ClassicFormat.padded(values.length)));
    }
  }
}
