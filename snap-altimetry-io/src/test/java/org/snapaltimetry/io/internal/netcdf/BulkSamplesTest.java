package org.snapaltimetry.io.internal.netcdf;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;

/** Variables like the samples of a pass, which are inflated whole and decoded where they lie. */
public class BulkSamplesTest {
  private static final List<String> LARGE = List.of("shuffled", "unshuffled");
  private static final int ROWS = 1100;
  private static final float NAN = Float.NaN;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private Path bulk;

  @Before
  public void copyFixture() throws IOException {
    bulk = Fixtures.copy("netcdf/bulk.nc", folder);
  }

  @Test
  public void threadsThatJumpAboutNeverSeeAReusedChunk() {
    int[] starts = new Random(1).ints(60, 0, ROWS - 70).toArray();
    for (String name : LARGE) {
      try (NcFile file = NetcdfInputs.open(bulk)) {
        NcVariable variable = file.variable(name);
        Workers.of(6)
            .forEach(
                starts.length, i -> Fixtures.assertPattern(variable, starts[i], starts[i] + 70));
        Fixtures.assertPattern(variable, 0, ROWS);
      }
    }
  }

  @Test
  public void rowsGoIntoTheRoomOfferedWhateverItHeld() {
    try (NcFile file = NetcdfInputs.open(bulk)) {
      NcVariable variable = file.variable("shuffled");
      float[] room = new float[variable.rowLength()];
      Arrays.fill(room, NAN);
      assertSame(room, variable.floatRows(70, 71, length -> room)[0]);
      assertArrayEquals(variable.floatRows(70, 71)[0], room, 0);
    }
  }

  @Test
  public void aDamagedChunkIsRefusedAndTheOthersAreRead() throws IOException {
    byte[] bytes = Files.readAllBytes(bulk);
    int stream = 0;
    // The first zlib stream of level 4 with a dynamic code.
    while (bytes[stream] != 0x78 || bytes[stream + 1] != 0x5e || (bytes[stream + 2] & 6) != 4) {
      stream++;
    }
    bytes[stream + 200] ^= 0x10;
    Files.write(bulk, bytes);
    int refused = 0;
    try (NcFile file = NetcdfInputs.open(bulk)) {
      for (String name : LARGE) {
        for (int row = 0; row < ROWS; row += 64) {
          try {
            Fixtures.assertPattern(file.variable(name), row, row + 1);
          } catch (AltimetryException e) {
            assertEquals(bulk + ": " + name + " cannot be read: " + Zlib.DAMAGED, e.getMessage());
            refused++;
          }
        }
      }
    }
    assertEquals(1, refused);
  }

  @Test
  public void shortsMeanWhatTheirAttributesSayInEveryStorage() {
    // The second value is netCDF's default fill, which only a signed short has.
    Map<String, float[]> meanings =
        Map.of(
            "plain", new float[] {-32768, NAN, -1, 0, 1, 255, 256, 32767},
            "unsigned", new float[] {32768, 32769, 65535, 0, 1, 255, 256, 32767},
            "scaled", new float[] {-16374, NAN, 9.5f, 10, 10.5f, 137.5f, 138, 16393.5f},
            "marked", new float[] {-32768, NAN, -1, 0, 1, NAN, 256, 32767});
    try (NcFile file = NetcdfInputs.open(bulk)) {
      meanings.forEach(
          (meaning, expected) -> {
            for (String storage : List.of("_little_0", "_little_1", "_big_0", "_big_1")) {
              NcVariable variable = file.variable(meaning + storage);
              assertArrayEquals(variable.name(), expected, variable.floatRows(0, 1)[0], 0);
              assertArrayEquals(
                  variable.name(), Columns.of(8, i -> expected[i]), variable.doubles(), 0);
            }
          });
    }
  }
}
