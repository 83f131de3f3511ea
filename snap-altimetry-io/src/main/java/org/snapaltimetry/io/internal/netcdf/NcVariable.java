package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snapaltimetry.io.internal.files.Messages;

/**
 * A netCDF variable, read by rows: a row is everything at one index of the first dimension. Values
 * come unpacked, with NaN for fill. Any thread may read.
 */
public final class NcVariable {
  /** The most values that one call returns as doubles, and the most in a row. */
  private static final int MAX_VALUES = 1 << 23;

  private final NcFile file;
  private final String name;
  private final Stored stored;
  private final Packing packing;
  private Optional<Rows> source = Optional.empty();

  NcVariable(NcFile file, String name, Stored stored, Packing.View view) {
    this.file = file;
    this.name = name;
    this.stored = stored;
    this.packing = new Packing(stored, view);
  }

  public String name() {
    return name;
  }

  public NcType type() {
    return stored.type();
  }

  public NcAttributes attributes() {
    return stored.attributes();
  }

  public List<String> dimensions() {
    return stored.dimensions().stream().map(Stored.Dimension::name).toList();
  }

  public int[] shape() {
    return stored.dimensions().stream().mapToInt(Stored.Dimension::length).toArray();
  }

  /** The length of the first dimension; 1 for a scalar. */
  public int rows() {
    return stored.dimensions().isEmpty() ? 1 : stored.dimensions().get(0).length();
  }

  /** The number of values in a row. */
  public int rowLength() {
    long length = 1;
    for (int axis = 1; axis < stored.dimensions().size(); axis++) {
      length *= stored.dimensions().get(axis).length();
      requireFew(length);
    }
    return (int) length;
  }

  /** Every value, with the last dimension running fastest. Nothing stays cached. */
  public double[] doubles() {
    try {
      return doubles(0, rows());
    } finally {
      release();
    }
  }

  /** Rows {@code from} (inclusive) to {@code to} (exclusive), one after another. */
  public double[] doubles(int from, int to) {
    int length = rowLength();
    Objects.checkFromToIndex(from, to, rows());
    requireFew((long) (to - from) * length);
    double[] values = new double[(to - from) * length];
    inPieces(
        from,
        to,
        (piece, row, count) ->
            packing.decode(piece, values, (row - from) * length, count * length));
    return values;
  }

  /** Rows {@code from} (inclusive) to {@code to} (exclusive), each a new array. */
  public float[][] floatRows(int from, int to) {
    return floatRows(from, to, float[]::new);
  }

  /** The same, each in an array that {@code room} gives for its length. */
  public float[][] floatRows(int from, int to, IntFunction<float[]> room) {
    int length = rowLength();
    Objects.checkFromToIndex(from, to, rows());
    float[][] rows = new float[to - from][];
    Arrays.fill(rows, new float[0]);
    inPieces(
        from,
        to,
        (piece, row, count) -> {
          for (int i = 0; i < count; i++) {
            float[] values = room.apply(length);
            packing.decode(piece.from(i * length), values);
            rows[row - from + i] = values;
          }
        });
    return rows;
  }

  /**
   * Single values of a variable of any size, by their places with the last dimension running
   * fastest. Rising places are read quickest.
   */
  public double[] valuesAt(long[] places) {
    int size = type().size();
    long length = Arrays.stream(shape()).skip(1).asLongStream().reduce(1, (a, b) -> a * b);
    if (length * size > Integer.MAX_VALUE) {
      throw file.error(name + " has over 2 GiB at one index of its first dimension");
    }
    return file.attempt(
        name + " cannot be read: ",
        () -> {
          Rows rows = source();
          byte[] bytes = new byte[size];
          double[] values = new double[places.length];
          for (int i = 0; i < places.length; i++) {
            int at = (int) (places[i] % length) * size;
            rows.readValue((int) (places[i] / length), at, (int) length * size, bytes);
            packing.decode(StoredValues.plain(bytes, 0, size), values, i, 1);
          }
          return values;
        });
  }

  /** The first row, and each that differs from the one before. Much quicker than decoding them. */
  public BitSet changedRows() {
    BitSet changed = new BitSet();
    int length = rowLength();
    double[] first = new double[length];
    double[] lastBefore = new double[length];
    inPieces(
        0,
        rows(),
        (piece, row, count) -> {
          packing.decode(piece, first, 0, length);
          changed.set(row, row == 0 || !Arrays.equals(first, lastBefore));
          for (int i = 1; i < count; i++) {
            changed.set(row + i, !piece.repeats(i * length, length, type().size()));
          }
          packing.decode(piece.from((count - 1) * length), lastBefore, 0, length);
        });
    return changed;
  }

  /** Every value in seconds since an instant, whatever CF unit and epoch the variable has. */
  public double[] secondsSince(Instant origin) {
    String units = attributes().text("units").orElse("");
    String calendar = attributes().text("calendar").orElse("standard");
    TimeUnits parsed =
        TimeUnits.parse(units, calendar, origin)
            .orElseThrow(
                () ->
                    file.error(
                        name
                            + " has unusable time units: "
                            + Messages.plain("'" + units + "', calendar " + calendar)));
    return Arrays.stream(doubles()).map(parsed::toSeconds).toArray();
  }

  /** The same variable with fill taken as data, for one whose fill is also a real value. */
  public NcVariable unmasked() {
    return file.adopt(new NcVariable(file, name, stored, Packing.View.UNMASKED));
  }

  /**
   * The same variable with its integers read as unsigned, which {@code ncks -3} forgets they were.
   */
  public NcVariable unsigned() {
    return file.adopt(new NcVariable(file, name, stored, Packing.View.UNSIGNED));
  }

  /** Frees the cached chunks and the chunk index. Reading may go on. */
  public synchronized void release() {
    source.ifPresent(Rows::release);
    source = Optional.empty();
  }

  private void inPieces(int from, int to, Rows.Piece piece) {
    int rowBytes = rowLength() * type().size();
    if (from == to || rowBytes == 0) {
      return;
    }

    file.attempt(
        name + " cannot be read: ",
        () -> {
          Rows rows = source();
          rows.inPieces(from, to, rowBytes, type().size(), piece);
          return rows;
        });
    file.checkIfDue();
  }

  private synchronized Rows source() throws IOException {
    if (source.isEmpty()) {
      source = Optional.of(stored.rows().get());
    }
    return source.get();
  }

  private void requireFew(long values) {
    if (values > MAX_VALUES) {
      throw file.error(name + " is too large: over " + MAX_VALUES + " values at once");
    }
  }
}
