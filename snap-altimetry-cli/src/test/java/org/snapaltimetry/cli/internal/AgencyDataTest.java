package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.cli.internal.SharedData.hongKong;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** From file to file on the agencies' products and on seas made by another simulator. */
public class AgencyDataTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Path sentinel3Sea() {
    return SharedData.file("sentinel3/simulated_sea/measurement_l1a.nc");
  }

  private static Path cryosatSea() {
    return SharedData.file(
        "cryosat2/simulated_sea/CS_TEST_SIR1SAR_FR_20150331T034023_20150331T034032_C001.DBL");
  }

  private static Path calibration() {
    return SharedData.file("cryosat2/calibration/cs_users_characterization_C002.nc");
  }

  private Path output() {
    return folder.getRoot().toPath().resolve("out.nc");
  }

  private Table process(Path input, Object... options) {
    return Run.process(input, output(), options);
  }

  private static double deviation(Table records, Field field) {
    double mean = Run.mean(records, field);
    double squares = Arrays.stream(records.scalars(field)).map(v -> (v - mean) * (v - mean)).sum();
    return Math.sqrt(squares / (records.size() - 1));
  }

  /** Ours minus EUMETSAT's, where its own fit is good. */
  private static double[] minusAgency(Table ours, Field field, String variable) {
    try (NcFile file = NetcdfInputs.open(hongKong())) {
      double[] misfit = file.variable("mqe_ocean_20_ku").doubles();
      double[] theirs = file.variable(variable).doubles();
      assertEquals(theirs.length, ours.size());
      return IntStream.range(0, theirs.length)
          .filter(i -> misfit[i] < 0.05)
          .mapToDouble(i -> ours.get(field, i) - theirs[i])
          .toArray();
    }
  }

  @Test
  public void theSentinel3PresetAgreesWithEumetsat() {
    Table ours = process(hongKong(), "--preset sentinel3");
    double[] range = minusAgency(ours, Field.RANGE, "range_ocean_20_ku");
    double[] sigma0 = minusAgency(ours, Field.SIGMA0, "sig0_ocean_20_ku");
    assertEquals(0, Robust.median(range), 0.005);
    assertEquals(0, Robust.spread(range), 0.006);
    double[] waves =
        Arrays.stream(minusAgency(ours, Field.SWH, "swh_ocean_20_ku"))
            .filter(Double::isFinite)
            .toArray();
    assertTrue(waves.length >= 11);
    assertEquals(0, Math.sqrt(StatUtils.sumSq(waves) / waves.length), 0.3);
    assertFalse(Arrays.stream(ours.scalars(Field.SWH)).anyMatch(swh -> swh == 0));
    assertEquals(0, Robust.median(sigma0), 0.6);
    assertEquals(0, Robust.spread(sigma0), 0.15);
    for (double error : minusAgency(ours, Field.SIGMA0_SCALE_FACTOR, "scale_factor_20_ku")) {
      assertEquals(0, error, 0.07);
    }
  }

  @Test
  public void ocogAgreesWithEumetsat() {
    Table ours = process(hongKong(), "--retracker ocog");
    for (double error : minusAgency(ours, Field.RANGE, "range_ocog_20_ku")) {
      assertEquals(0, error, 0.005);
    }
  }

  @Test
  public void cryosatSarKeepsTheHeightsOfSeaIceAndFlagsTheIceSheet() {
    Table all =
        process(
            SharedData.file(
                "cryosat2/sar_l1b/CS_LTA__SIR_SAR_1B_20141118T092303_20141118T092355_D001.nc"));
    assertEquals(1136, all.size());
    Table ice = all.slice(955, 1046);
    Table fitted =
        ice.select(
            IntStream.range(0, ice.size())
                .filter(i -> ((int) ice.get(Field.QUALITY_FLAG, i) & ~QualityFlag.DOUBTS) == 0)
                .toArray());
    assertEquals(-45.7, Robust.median(fitted.scalars(Field.SSH_UNCORRECTED)), 0.2);
    assertEquals(0, Run.good(all.slice(0, 940)).size());
  }

  @Test
  public void theSentinel3SeaIsRecoveredByBothChains() {
    Table sar = Run.good(process(sentinel3Sea()));
    assertEquals(0, deviation(sar, Field.SSH_UNCORRECTED), 0.05);
    assertEquals(0, deviation(sar, Field.SWH), 0.4);
    assertRecovered(sar, Run.good(process(sentinel3Sea(), "--chain rdsar")), 23.4, 2, 11);
  }

  @Test
  public void theCryosatSeaIsRecoveredByBothChains() {
    Table sar = Run.good(process(cryosatSea(), "--cal-file", calibration()));
    Table rdsar = Run.good(process(cryosatSea(), "--chain rdsar --cal-file", calibration()));
    assertRecovered(sar, rdsar, -12.7, 3, 10.5);
  }

  private static void assertRecovered(
      Table sar, Table rdsar, double height, double swh, double sigma0) {
    assertEquals(height, Run.mean(sar, Field.SSH_UNCORRECTED), 0.015);
    assertEquals(swh, Run.mean(sar, Field.SWH), 0.2);
    assertEquals(sigma0, Run.mean(sar, Field.SIGMA0), 0.3);
    assertEquals(height, Run.mean(rdsar, Field.SSH_UNCORRECTED), 0.025);
    assertEquals(swh, Run.mean(rdsar, Field.SWH), 0.3);
    assertEquals(sigma0, Run.mean(rdsar, Field.SIGMA0), 0.3);
    assertEquals(0, deviation(rdsar, Field.SSH_UNCORRECTED), 0.13);
    assertEquals(0, deviation(rdsar, Field.SWH), 0.9);
    assertEquals(Run.mean(sar, Field.SIGMA0), Run.mean(rdsar, Field.SIGMA0), 0.3);
  }

  @Test
  public void withoutItsCalibrationAnFbrIsFlagged() {
    Run.ok("process", cryosatSea(), "--chain rdsar -o", output()).assertWarnedOnce("--cal-file");
    assertTrue(
        Arrays.stream(Run.read(output()).scalars(Field.QUALITY_FLAG))
            .allMatch(QualityFlag.UNCALIBRATED::isSet));
  }

  @Test
  public void aSimulatedReceiverIsCorrectedByItsCalibrationFile() {
    Path sea = folder.getRoot().toPath().resolve("sea.DBL");
    Run.ok("simulate --bursts 120 --scatterers 5000 -o", sea, "--cal-file", calibration());
    double corrected =
        Run.mean(Run.good(process(sea, "--chain rdsar --cal-file", calibration())), Field.SIGMA0);
    Table uncalibrated = process(sea, "--chain rdsar");
    assertEquals(0, Run.good(uncalibrated).size());
    double raw = Run.mean(uncalibrated, Field.SIGMA0);
    assertEquals(11, corrected, 0.15);
    assertNotEquals(raw, corrected, 0.01);
  }

  @Test
  public void theBarentsSeaIsSmoothAndPlausible() {
    Table good =
        Run.good(
            process(
                SharedData.file(
                    "cryosat2/lrm_l1b/CS_OFFL_SIR_LRM_1B_20221214T020321_20221214T020524_E001.nc")));
    assertTrue("good records: " + good.size(), good.size() > 2200);
    assertTrue(
        Arrays.stream(good.scalars(Field.SURFACE_CLASS))
            .allMatch(code -> code == SurfaceClass.OCEAN.code()));
    double[] heights = good.scalars(Field.SSH_UNCORRECTED);
    double[] steps =
        IntStream.range(1, heights.length).mapToDouble(i -> heights[i] - heights[i - 1]).toArray();
    assertEquals(0, Robust.spread(steps) / Math.sqrt(2), 0.1);
    assertEquals(3, Robust.median(good.scalars(Field.SWH)), 2.5);
    assertEquals(12, Robust.median(good.scalars(Field.SIGMA0)), 5);
  }

  @Test
  public void theLrmDblKeepsItsRecordsAndPlaces() {
    Table all =
        process(
            SharedData.file(
                "cryosat2/lrm_l1b/CS_LTA__SIR_LRM_1B_20110209T200819_20110209T201224_B001.DBL"),
            "--retracker ocog");
    assertEquals(4259, all.size());
    assertEquals(50.8467338, all.get(Field.LATITUDE, 0), 1e-7);
    assertEquals(732_848.617 + 12.111 * 4.699e-3, all.get(Field.ALTITUDE, 0), 1e-3);
    assertEquals(36.0571472, all.get(Field.LATITUDE, 4258), 1e-7);
  }

  @Test
  public void productsWithoutEchoesAreRefusedByName() {
    Path fill = SharedData.file("sentinel3/l1a_header/l1a_test.nc");
    Path standard =
        SharedData.file("sentinel3/l2_standard/S3A_20230502_BC005.02_standard_measurement.nc");
    Run.of("process", fill, "-o", output()).assertRefused(fill, "fill");
    Run.of("l1b", standard, "-o", output()).assertRefused(standard, "retracked already");
    Run.of("process", calibration(), "-o", output()).assertRefused(calibration());
    assertFalse(Files.exists(output()));
    Run.ok("info", standard).assertPrinted("005.02");
  }
}
