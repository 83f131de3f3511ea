package org.snapaltimetry.io.internal.netcdf;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.netcdf.Fixtures.assertPattern;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.cryosat.Checks;

/** netCDF-4 as the C library writes it, with each case that jhdf alone gets wrong. */
public class Hdf5FormatTest {
  private static final double NAN = Double.NaN;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private Path traps;

  @Before
  public void copyFixture() throws IOException {
    traps = Fixtures.copy("netcdf/traps.nc", folder);
  }

  @Test
  public void everyStorageGivesTheSameValuesForAnyRange() {
    Random random = new Random(1);
    try (NcFile file = NetcdfInputs.open(traps)) {
      for (String name :
          List.of("contiguous", "big_endian", "plain_chunks", "split", "checksummed")) {
        NcVariable variable = file.variable(name);
        assertEquals(List.of("row", "y", "x"), variable.dimensions());
        assertArrayEquals(name, Fixtures.patternOf(420), variable.doubles(), 0);
        for (int trial = 0; trial < 20; trial++) {
          int from = random.nextInt(10);
          assertPattern(variable, from, from + random.nextInt(11 - from));
        }
      }
      assertArrayEquals(Fixtures.patternOf(300), file.variable("many").doubles(), 0);
    }
  }

  @Test
  public void chunksTooLargeForMemoryAreReadFromManyThreads() {
    try (NcFile file = NetcdfInputs.open(traps)) {
      NcVariable spilled = file.variable("spilled");
      Workers.of(4).forEach(25, run -> assertPattern(spilled, 28 * run, 28 * run + 28));
    }
  }

  @Test
  public void whatWasNeverWrittenIsMissing() {
    try (NcFile file = NetcdfInputs.open(traps)) {
      assertArrayEquals(
          new double[] {-100, -99, -98, -97, NAN, NAN, NAN, NAN, NAN, NAN},
          file.variable("half_written").doubles(),
          0);
      assertArrayEquals(Columns.of(10, i -> NAN), file.variable("never_written").doubles(), 0);
      assertArrayEquals(Columns.of(10, i -> NAN), file.variable("never_chunked").doubles(), 0);
      assertArrayEquals(
          new double[] {-100, -99, NAN, NAN, NAN}, file.variable("two_records").doubles(), 0);
    }
  }

  @Test
  public void unsignedValuesKeepTheirRange() {
    try (NcFile file = NetcdfInputs.open(traps)) {
      assertArrayEquals(new double[] {4e9, NAN}, file.variable("unsigned").doubles(8, 10), 0);
      assertEquals(0x1p32 - 1, file.variable("unsigned").unmasked().doubles()[9], 0);
      assertEquals(65_535, file.variable("peak").floatRows(0, 1)[0][0], 0);
    }
  }

  @Test
  public void attributesOfAnySizeAreFoundAndDimensionsAreNoVariables() {
    try (NcFile file = NetcdfInputs.open(traps)) {
      Map<String, String> texts = file.attributes().texts();
      assertEquals("é8", texts.get("note8"));
      assertEquals("m".repeat(3000), texts.get("medium"));
      assertEquals("a".repeat(5000), texts.get("huge1"));
      assertEquals("b".repeat(6000), texts.get("huge2"));
      assertEquals("text", texts.get("string"));
      assertFalse(file.has("row"));
    }
  }

  @Test
  public void anInterruptDoesNotCloseTheFile() {
    try (NcFile file = NetcdfInputs.open(traps)) {
      Thread.currentThread().interrupt();
      try {
        assertPattern(file.variable("split"), 0, 10);
        assertPattern(file.variable("spilled"), 695, 700);
      } finally {
        assertTrue(Thread.interrupted());
      }
      assertPattern(file.variable("contiguous"), 0, 10);
    }
  }

  @Test
  public void aTruncatedFileIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(traps);
    for (int length : new int[] {20, whole.length / 2, whole.length - 1}) {
      Files.write(traps, Arrays.copyOf(whole, length));
      Checks.assertRefused(traps, "truncated", () -> NetcdfInputs.open(traps).close());
    }
  }

  @Test
  public void damageInCompressedDataNeverGivesWrongValues() throws IOException {
    byte[] whole = Files.readAllBytes(traps);
    int refused = 0;
    // Each zlib stream of level 4 starts with these two bytes.
    for (int at = 0; at + 12 < whole.length; at++) {
      if (whole[at] == 0x78 && whole[at + 1] == 0x5e) {
        byte[] damaged = whole.clone();
        damaged[at + 12] ^= 0x10;
        Files.write(traps, damaged);
        try (NcFile file = NetcdfInputs.open(traps)) {
          assertPattern(file.variable("split"), 0, 10);
          assertPattern(file.variable("checksummed"), 0, 10);
        } catch (AltimetryException e) {
          refused++;
        }
      }
    }
    assertTrue("refused " + refused, refused >= 20);
  }

  private static List<Integer> places(byte[] bytes, String signature) {
    return Pattern.compile(signature)
        .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
        .results()
        .map(MatchResult::start)
        .toList();
  }

  /** Every name, attribute and value, but those of the one large variable. */
  private static String contents(Path path) {
    try (NcFile file = NetcdfInputs.open(path)) {
      StringBuilder all = new StringBuilder(file.attributes().texts().toString());
      for (String name : file.names()) {
        file.findNumeric(name)
            .filter(variable -> variable.rowLength() < 100)
            .ifPresent(variable -> all.append(name).append(Arrays.toString(variable.doubles())));
      }
      return all.toString();
    }
  }

  /** The number of refusals, when one bit is flipped; any other result must be the sound one. */
  private int refusals(int trials, IntSupplier bit) throws IOException {
    String sound = contents(traps);
    byte[] whole = Files.readAllBytes(traps);
    int refused = 0;
    for (int trial = 0; trial < trials; trial++) {
      int flipped = bit.getAsInt();
      byte[] damaged = whole.clone();
      damaged[flipped / 8] ^= (byte) (1 << (flipped % 8));
      Files.write(traps, damaged);
      try {
        assertTrue("bit " + flipped, sound.equals(contents(traps)));
      } catch (AltimetryException e) {
        refused++;
      }
    }
    return refused;
  }

  @Test
  public void aFlippedBitInAHeaderOrAHeapChangesNothingOrIsRefused() throws IOException {
    List<Integer> blocks = places(Files.readAllBytes(traps), "FHDB|FHIB|FRHP|OHDR|OCHK");
    Random random = new Random(9);
    int refused =
        refusals(300, () -> 8 * blocks.get(random.nextInt(blocks.size())) + random.nextInt(800));
    assertTrue("refused " + refused, refused > 200);
  }

  /** The count of a node's entries, and the size, the mask and the row of its first chunk. */
  @Test
  public void aFlippedBitInAChunksKeyChangesNothingOrIsRefused() throws IOException {
    List<Integer> nodes = places(Files.readAllBytes(traps), "TREE\1\0");
    int[] bytes = {6, 24, 28, 32, 33};
    Random random = new Random(10);
    int refused =
        refusals(
            300,
            () ->
                8 * (nodes.get(random.nextInt(nodes.size())) + bytes[random.nextInt(bytes.length)])
                    + random.nextInt(8));
    assertTrue("refused " + refused, refused > 150);
  }

  @Test
  public void namesAreUtf8AndTheirHeapMayEndTheFile() throws IOException {
    try (NcFile file = NetcdfInputs.open(Fixtures.copy("netcdf/names.nc", folder))) {
      assertTrue(file.has("r".repeat(250)));
      List<String> names = List.of("marée", "水位", "风速");
      for (int number = 0; number < names.size(); number++) {
        NcVariable variable = file.variable(names.get(number));
        assertArrayEquals(new double[] {number}, variable.doubles(), 0);
        assertEquals("m", variable.attributes().texts().get("单位"));
      }
    }
  }

  @Test
  public void mutationsEndInAResultOrAClearError() throws IOException {
    byte[] whole = Files.readAllBytes(traps);
    Random random = new Random(8);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      Files.write(traps, Checks.mutated(whole, 60_000, random));
      try (NcFile file = NetcdfInputs.open(traps)) {
        assertEquals(420, file.variable("split").doubles().length);
      } catch (AltimetryException e) {
        assertTrue(e.getMessage(), e.getMessage().startsWith(traps + ": "));
        refused++;
      }
    }
    assertTrue("refused " + refused, refused > 20);
  }
}
