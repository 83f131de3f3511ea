package org.snapaltimetry.io.internal.side;

import java.util.List;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.side.TextFile.Line;

/** A table's row. Empty cells keep their place, but for those at the end. */
record Row(Line line, List<String> cells) {
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The cells that are not empty. */
  List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  Row with(List<String> others) {
    return new Row(line, others);
  }

  AltimetryException error(String cause) {
    return line.error(cause);
  }
}
