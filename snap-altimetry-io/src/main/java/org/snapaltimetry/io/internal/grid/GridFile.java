package org.snapaltimetry.io.internal.grid;

import java.util.Optional;
import org.snapaltimetry.core.options.L2Options.Ellipsoid;

/** An open file with a grid, and what it says of the grid's values. */
interface GridFile extends AutoCloseable {
  Grid grid();

  /** A text attribute of the values; empty if there is none. */
  default String text(String attribute) {
    return "";
  }

  default double[] numbers(String attribute) {
    return new double[0];
  }

  default Optional<Ellipsoid> ellipsoid() {
    return Optional.empty();
  }

  @Override
  void close();

  /** An attribute of the variable or else of the file; empty if neither has it. */
  default String textOrGlobal(String attribute) {
    return text(attribute);
  }
}
