package org.snapaltimetry.io.internal.netcdf;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;

/** What the classic and the HDF5 formats have in common. One thread calls it at a time. */
interface Format {
  NcAttributes attributes() throws IOException;

  /** The names for which {@link #variable} may have an answer. */
  Set<String> names();

  /** Frees what was cached to read many small variables. */
  default void release() {}

  /** A variable of numbers or characters. */
  Optional<Stored> variable(String name) throws IOException;
}
