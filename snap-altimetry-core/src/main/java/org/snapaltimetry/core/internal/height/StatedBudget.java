package org.snapaltimetry.core.internal.height;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/**
 * The budget of a product's own heights, as its reader states it record by record. What the stated
 * terms leave of a height becomes a term with a name, so that the sum is the product's number.
 */
public final class StatedBudget {
  /** The fields that it can give. */
  public static final List<Field> FIELDS =
      List.of(
          Field.PRODUCT_TERMS,
          Field.RETRACKER_BIAS,
          Field.SLOPE_CORRECTION,
          Field.OCEAN_TIDE_REMAINDER,
          Field.LOAD_TIDE_REMAINDER,
          Field.CORRECTION_REMAINDER);

  private static final Terms OCEAN_TIDES = Terms.of(Effect.OCEAN_TIDE, Effect.AIR_PRESSURE);
  private static final Terms TIDES = OCEAN_TIDES.with(Term.LOAD_TIDE);

  private final Table records;
  private final Map<Field, double[]> columns = new EnumMap<>(Field.class);

  /** For records that have an altitude, a range and their corrections. */
  public StatedBudget(Table records) {
    this.records = records;
  }

  /** States a height that its terms should explain, as far as the product holds them. */
  public void state(int record, Terms applied, double height) {
    Terms missing = applied.missingIn(records, record);
    Term remainder = missing.hasAny(Terms.MARINE) ? Term.UNITEMISED_AT_SEA : Term.UNITEMISED;
    if (missing.isEmpty() || (Double.isNaN(height) && hasFields(missing))) {
      remainder = Term.ROUNDING;
    } else if (missing.without(TIDES).isEmpty()) {
      remainder =
          missing.hasAny(OCEAN_TIDES) ? Term.OCEAN_TIDE_REMAINDER : Term.LOAD_TIDE_REMAINDER;
    }
    state(record, applied, height, remainder);
  }

  private boolean hasFields(Terms terms) {
    return terms.list().stream().allMatch(term -> records.has(term.field()));
  }

  /**
   * States a height that holds one more term, whose value is all that the others leave.
   *
   * @param height NaN if the product gives none; the record then keeps every term, and has none
   */
  public void state(int record, Terms applied, double height, Term remainder) {
    Terms missing = applied.missingIn(records, record);
    Terms held = Double.isNaN(height) && hasFields(missing) ? applied : applied.without(missing);
    set(remainder.field(), record, HeightBudget.height(records, record, held) - height);
    set(Field.PRODUCT_TERMS, record, held.with(remainder).bits());
    set(Field.SSH, record, height);
  }

  private void set(Field field, int record, double value) {
    columns.computeIfAbsent(field, this::start)[record] = value;
  }

  private double[] start(Field field) {
    double[] values = new double[records.size()];
    Arrays.setAll(values, i -> records.get(field, i));
    return values;
  }

  /** The records with their heights, terms and remainders. */
  public Table toTable() {
    Table table = records;
    for (Map.Entry<Field, double[]> column : columns.entrySet()) {
      table = table.with(column.getKey(), column.getValue());
    }
    if (!columns.containsKey(Field.SSH)) {
      return table;
    }
    Table stated = table;
    double[] terms = new double[records.size()];
    Arrays.setAll(
        terms,
        i -> Double.isNaN(stated.get(Field.SSH, i)) ? 0 : stated.get(Field.PRODUCT_TERMS, i, 0));
    return stated.with(Field.SSH_TERMS, terms);
  }
}
