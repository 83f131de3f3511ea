package org.snapaltimetry.io.internal.cryosat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.snapaltimetry.io.internal.common.Columns;

/** The quantities that a reader found in a product, one value a record. */
final class Measurements {
  private final int size;
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);

  Measurements(int size) {
    this.size = size;
  }

  int size() {
    return size;
  }

  void put(Quantity quantity, double[] column) {
    values.put(quantity, column);
  }

  boolean has(Quantity... quantities) {
    return Arrays.stream(quantities).allMatch(values::containsKey);
  }

  /** The column of a quantity that the product {@linkplain #has has}. */
  double[] column(Quantity quantity) {
    return values.get(quantity);
  }

  /** A record's value, or NaN if the product lacks the quantity. */
  double get(Quantity quantity, int record) {
    double[] column = values.get(quantity);
    return column == null ? Double.NaN : column[record];
  }

  /** A new column, computed record by record. */
  double[] derive(IntToDoubleFunction valueOfRecord) {
    return Columns.of(size, valueOfRecord);
  }
}
