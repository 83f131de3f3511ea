package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** RADS pass files of real products, against the agencies' own values and marks. */
public class RealRadsTest {
  private static final List<String> TERMS =
      List.of(
          "range_ku",
          "dry_tropo_ecmwf",
          "wet_tropo_ecmwf",
          "wet_tropo_rad",
          "iono_gim",
          "iono_alt_smooth",
          "inv_bar_mog2d",
          "tide_solid",
          "tide_ocean_fes14",
          "tide_load_fes14",
          "tide_pole",
          "ssb_cls",
          "mss_dtu15");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path pass(Path input) throws IOException {
    Path root = folder.newFolder().toPath();
    Run.ok("rads", input, "-o", root);
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(path -> path.toString().endsWith(".nc")).findFirst().orElseThrow();
    }
  }

  private static double[] sla(Path pass) {
    try (NcFile file = NetcdfInputs.open(pass)) {
      return TERMS.stream()
          .filter(file::has)
          .map(name -> file.variable(name).doubles())
          .reduce(
              file.variable("alt_gdrf").doubles(),
              (a, b) -> Columns.of(a.length, i -> a[i] - b[i]));
    }
  }

  private static long rowsWith(Path pass, int bit) {
    return Arrays.stream(KnownProduct.read(pass, "flags"))
        .filter(flags -> ((int) flags >> bit & 1) == 1)
        .count();
  }

  @Test
  public void aReducedFileKeepsItsAnomalyAndItsWetDelay() throws IOException {
    Path input = KnownProduct.SENTINEL_3_REDUCED.path();
    Path pass = pass(input);
    double[] agency = KnownProduct.read(input, "ssha_01_ku");
    double[] ssha = KnownProduct.read(pass, "ssha");
    double[] sla = sla(pass);
    double[] radiometer = KnownProduct.read(input, "rad_wet_tropo_cor_01_ku");
    double[] wet = KnownProduct.read(pass, "wet_tropo_rad");
    int[] given = IntStream.range(0, ssha.length).filter(i -> Double.isFinite(ssha[i])).toArray();
    assertEquals("all but the three in rain", 187, given.length);
    for (int i : given) {
      assertEquals(agency[i], ssha[i], 3e-4);
      assertEquals(agency[i], sla[i], 3e-4);
      assertEquals(radiometer[i], wet[i], 1e-4);
    }
  }

  @Test
  public void esasAnomalyIsGivenOnTheOpenSeaAndNoSlaOnIce() throws IOException {
    Path input = KnownProduct.CRYOSAT_SAR_L2I.path();
    Path pass = pass(input);
    double[] ssha = KnownProduct.read(pass, "ssha");
    double[] esa = KnownProduct.read(input, "ssha_20_ku");
    assertArrayEquals(ssha, sla(pass), 1e-6);
    assertEquals(34, rowsWith(pass, 7));
    for (int row = 34; row < 40; row++) {
      assertEquals(StatUtils.mean(esa, 20 * row, 20), ssha[row], 0.04);
    }
    assertTrue(
        Arrays.stream(KnownProduct.read(pass, "wet_tropo_ecmwf"))
            .allMatch(wet -> Math.abs(wet + 0.011) < 0.003));
  }

  @Test
  public void rainIsMarkedAndHasNoAnomaly() throws IOException {
    Path input = KnownProduct.SENTINEL_3_G61.path();
    Path pass = pass(input);
    long rainy =
        Arrays.stream(KnownProduct.read(input, "rain_flag_01_ku"))
            .filter(rain -> rain == 1)
            .count();
    assertEquals(rainy, rowsWith(pass, 8));
    double[] flags = KnownProduct.read(pass, "flags");
    double[] ssha = KnownProduct.read(pass, "ssha");
    assertTrue(
        IntStream.range(0, flags.length)
            .filter(i -> ((int) flags[i] & 384) != 0)
            .allMatch(i -> Double.isNaN(ssha[i])));
  }

  @Test
  public void theModeAndTheOrbitHaveTheirBits() throws IOException {
    assertEquals(20, rowsWith(pass(KnownProduct.CRYOSAT_OCEAN_L2.path()), 0));
    Path predicted = pass(SharedData.file("faults/reports/predicted_orbit.nc"));
    assertEquals(10, rowsWith(predicted, 15));
    try (NcFile file = NetcdfInputs.open(predicted)) {
      assertFalse(file.has("ssha") || file.has("ssb_cls"));
    }
  }

  @Test
  public void ocogAtSeaHasNoSeaStateBiasNotEvenZero() throws IOException {
    Path ocog = folder.getRoot().toPath().resolve("ocog.nc");
    Run.process(KnownProduct.CRYOSAT_SAR_DBL.path(), ocog, "--retracker ocog");
    try (NcFile file = NetcdfInputs.open(pass(ocog))) {
      assertFalse(file.has("ssha") || file.has("ssb_cls"));
    }
  }
}
