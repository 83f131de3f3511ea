package org.snapaltimetry.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Values of some fields, and of any extra columns, for a run of records. Arrays are shared rather
 * than copied, so nobody writes to one that a table holds.
 */
public final class Table {
  private final int size;
  private final Map<Field, double[]> scalars;
  private final Map<Field, float[][]> vectors;
  private ExtraColumns extras = ExtraColumns.NONE;

  private Table(int size, Map<Field, double[]> scalars, Map<Field, float[][]> vectors) {
    this.size = size;
    this.scalars = scalars;
    this.vectors = vectors;
  }

  /** A table of {@code size} records with no field yet. */
  public static Table ofSize(int size) {
    return new Table(size, new EnumMap<>(Field.class), new EnumMap<>(Field.class));
  }

  /** The records of one or more tables with the same fields, one table after another. */
  public static Table join(List<Table> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    Table joined = ofSize(parts.stream().mapToInt(Table::size).sum());
    for (Field field : parts.get(0).scalars.keySet()) {
      joined.scalars.put(
          field, parts.stream().flatMapToDouble(p -> Arrays.stream(p.scalars(field))).toArray());
    }
    for (Field field : parts.get(0).vectors.keySet()) {
      joined.vectors.put(
          field,
          parts.stream().flatMap(p -> Arrays.stream(p.vectors(field))).toArray(float[][]::new));
    }
    joined.extras =
        parts
            .get(0)
            .extras
            .map(
                column ->
                    parts.stream()
                        .flatMapToDouble(p -> Arrays.stream(p.scalars(column)))
                        .toArray());
    return joined;
  }

  public int size() {
    return size;
  }

  /** The fields held, in their order of declaration. */
  public Set<Field> fields() {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    fields.addAll(scalars.keySet());
    fields.addAll(vectors.keySet());
    return Collections.unmodifiableSet(fields);
  }

  /** The columns that are no fields, in the order in which they were added. */
  public List<Column> extras() {
    return extras.columns();
  }

  public boolean has(Field field) {
    return scalars.containsKey(field) || vectors.containsKey(field);
  }

  /** Whether any record has a value of a scalar field. */
  public boolean hasValues(Field field) {
    return has(field) && Arrays.stream(scalars(field)).anyMatch(Double::isFinite);
  }

  /** One value for each record. */
  public double[] scalars(Field field) {
    return require(scalars.get(field), field);
  }

  /** One value for each record. */
  public double[] scalars(Column column) {
    return extras.get(column);
  }

  /** One row for each record. */
  public float[][] vectors(Field field) {
    return require(vectors.get(field), field);
  }

  /** A record's value, or NaN if the table lacks the field. */
  public double get(Field field, int record) {
    double[] values = scalars.get(field);
    return values == null ? Double.NaN : values[record];
  }

  /** A record's value, or {@code fallback} if that is missing. */
  public double get(Field field, int record, double fallback) {
    double value = get(field, record);
    return Double.isNaN(value) ? fallback : value;
  }

  public Table with(Field field, double[] values) {
    check(field.id(), !field.isVector() && values.length == size);
    Table table = copy();
    table.scalars.put(field, values);
    return table;
  }

  public Table with(Field field, float[][] rows) {
    check(field.id(), field.isVector() && rows.length == size);
    Table table = copy();
    table.vectors.put(field, rows);
    return table;
  }

  /** Adds or replaces an extra column, whose values are asked for once, when they are needed. */
  public Table with(Column column, Supplier<double[]> values) {
    Table table = copy();
    table.extras =
        extras.with(
            column,
            () -> {
              double[] made = values.get();
              check(column.name(), made.length == size);
              return made;
            });
    return table;
  }

  /** The fields of both tables; where both have one, the other's. */
  public Table with(Table other) {
    if (other.size != size) {
      throw new IllegalArgumentException("tables of " + size + " and " + other.size + " records");
    }
    Table table = copy();
    table.scalars.putAll(other.scalars);
    table.vectors.putAll(other.vectors);
    table.extras = extras.with(other.extras);
    return table;
  }

  public Table without(Set<Field> fields) {
    Table table = copy();
    table.scalars.keySet().removeAll(fields);
    table.vectors.keySet().removeAll(fields);
    return table;
  }

  /** These fields, and no extra column. */
  public Table only(Set<Field> fields) {
    Table table = copy();
    table.extras = ExtraColumns.NONE;
    table.scalars.keySet().retainAll(fields);
    table.vectors.keySet().retainAll(fields);
    return table;
  }

  /** Records {@code from} (inclusive) to {@code to} (exclusive). */
  public Table slice(int from, int to) {
    if (from == 0 && to == size) {
      return this;
    }
    Objects.checkFromToIndex(from, to, size);
    Table table = ofSize(to - from);
    scalars.forEach((field, all) -> table.scalars.put(field, Arrays.copyOfRange(all, from, to)));
    vectors.forEach((field, all) -> table.vectors.put(field, Arrays.copyOfRange(all, from, to)));
    table.extras = extras.map(column -> Arrays.copyOfRange(scalars(column), from, to));
    return table;
  }

  /** The given records, in the given order. */
  public Table select(int[] records) {
    Table table = ofSize(records.length);
    scalars.forEach((field, all) -> table.scalars.put(field, picked(all, records)));
    table.extras = extras.map(column -> picked(scalars(column), records));
    vectors.forEach(
        (field, all) ->
            table.vectors.put(
                field, Arrays.stream(records).mapToObj(i -> all[i]).toArray(float[][]::new)));
    return table;
  }

  private static double[] picked(double[] all, int[] records) {
    return Arrays.stream(records).mapToDouble(i -> all[i]).toArray();
  }

  private Table copy() {
    Table table = new Table(size, new EnumMap<>(scalars), new EnumMap<>(vectors));
    table.extras = extras;
    return table;
  }

  private void check(String name, boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException("wrong shape for " + name + " in " + size + " rows");
    }
  }

  private static <T> T require(T values, Field field) {
    if (values == null) {
      throw new AltimetryException("the product has no " + field.id());
    }
    return values;
  }
}
