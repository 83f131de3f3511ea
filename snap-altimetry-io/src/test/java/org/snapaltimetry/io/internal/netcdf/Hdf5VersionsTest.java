package org.snapaltimetry.io.internal.netcdf;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;

/** The same content in HDF5's oldest format, that of 1.10 and that of 2.0, as h5py writes them. */
@RunWith(Parameterized.class)
public class Hdf5VersionsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Parameterized.Parameter public String version;

  private NcFile file;

  @Parameterized.Parameters(name = "{0}")
  public static List<String> versions() {
    return List.of("earliest", "v110", "latest");
  }

  @Before
  public void open() throws IOException {
    file = NetcdfInputs.open(Fixtures.copy("netcdf/hdf5_" + version + ".nc.gz", folder));
  }

  @After
  public void close() {
    file.close();
  }

  private void assertWritten(String name, int length, IntPredicate written) {
    assertArrayEquals(
        name,
        Columns.of(length, i -> written.test(i) ? Fixtures.pattern(i) : Double.NaN),
        file.variable(name).doubles(),
        0);
  }

  @Test
  public void everyIndexPutsEachChunkInItsPlace() {
    List<String> cubes = file.names().stream().filter(name -> name.startsWith("cube_")).toList();
    assertEquals(16, cubes.size());
    cubes.forEach(name -> assertWritten(name, 420, i -> true));
    assertWritten("shrunk", 150, i -> true);
  }

  @Test
  public void onlyUnwrittenChunksAreMissing() {
    for (String suffix : List.of("", "_gzip")) {
      assertWritten("gap" + suffix, 600, i -> i < 20 || i >= 30);
      assertWritten(
          "fixed_pages" + suffix, 3600, i -> i < 3 || (i >= 1100 && i < 1103) || i >= 3597);
    }
    assertWritten("emptied", 4, i -> false);
    assertWritten("growing_pages", 140_000, i -> i % 135_000 < 3 || i >= 139_997);
  }

  @Test
  public void namesAreUtf8AndOtherObjectsArePassedOver() {
    assertEquals(Optional.of("mer Égée"), file.attributes().text("title"));
    assertArrayEquals(new double[] {1}, file.variable("水位").doubles(), 0);
    assertArrayEquals(new double[] {2}, file.variable("风速").attributes().numbers("风速"), 0);
    assertArrayEquals(new double[] {1, 0}, file.variable("named").doubles(), 0);
    List.of("complex", "compound", "link", "group").forEach(name -> assertFalse(file.has(name)));
  }
}
