package org.snapaltimetry.io.internal.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.locate.Located;

/** The files that a run reads, under whatever name they are met. */
public final class Reads {
  private final List<Path> named;
  private Optional<Set<Object>> keys = Optional.empty();

  /** A product's folder, manifest or header stands for its data file too. */
  public Reads(Collection<Path> named) {
    this.named = List.copyOf(named);
  }

  /** Looks at the named files only once a file that exists is asked about. */
  public synchronized boolean include(Path file) {
    Optional<Object> key = key(file);
    if (key.isPresent() && keys.isEmpty()) {
      keys =
          Optional.of(
              named.stream()
                  .flatMap(path -> Stream.concat(Stream.of(path), dataFile(path).stream()))
                  .flatMap(path -> key(path).stream())
                  .collect(Collectors.toSet()));
    }
    return key.isPresent() && keys.orElseThrow().contains(key.get());
  }

  private static Optional<Path> dataFile(Path path) {
    if (Located.isArchive(path)) {
      return Optional.empty();
    }
    try (Located located = Located.of(path)) {
      return Optional.of(located.dataFile());
    } catch (AltimetryException noProduct) {
      return Optional.empty();
    }
  }

  /** The same for every link to one file. Windows gives no such key. */
  private static Optional<Object> key(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return Optional.of(key == null ? file.toRealPath() : key);
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
