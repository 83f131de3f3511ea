package org.snapaltimetry.ui.internal;

import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableModel;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.io.internal.common.UtcText;

/** A record's numbers with their units, the estimates first. */
final class ValueTable {
  private static final List<Field> FIRST =
      List.of(
          Field.QUALITY_FLAG,
          Field.SSH,
          Field.SSHA,
          Field.SSH_UNCORRECTED,
          Field.SWH,
          Field.SIGMA0,
          Field.MISFIT,
          Field.RANGE,
          Field.EPOCH,
          Field.RANGE_UNCERTAINTY,
          Field.SWH_UNCERTAINTY,
          Field.SIGMA0_UNCERTAINTY);

  private final List<Field> shown = new ArrayList<>();
  private final DefaultTableModel model = new DefaultTableModel(new String[] {"Field", "Value"}, 0);
  private final JScrollPane pane;

  ValueTable() {
    JTable table =
        new JTable(model) {
          private static final long serialVersionUID = 1L;

          @Override
          public String getToolTipText(MouseEvent event) {
            int row = rowAtPoint(event.getPoint());
            return row < 0 ? null : shown.get(row).description() + ": " + getValueAt(row, 1);
          }
        };
    table.setDefaultEditor(Object.class, null);
    table.getTableHeader().setReorderingAllowed(false);
    pane = new JScrollPane(table);
    pane.setPreferredSize(new Dimension(250, 200));
  }

  JComponent component() {
    return pane;
  }

  void show(Table record) {
    shown.clear();
    Stream.concat(FIRST.stream(), record.fields().stream())
        .distinct()
        .filter(field -> record.has(field) && !field.isVector())
        .forEach(shown::add);
    // Rows are reused, so that the list stays where it was scrolled to.
    model.setRowCount(shown.size());
    for (int row = 0; row < shown.size(); row++) {
      Field field = shown.get(row);
      model.setValueAt(field.id(), row, 0);
      model.setValueAt(text(field, record.get(field, 0)), row, 1);
    }
  }

  static String unit(Field field) {
    return switch (field.unit()) {
      case "1" -> "";
      case "percent" -> "%";
      case "degrees_north" -> "°N";
      case "degrees_east" -> "°E";
      case "m s-1" -> "m/s";
      default -> field.unit();
    };
  }

  static String text(Field field, double value) {
    if (Double.isNaN(value)) {
      return "missing";
    }
    if (field == Field.TIME) {
      return UtcText.of(value);
    }
    if (field == Field.QUALITY_FLAG) {
      return value == 0
          ? "good"
          : Arrays.stream(QualityFlag.values())
              .filter(flag -> flag.isSet(value))
              .map(QualityFlag::id)
              .collect(Collectors.joining(", "));
    }
    String pattern =
        switch (field.unit()) {
          case "m", "m s-1" -> "%.3f";
          case "dB", "percent" -> "%.2f";
          case "degrees_north", "degrees_east" -> "%.5f";
          default -> field.kind() == Field.Kind.INTEGER ? "%.0f" : "%.4g";
        };
    return (String.format(Locale.ROOT, pattern, value) + " " + unit(field)).strip();
  }
}
