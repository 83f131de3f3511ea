package org.snapaltimetry.ui.internal;

import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** A record's numbers with their units: the flags, the user's bands and the estimates first. */
final class ValueTable {
  private static final List<Field> ESTIMATES =
      List.of(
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

  record Row(Quantity quantity, String text) {}

  private final DefaultTableModel model = new DefaultTableModel(new String[] {"Field", "Value"}, 0);
  private final JScrollPane pane;
  private List<Row> shown = List.of();

  ValueTable() {
    JTable table =
        new JTable(model) {
          private static final long serialVersionUID = 1L;

          @Override
          public String getToolTipText(MouseEvent event) {
            int index = rowAtPoint(event.getPoint());
            if (index < 0) {
              return null;
            }
            Quantity quantity = shown.get(index).quantity;
            String what =
                quantity.description().isEmpty() ? quantity.name() : quantity.description();
            return Labels.tip(what + ": " + shown.get(index).text);
          }
        };
    table.setName("values");
    table.setDefaultRenderer(Object.class, Labels.plain(new DefaultTableCellRenderer()));
    table.setDefaultEditor(Object.class, null);
    table.getTableHeader().setReorderingAllowed(false);
    pane = new JScrollPane(table);
    pane.setPreferredSize(new Dimension(250, 200));
  }

  /** The rows of a table of one record. For a worker, as a user's band may have to be computed. */
  static List<Row> rows(Table record) {
    return Stream.of(
            scalars(record, List.of(Field.QUALITY_FLAG, Field.SURFACE_CLASS, Field.SURFACE_TYPE)),
            record.extras().stream().map(Quantity::of),
            scalars(record, ESTIMATES),
            scalars(record, record.fields()))
        .flatMap(part -> part)
        .distinct()
        .map(quantity -> new Row(quantity, text(quantity, record)))
        .toList();
  }

  JComponent component() {
    return pane;
  }

  void show(List<Row> rows) {
    shown = rows;
    // Rows are reused, so that the list stays where it was scrolled to.
    model.setRowCount(rows.size());
    for (int index = 0; index < rows.size(); index++) {
      model.setValueAt(rows.get(index).quantity.name(), index, 0);
      model.setValueAt(rows.get(index).text, index, 1);
    }
  }

  private static Stream<Quantity> scalars(Table record, Collection<Field> fields) {
    return fields.stream()
        .filter(field -> record.has(field) && !field.isVector())
        .map(Quantity::of);
  }

  private static String text(Quantity quantity, Table record) {
    try {
      return quantity.text(quantity.values(record)[0]);
    } catch (AltimetryException e) {
      return e.getMessage();
    }
  }
}
