package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The rows of {@code series} on real passes, against the agencies' own heights. */
public class RealLevelsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Overpass series(String stations, Object... parts) {
    Overpass overpass = Overpass.of(SharedData.file(stations + "/stations.geojson"), file(""));
    Run run = overpass.series(parts);
    assertEquals(run.err(), 0, run.status());
    return overpass;
  }

  private Overpass reported(String name, String options) {
    return series("faults/reports", SharedData.file("faults/reports/" + name), options);
  }

  @Test
  public void aTideGaugesLevelIsTheSeaLevelWithItsTidesAndAir() {
    assertEquals(
        33.73,
        series("faults", KnownProduct.SENTINEL_3_STANDARD.path(), "--corrections inland")
            .height("Mediterranean"),
        0.01);
    assertEquals(
        13.63,
        series("faults", KnownProduct.CRYOSAT_SAR_L2I.path(), "--corrections inland")
            .height("Barents Sea"),
        0.01);
  }

  @Test
  public void relocatedHeightsAreEsasAndLieWhereEsaPutsThem() {
    assertEquals(
        -41.2,
        series("faults", KnownProduct.CRYOSAT_SARIN_L2I.path()).height("Antarctic sea"),
        0.2);
    assertEquals(2584.16, reported("gdr_ice.nc", "").height("Greenland"), 0.01);
    assertEquals(List.of(), reported("ice_slope.nc", "").rows());
  }

  @Test
  public void noiseAndAPredictedOrbitGiveNoLevel() {
    assertEquals(List.of(), reported("noise_at_sea.nc", "").rows());
    assertEquals(List.of(), reported("noise_on_delta.nc", "").column("Delta lake", "height"));
    assertEquals(List.of(), reported("predicted_orbit.nc", "").rows());
  }

  @Test
  public void aLakeKeepsTheAgencysHeightWithoutOneOfItsCorrections() {
    double whole =
        series("faults/reports", KnownProduct.SENTINEL_3_HYDROLOGY.path()).height("Lake");
    assertEquals(526.22, whole, 0.03);
    assertEquals(whole, reported("no_ionosphere.nc", "").height("Lake"), 0.001);
  }

  @Test
  public void theFinalVersionIsTakenOverTheOneWhoseNameSortsFirst() {
    double whole =
        series("faults/reports", KnownProduct.SENTINEL_3_HYDROLOGY.path()).height("Second lake");
    assertEquals(whole, reported("two_versions", "").height("Second lake"), 0.001);
  }

  @Test
  public void aRowNamesTheModeOfItsOwnRecords() {
    assertEquals(List.of("lrm"), reported("gop_three_modes.nc", "").column("Sea in LRM", "echoes"));
  }

  @Test
  public void rivalVersionsAreMarkedInEitherOrderAndOcogGivesNoSeaLevel() {
    Path input = KnownProduct.CRYOSAT_SAR_DBL.path();
    Run.process(input, file("sea.nc"));
    Run.process(file("sea.nc"), file("biased.nc"), "--range-bias 0.5");
    Overpass first = series("faults", file("sea.nc"), file("biased.nc"));
    List<Map<String, String>> rows = first.rows();
    assertEquals(
        List.of("rival_versions", "rival_versions"), first.column("Bering Sea", "quality_reasons"));
    assertEquals(List.of("", "rangeBias=0.5"), first.column("Bering Sea", "options"));
    assertEquals(rows, series("faults", file("biased.nc"), file("sea.nc")).rows());
    Run.process(input, file("ocog.nc"), "--retracker ocog");
    assertEquals(List.of(), series("faults", file("ocog.nc")).rows());
  }
}
