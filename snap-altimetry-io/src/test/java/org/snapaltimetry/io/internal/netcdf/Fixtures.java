package org.snapaltimetry.io.internal.netcdf;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.io.internal.common.Columns;

/** The stored files of the tests, copied to where they can be opened and spoiled. */
public final class Fixtures {
  private Fixtures() {}

  public static Path copy(String resource, TemporaryFolder folder) throws IOException {
    Path path = folder.newFolder().toPath().resolve(Path.of(resource).getFileName());
    try (InputStream bytes = Fixtures.class.getResourceAsStream("/" + resource)) {
      Files.copy(resource.endsWith(".gz") ? new GZIPInputStream(bytes) : bytes, path);
    }
    return path;
  }

  /** What make_fixtures.py stores at an index of every array. */
  static double pattern(long index) {
    return index % 251 - 100;
  }

  static double[] patternOf(int length) {
    return Columns.of(length, Fixtures::pattern);
  }

  static void assertPattern(NcVariable variable, int from, int to) {
    float[][] rows = variable.floatRows(from, to);
    assertEquals(to - from, rows.length);
    for (int row = from; row < to; row++) {
      float[] expected = new float[variable.rowLength()];
      for (int i = 0; i < expected.length; i++) {
        expected[i] = (float) pattern((long) row * expected.length + i);
      }
      assertTrue(variable.name() + " row " + row, Arrays.equals(expected, rows[row - from]));
    }
  }
}
