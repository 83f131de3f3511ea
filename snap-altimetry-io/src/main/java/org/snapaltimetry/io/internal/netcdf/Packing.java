package org.snapaltimetry.io.internal.netcdf;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Turns stored bytes into values, by a variable's sign, fill, valid range, scale and offset. */
final class Packing {

  private final NcType type;
  private final ByteOrder order;
  private final double[] missing;
  private final double scale;
  private final double offset;
  private final boolean packed;

  /** The valid range, in stored numbers. */
  private final double least;

  private final double most;

  /** The value of every byte, made when first needed. */
  private volatile float[] table = new float[0];

  /** A departure from what the attributes say. */
  enum View {
    AS_STATED,
    UNMASKED,
    UNSIGNED
  }

  Packing(Stored stored, View view) {
    NcAttributes attributes = stored.attributes();
    boolean unsigned =
        view == View.UNSIGNED || attributes.text("_Unsigned").orElse("").equalsIgnoreCase("true");
    type = unsigned ? stored.type().unsigned() : stored.type();
    order = stored.order();
    scale = attributes.number("scale_factor").orElse(1);
    offset = attributes.number("add_offset").orElse(0);
    packed = scale != 1 || offset != 0;
    double[] fill = attributes.numbers("_FillValue");
    // In small types the default fill is an ordinary value, such as the top of a scaled range.
    if (fill.length == 0 && (type.size() > 2 || type == NcType.SHORT)) {
      fill = new double[] {type.defaultFill()};
    }
    missing =
        DoubleStream.concat(Arrays.stream(fill), Arrays.stream(attributes.numbers("missing_value")))
            .filter(value -> view != View.UNMASKED && !Double.isNaN(value))
            .map(value -> asStored(value, stored.type()))
            .distinct()
            .limit(16)
            .toArray();
    double[] range =
        view == View.UNMASKED
            ? new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}
            : validRange(attributes, stored.type());
    least = range[0];
    most = range[1];
  }

  private double asStored(double value, NcType declared) {
    if (type != declared && value < 0) {
      return value + Math.scalb(1.0, 8 * type.size());
    }
    return type == NcType.FLOAT ? (float) value : value;
  }

  private double[] validRange(NcAttributes attributes, NcType declared) {
    double[] range = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int end = 0; end < 2; end++) {
      boolean both = attributes.numbers("valid_range").length == 2;
      String name = both ? "valid_range" : end == 0 ? "valid_min" : "valid_max";
      double[] limits = attributes.numbers(name);
      if (limits.length == 0) {
        continue;
      }
      if (attributes.isReal(name) && isUnpacked(limits)) {
        range[scale > 0 ? end : 1 - end] = Math.rint((limits[both ? end : 0] - offset) / scale);
      } else {
        range[end] = asStored(limits[both ? end : 0], declared);
      }
    }
    // A signed range on numbers that are read as unsigned says nothing of them.
    return range[0] <= range[1]
        ? range
        : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
  }

  /**
   * CF wants the limits of packed integers in their own type. Real ones are usually in the unpacked
   * unit, unless they are near the ends of that type.
   */
  private boolean isUnpacked(double[] limits) {
    double large = Math.scalb(1.0, 8 * type.size() - 2);
    return packed && !type.isReal() && Arrays.stream(limits).allMatch(v -> Math.abs(v) < large);
  }

  void decode(StoredValues stored, double[] into, int start, int count) {
    for (int i = 0; i < count; i++) {
      into[start + i] = value(stored.bits(i, type.size(), order));
    }
  }

  /** Fills a row from the first values. */
  void decode(StoredValues stored, float[] row) {
    if (type.size() == 1) {
      lookUpBytes(table(), stored.bytes(), stored.start(), row);
    } else if (type.size() == 2) {
      decodePairs(stored, row);
    } else {
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) value(stored.bits(i, type.size(), order));
      }
    }
  }

  private void decodePairs(StoredValues stored, float[] row) {
    int first = stored.start();
    int second = first + stored.byteStep();
    int high = order == ByteOrder.BIG_ENDIAN ? first : second;
    int low = order == ByteOrder.BIG_ENDIAN ? second : first;
    int mask = type == NcType.SHORT ? -1 : 0xffff;
    boolean changed = packed || least > Double.NEGATIVE_INFINITY || most < Double.POSITIVE_INFINITY;
    boolean plain = !changed && missing.length == 1 && missing[0] == (int) missing[0];
    int fill = plain ? (int) missing[0] : Integer.MIN_VALUE;
    if (stored.valueStep() == 1) {
      joinShuffled(stored.bytes(), high, low, mask, fill, row);
    } else {
      join(stored.bytes(), high, low, mask, fill, row);
    }
    if (!plain && (changed || missing.length > 0)) {
      for (int i = 0; i < row.length; i++) {
        row[i] = (float) value((long) row[i]);
      }
    }
  }

  // The loops that all bulk data pass call nothing, so they are quick before they are warm. Their
  // steps are constant, which spares the check of each index.

  private static void lookUpBytes(float[] values, byte[] bytes, int at, float[] row) {
    for (int i = 0; i < row.length; i++) {
      row[i] = values[bytes[at + i] & 0xff];
    }
  }

  private static void join(byte[] bytes, int high, int low, int mask, int fill, float[] row) {
    for (int i = 0; i < row.length; i++) {
      int number = (bytes[high + 2 * i] << 8 | (bytes[low + 2 * i] & 0xff)) & mask;
      row[i] = number == fill ? Float.NaN : (float) number;
    }
  }

  private static void joinShuffled(
      byte[] bytes, int high, int low, int mask, int fill, float[] row) {
    for (int i = 0; i < row.length; i++) {
      int number = (bytes[high + i] << 8 | (bytes[low + i] & 0xff)) & mask;
      row[i] = number == fill ? Float.NaN : (float) number;
    }
  }

  private float[] table() {
    float[] values = table;
    if (values.length == 0) {
      values = new float[1 << Byte.SIZE];
      for (int bits = 0; bits < values.length; bits++) {
        values[bits] = (float) value(bits);
      }
      table = values;
    }
    return values;
  }

  private double value(long bits) {
    double stored = type.fromBits(bits);
    if (stored < least || stored > most) {
      return Double.NaN;
    }
    for (double marker : missing) {
      if (stored == marker) {
        return Double.NaN;
      }
    }
    return packed ? stored * scale + offset : stored;
  }
}
