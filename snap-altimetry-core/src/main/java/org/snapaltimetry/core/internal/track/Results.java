package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** A table being filled record by record, each by one thread. What is not set stays missing. */
public final class Results {
  private final Map<Field, double[]> scalars = new EnumMap<>(Field.class);
  private final Map<Field, float[][]> vectors = new EnumMap<>(Field.class);
  private final Map<Field, Integer> widths;
  private final int size;

  /** Room for {@code size} records of the given fields, each with its number of values. */
  public Results(Map<Field, Integer> widths, int size) {
    this.widths = widths;
    this.size = size;
    for (Field field : widths.keySet()) {
      if (field.isVector()) {
        vectors.put(field, new float[size][]);
      } else {
        double[] values = new double[size];
        Arrays.fill(values, Double.NaN);
        scalars.put(field, values);
      }
    }
  }

  /** A modifiable map of scalar fields to their width of 1. */
  public static Map<Field, Integer> scalarFields(Field... fields) {
    Map<Field, Integer> widths = new EnumMap<>(Field.class);
    for (Field field : fields) {
      widths.put(field, 1);
    }
    return widths;
  }

  public boolean wants(Field field) {
    return widths.containsKey(field);
  }

  /** Stores a value, if the field is one of those wanted. */
  public void set(Field field, int record, double value) {
    double[] values = scalars.get(field);
    if (values != null) {
      values[record] = value;
    }
  }

  /** Stores a row, if the field is one of those wanted. */
  public void set(Field field, int record, float[] row) {
    float[][] rows = vectors.get(field);
    if (rows != null) {
      rows[record] = row;
    }
  }

  public Table toTable() {
    Table table = Table.ofSize(size);
    for (Map.Entry<Field, double[]> entry : scalars.entrySet()) {
      table = table.with(entry.getKey(), entry.getValue());
    }
    for (Map.Entry<Field, float[][]> entry : vectors.entrySet()) {
      float[] missing = new float[widths.get(entry.getKey())];
      Arrays.fill(missing, Float.NaN);
      float[][] rows = entry.getValue();
      Arrays.setAll(rows, record -> rows[record] == null ? missing : rows[record]);
      table = table.with(entry.getKey(), rows);
    }
    return table;
  }
}
