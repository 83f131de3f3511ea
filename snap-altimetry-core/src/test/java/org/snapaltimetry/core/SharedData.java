package org.snapaltimetry.core;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Assume;

/** Finds the agency test data, or skips the test. */
public final class SharedData {
  private SharedData() {}

  public static List<String> lines(String name) {
    String root = System.getProperty("altimetry.data", "");
    Assume.assumeFalse("altimetry.data is not set", root.isBlank());
    try {
      return Files.readAllLines(Path.of(root, name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The rows of a CSV file, each by its column names. */
  public static List<Map<String, String>> csv(String name) {
    List<String> lines = lines(name);
    String[] names = lines.get(0).split(",");
    return lines.stream()
        .skip(1)
        .map(line -> line.split(","))
        .map(
            cells ->
                IntStream.range(0, names.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> names[i], i -> cells[i])))
        .toList();
  }
}
