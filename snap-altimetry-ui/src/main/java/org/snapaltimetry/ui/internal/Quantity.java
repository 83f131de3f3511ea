package org.snapaltimetry.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.io.internal.common.UtcText;

/** Something with one number a record: a field, or a band of the user's. */
record Quantity(String name, String unit, String description, Optional<Field> field) {
  static Quantity of(Field field) {
    return new Quantity(field.id(), symbol(field.unit()), field.description(), Optional.of(field));
  }

  static Quantity of(Column column) {
    return new Quantity(
        column.name(), symbol(column.unit()), column.description(), Optional.empty());
  }

  /** A user's band is computed here, so this is for a worker. */
  double[] values(Table table) {
    return field
        .map(table::scalars)
        .orElseGet(() -> table.scalars(new Column(name, unit, description)));
  }

  /** By its own flag, where it has one. */
  boolean isFlagged(Table table, int record) {
    return !Estimate.isGood(field.orElse(Field.QUALITY_FLAG), table, record);
  }

  /** For an axis or a colour bar. */
  String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** Empty unless the values stand for names. */
  List<Category> categories() {
    return field.map(Category::of).orElse(List.of());
  }

  String text(double value) {
    if (Double.isNaN(value)) {
      return "missing";
    }
    if (field.equals(Optional.of(Field.TIME))) {
      return UtcText.of(value);
    }
    String names =
        categories().stream()
            .filter(category -> category.holds().test(value))
            .map(Category::name)
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? (String.format(Locale.ROOT, pattern(), value) + " " + unit).strip()
        : names;
  }

  private String pattern() {
    if (field.isEmpty()) {
      return "%.6g";
    }
    return switch (unit) {
      case "m", "m/s" -> "%.3f";
      case "dB", "%" -> "%.2f";
      case "°N", "°E" -> "%.5f";
      default -> field.get().kind() == Field.Kind.INTEGER ? "%.0f" : "%.4g";
    };
  }

  private static String symbol(String unit) {
    return switch (unit) {
      case "1" -> "";
      case "percent" -> "%";
      case "degrees_north" -> "°N";
      case "degrees_east" -> "°E";
      case "m s-1" -> "m/s";
      default -> unit;
    };
  }
}
