package org.snapaltimetry.io.internal.netcdf;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.Assume;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.cryosat.Checks;

/** Reading and writing the classic formats. */
public class ClassicFormatTest {
  private static final List<String> VERSIONS =
      List.of("netcdf/cdf1.nc", "netcdf/cdf2.nc", "netcdf/cdf5.nc");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void readsWhatTheLibraryWroteInEveryVersion() throws IOException {
    for (String version : VERSIONS) {
      try (NcFile file = NetcdfInputs.open(Fixtures.copy(version, folder))) {
        assertEquals(Optional.of("mer Égée"), file.attributes().text("title"));
        assertArrayEquals(Fixtures.patternOf(3), file.variable("fixed").doubles(), 0);
        assertArrayEquals(Fixtures.patternOf(6), file.variable("odd").doubles(), 0);
        assertArrayEquals(Fixtures.patternOf(2200), file.variable("wide").doubles(), 0);
        assertArrayEquals(
            new double[] {86_400, 129_600}, file.variable("time").secondsSince(UtcText.EPOCH), 0);
        assertArrayEquals(new double[] {200, Double.NaN}, file.variable("flag").doubles(), 0);
        assertArrayEquals(
            new double[] {700_001.2345, Double.NaN}, file.variable("packed").doubles(), 1e-9);
      }
    }
  }

  @Test
  public void aLoneRecordVariableIsNotPaddedAndMayLackItsCount() throws IOException {
    Path path = Fixtures.copy("netcdf/one_record_variable.nc", folder);
    byte[] bytes = Files.readAllBytes(path);
    for (int count : new int[] {5, -1}) {
      Files.write(path, ByteBuffer.wrap(bytes).putInt(4, count).array());
      try (NcFile file = NetcdfInputs.open(path)) {
        assertArrayEquals(Fixtures.patternOf(15), file.variable("odd").doubles(), 0);
      }
    }
  }

  @Test
  public void aFileCutAnywhereIsRefused() throws IOException {
    Path path = Fixtures.copy("netcdf/cdf2.nc", folder);
    byte[] whole = Files.readAllBytes(path);
    for (int length = whole.length - 1; length >= 4; length -= 37) {
      Files.write(path, Arrays.copyOf(whole, length));
      Checks.assertRefused(path, "truncated", () -> NetcdfInputs.open(path).close());
    }
  }

  @Test
  public void insertedBytesAndLostRecordsAreNoticedButZerosToAPageAreNot() throws IOException {
    Random random = new Random(3);
    for (String version : VERSIONS) {
      Path path = Fixtures.copy(version, folder);
      byte[] whole = Files.readAllBytes(path);
      for (int trial = 0; trial < 50; trial++) {
        int at = whole.length - random.nextInt(4000);
        byte[] longer = Arrays.copyOf(whole, whole.length + 1 + random.nextInt(8));
        System.arraycopy(whole, at, longer, at + longer.length - whole.length, whole.length - at);
        Files.write(path, longer);
        Checks.assertRefused(path, "header describes", () -> NetcdfInputs.open(path).close());
      }
      Files.write(path, Arrays.copyOf(whole, 8192));
      try (NcFile file = NetcdfInputs.open(path)) {
        assertArrayEquals(Fixtures.patternOf(6), file.variable("odd").doubles(), 0);
      }
      whole[version.contains("5") ? 11 : 7] = 1;
      Files.write(path, whole);
      Checks.assertRefused(path, "header describes", () -> NetcdfInputs.open(path).close());
    }
  }

  @Test
  public void aTypeThatDisagreesWithTheStatedSizeIsRefused() throws IOException {
    Path path = Fixtures.copy("netcdf/cdf1.nc", folder);
    byte[] bytes = Files.readAllBytes(path);
    // Three floats take 12 bytes; they become three shorts.
    int type = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("\5\0\0\0\14");
    bytes[type] = 3;
    Files.write(path, bytes);
    Checks.assertRefused(path, "the size of fixed", () -> NetcdfInputs.open(path).close());
  }

  @Test
  public void aLargeFileIsCheckedOnceAQuarterOfItIsRead() throws IOException {
    Path path = folder.newFile().toPath();
    try (NcWriter out = new NcWriter(path)) {
      out.dimension("row", 1000).dimension("x", 250);
      out.variable("v", NcType.FLOAT, "row", "x").write(0, Fixtures.patternOf(250_000));
      out.finish();
    }
    String md5 = DigestUtils.md5Hex(Files.readAllBytes(path));
    try (NcFile sound = NetcdfInputs.open(path);
        NcFile damaged = NetcdfInputs.open(path)) {
      sound.require(new StatedMd5(md5, "another MD5"), 1000);
      Fixtures.assertPattern(sound.variable("v"), 0, 1000);
      damaged.require(new StatedMd5("0".repeat(32), "another MD5"), 1000);
      Fixtures.assertPattern(damaged.variable("v"), 0, 100);
      Checks.assertRefused(path, "another MD5", () -> damaged.variable("v").doubles(100, 300));
      Checks.assertRefused(path, "another MD5", () -> damaged.variable("v").doubles(0, 1));
    }
  }

  @Test
  public void mutationsEndInAResultOrAClearError() throws IOException {
    Random random = new Random(2);
    int refused = 0;
    for (String version : VERSIONS) {
      Path path = Fixtures.copy(version, folder);
      byte[] whole = Files.readAllBytes(path);
      for (int trial = 0; trial < 500; trial++) {
        Files.write(path, Checks.mutated(whole, 900, random));
        try (NcFile file = NetcdfInputs.open(path)) {
          for (String name : file.names()) {
            NcVariable variable = file.variable(name);
            assertEquals(variable.rows() * variable.rowLength(), variable.doubles().length);
          }
        } catch (AltimetryException e) {
          assertTrue(e.getMessage(), e.getMessage().startsWith(path + ": "));
          assertTrue(e.getMessage(), e.getMessage().chars().noneMatch(Character::isISOControl));
          refused++;
        }
      }
    }
    assertTrue("refused " + refused, refused > 250 && refused < 1450);
  }

  @Test
  public void writtenRowsComeBackInAnyOrder() throws IOException {
    Path path = folder.newFile().toPath();
    try (NcWriter out = new NcWriter(path)) {
      out.dimension("row", 3).dimension("x", 1);
      NcWriter.Variable packed =
          out.variable("packed", NcType.SHORT, "row", "x").packed(0.5, 10).fill(32_767);
      packed.write(2, new double[] {Double.NaN});
      packed.write(0, new float[][] {{10.5f}, {-3}});
      assertThrows(IOException.class, () -> packed.write(0, new double[] {1e6}));
      out.finish();
    }
    byte[] bytes = Files.readAllBytes(path);
    assertArrayEquals(new byte[] {'C', 'D', 'F', 2}, Arrays.copyOf(bytes, 4));
    assertArrayEquals(
        new byte[] {0, 1, -1, -26, 127, -1, 0, 0},
        Arrays.copyOfRange(bytes, bytes.length - 8, bytes.length));
    try (NcFile file = NetcdfInputs.open(path)) {
      assertArrayEquals(new double[] {10.5, -3, Double.NaN}, file.variable("packed").doubles(), 0);
    }
  }

  @Test
  public void aVariableOfOverFourGibibytesIsWrittenAsCdf5() throws IOException {
    Assume.assumeFalse("needs sparse files", System.getProperty("os.name").startsWith("Windows"));
    Path path = folder.newFile().toPath();
    int last = 140_000;
    try (NcWriter out = new NcWriter(path)) {
      out.dimension("row", last + 1).dimension("x", 8192);
      out.variable("large", NcType.FLOAT, "row", "x").write(last, Fixtures.patternOf(8192));
      out.finish();
    }
    try (NcFile file = NetcdfInputs.open(path);
        InputStream start = Files.newInputStream(path)) {
      assertEquals(5, start.readNBytes(4)[3]);
      assertArrayEquals(
          Fixtures.patternOf(8192), file.variable("large").doubles(last, last + 1), 0);
    }
  }
}
