package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;

/** A variable as its file format describes it. Its rows are set up only if they are read. */
record Stored(
    NcType type,
    ByteOrder order,
    List<Dimension> dimensions,
    NcAttributes attributes,
    Failing<Rows> rows) {

  record Dimension(String name, int length) {}

  /** Work on a file. */
  @FunctionalInterface
  interface Failing<T> {
    T get() throws IOException;
  }
}
