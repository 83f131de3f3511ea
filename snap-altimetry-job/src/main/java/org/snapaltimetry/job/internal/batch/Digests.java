package org.snapaltimetry.job.internal.batch;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.internal.files.Checksums;
import org.snapaltimetry.io.internal.locate.Located;

/** SHA-256 digests of all the bytes. That of a file is computed once. */
final class Digests {
  private final Map<Path, String> known = new HashMap<>();

  static String ofText(String text) {
    return HexFormat.of()
        .formatHex(Checksums.sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Of a plain file, or of a product's data file however it is packed. */
  String of(Path path) {
    return known.computeIfAbsent(path, Digests::compute);
  }

  /** Whether two products hold the same data; false if either cannot be read. */
  boolean areSame(Path one, Path other) {
    try {
      return one.equals(other) || of(one).equals(of(other));
    } catch (AltimetryException unreadable) {
      return false;
    }
  }

  private static String compute(Path path) {
    if (!Files.isDirectory(path) && !Located.isArchive(path) && Products.probe(path).isEmpty()) {
      return Checksums.whole(path);
    }
    try (Located located = Located.of(path)) {
      return Checksums.whole(located.dataFile());
    }
  }
}
