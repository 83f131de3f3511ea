package org.snapaltimetry.cli.internal;

import static org.junit.Assume.assumeFalse;

import java.nio.file.Path;

/** The agency test data. */
final class SharedData {
  private SharedData() {}

  /** Skips the calling test where the data are not at hand. */
  static Path file(String name) {
    String root = System.getProperty("altimetry.data", "");
    assumeFalse("altimetry.data is not set", root.isBlank());
    return Path.of(root, name).toAbsolutePath();
  }

  /** Sentinel-3A's coastal echoes, with EUMETSAT's estimates. */
  static Path hongKong() {
    return file("sentinel3/coastal_l2/enhanced_subset.nc");
  }
}
