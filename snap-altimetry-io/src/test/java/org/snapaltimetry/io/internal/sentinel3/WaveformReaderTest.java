package org.snapaltimetry.io.internal.sentinel3;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.sentinel3.SralFile.first;
import static org.snapaltimetry.io.internal.sentinel3.SralFile.warns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.cryosat.Checks;
import org.snapaltimetry.io.internal.netcdf.NcType;

/** L1B and L2 layouts, on files made to the documented names. */
public class WaveformReaderTest {
  private static final String SAR = "_l1b_echo_sar_ku";
  private static final String WATER = "SR_2_WAT___";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void sarWaveformsBecomeAMeanAndPlrmOnesAreOne() throws IOException {
    for (SralFile file : List.of(SralFile.l1b("S3A", "005"), SralFile.enhanced(WATER, "005"))) {
      Track sar = file.read(folder);
      Track plrm = file.read(folder, Series.PULSE_LIMITED);
      assertEquals(
          EchoLayout.of(EchoLayout.Mode.SAR, 128, 1, 43).withRangeWalk(false),
          sar.header().layout());
      assertEquals(EchoLayout.of(EchoLayout.Mode.RDSAR, 128, 1, 43), plrm.header().layout());
      assertEquals(5, power(sar, 0), 0);
      assertEquals(900, power(plrm, 0), 0);
      assertEquals(809_990.555, first(sar, Field.TRACKER_RANGE), 0.001);
      assertTrue(warns(sar, "centre-of-mass"));
    }
  }

  @Test
  public void paddedWaveformsNeedTheirMultiplier() throws IOException {
    SralFile file =
        SralFile.l1b("S3A", "005")
            .array("i2q2_meas_ku" + SAR, i -> i % 256 == 0 ? 65_534 : 10, "time" + SAR, "n256");
    Track bare = file.read(folder);
    assertFalse(bare.columns().has(Field.POWER_SCALE));
    assertTrue(warns(bare, "multiplier is missing"));
    Track whole = file.column("scale_i2q2_meas_ku" + SAR, i -> 18.0 * i).read(folder);
    assertEquals(
        EchoLayout.of(EchoLayout.Mode.SAR, 256, 2, 86).withRangeWalk(false),
        whole.header().layout());
    assertEquals(2 * 6553.4, power(whole, 2), 0.01);
    assertTrue(whole.columns().has(Field.POWER_SCALE));
  }

  @Test
  public void lookAnglesAndTheWindowAreThoseListed() throws IOException {
    double[] hamming = BurstWindow.HAMMING.weights();
    Track track =
        SralFile.l1b("S3A", "005")
            .array(
                "beam_ang_stack" + SAR,
                i -> i % 190 < 180 ? 1e-4 * (i % 190 - 100) : Double.NaN,
                "time" + SAR,
                "looks")
            .array("azimuth_weight_window_samples" + SAR, i -> hamming[i], "pulse")
            .read(folder);
    assertEquals(Math.toDegrees(0.01), first(track, Field.LOOK_ANGLE_START), 1e-9);
    assertEquals(Math.toDegrees(-0.0079), first(track, Field.LOOK_ANGLE_STOP), 1e-9);
    assertEquals(BurstWindow.HAMMING, track.header().layout().window());
  }

  @Test
  public void aSeaThatIsFarTooWeakIsReported() throws IOException {
    SralFile file =
        SralFile.l1b("S3A", "005").set("surf_type" + SAR, 0).set("scale_factor_ku" + SAR, 1);
    assertFalse(warns(file.read(folder), "check sigma0"));
    assertTrue(
        warns(
            file.array("i2q2_meas_ku" + SAR, i -> 5, "time" + SAR, "n128").read(folder),
            "check sigma0"));
  }

  @Test
  public void lrmRecordsAreFlaggedUnlessAllAreLrm() throws IOException {
    SralFile file = SralFile.enhanced(WATER, "005").set("scale_factor_20_ku", 0);
    Track mixed = file.column("instr_op_mode_20_ku", i -> i == 1 ? 0 : 1).read(folder);
    assertArrayEquals(
        new double[] {0, 1, 0}, mixed.columns().slice(0, 3).scalars(Field.QUALITY_FLAG), 0);
    Track lrm = file.set("instr_op_mode_20_ku", 0).read(folder);
    assertEquals(EchoLayout.Mode.LRM, lrm.header().layout().mode());
    assertEquals(0, first(lrm, Field.QUALITY_FLAG), 0);
    assertEquals(900, power(lrm, 0), 0);
  }

  @Test
  public void plrmTakesItsOwnCorrectionsAndNothingOfTheCBand() throws IOException {
    Track track =
        SralFile.enhanced(WATER, "005")
            .attribute("system_bias_sig0_lrm_plrm_ku_added", "-1.58")
            .attribute("system_bias_sig0_sar_added", "-0.425")
            .series("_20_c", SralFile.RECORDS, 0.05)
            .set("scale_factor_20_c", 99)
            .set("dop_cor_20_plrm_ku", 0.04)
            .set("dop_cor_l1b_20_plrm_ku", 0.03)
            .series("_01", 3, 1)
            .set("cog_cor_01", 0.55)
            .set("sea_state_bias_01_ku", -0.1)
            .set("sea_state_bias_01_plrm_ku", -0.2)
            .set("iono_cor_gim_01_ku", -0.05)
            .read(folder, Series.PULSE_LIMITED);
    assertEquals(809_990.56, first(track, Field.TRACKER_RANGE), 1e-9);
    assertEquals(-0.2, first(track, Field.SEA_STATE_BIAS), 0);
    assertEquals(-0.05, first(track, Field.IONOSPHERE_GIM), 0);
    assertFalse(track.columns().has(Field.PRODUCT_SCALE_FACTOR));
    assertEquals(Optional.of("-1.58"), track.header().note(Fact.SIGMA0_SYSTEM_BIAS.name()));
  }

  @Test
  public void correctionsAreSplitSoThatNoneOverlaps() throws IOException {
    SralFile file =
        SralFile.enhanced(WATER, "005")
            .column("surf_type_20_ku", i -> i == 1 ? 3 : 0)
            .series("_01", 3, 1)
            .set("ocean_tide_sol2_01", 1)
            .set("load_tide_sol2_01", 0.1)
            .set("ocean_tide_eq_01", 0.02)
            .set("ocean_tide_non_eq_01", 0.003)
            .set("inv_bar_cor_01", 0.3)
            .set("hf_fluct_cor_01", -0.1)
            .set("mod_dry_tropo_cor_zero_altitude_01", -2.3)
            .set("mod_dry_tropo_cor_meas_altitude_01", -2)
            .column("atm_cor_sig0_01_ku", i -> 0.1 * i);
    Track track = file.read(folder);
    assertEquals(0.88, first(track, Field.OCEAN_TIDE), 1e-12);
    assertEquals(0.023, first(track, Field.LONG_PERIOD_TIDE), 1e-12);
    assertEquals(0.2, first(track, Field.DYNAMIC_ATMOSPHERE), 1e-12);
    assertArrayEquals(
        new double[] {-2.3, -2}, track.columns().slice(0, 2).scalars(Field.DRY_TROPOSPHERE), 0);
    assertEquals(0.025, track.columns().get(Field.ATMOSPHERIC_ATTENUATION, 5), 1e-7);
    Track cut = file.without("load_tide_sol2_01").read(folder);
    assertEquals(0.98, first(cut, Field.OCEAN_TIDE) + first(cut, Field.LOAD_TIDE), 1e-12);
    assertTrue(warns(cut, "inside ocean_tide"));
  }

  @Test
  public void aLandProductWithoutWaveformsGivesItsWaterEstimates() throws IOException {
    Track track =
        SralFile.enhanced("SR_2_LAN_HY", "005")
            .without("waveform_20_ku", "waveform_20_plrm_ku")
            .column("range_water_20_ku", i -> i == 1 ? Double.NaN : 809_900)
            .set("sig0_water_20_ku", 30)
            .read(folder);
    assertEquals(Level.L2, track.header().level());
    assertEquals(Optional.of("SR_2_LAN_HY"), track.header().note(Header.PRODUCT_TYPE));
    assertEquals(100, first(track, Field.SSH_UNCORRECTED), 0);
    assertEquals(30, first(track, Field.SIGMA0), 0);
    assertTrue(QualityFlag.FIT_FAILED.isSet(track.columns().get(Field.QUALITY_FLAG, 1)));
  }

  @Test
  public void otherProductsAreRefusedByNameAndNotClaimed() throws IOException {
    Map<String, SralFile> files =
        Map.of(
            "L1B-S", new SralFile("S3A", "SR_1_SRA_BS", "005").series("_l1bs_echo_sar_ku", 2, 1),
            "OLCI", new SralFile("S3A", "OL_1_EFR___", "002").series("_stamp", 2, 1),
            "Jason-3",
                SralFile.enhanced(WATER, "005")
                    .without("product_name")
                    .attribute("mission_name", "Jason-3\u001b"));
    for (Map.Entry<String, SralFile> file : files.entrySet()) {
      Path path = file.getValue().write(folder);
      Checks.assertRefused(path, file.getKey());
      assertEquals(Optional.empty(), Products.probe(path));
    }
    Path noPlrm = SralFile.enhanced(WATER, "005").without("waveform_20_plrm_ku").write(folder);
    Checks.assertRefused(
        noPlrm, "no pulse-limited", () -> Products.open(noPlrm, Series.PULSE_LIMITED));
    assertEquals(Optional.of(ProductKind.SENTINEL_3), Products.probe(noPlrm));
  }

  @Test
  public void mutatedProductsEndInAResultOrAClearError() throws IOException {
    Path path =
        SralFile.enhanced(WATER, "005").series("_01", 3, 1).set("cog_cor_01", 0.55).write(folder);
    byte[] whole = Files.readAllBytes(path);
    Random random = new Random(7);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      Files.write(path, Checks.mutated(whole, 4000, random));
      try {
        assertTrue(Checks.readAll(path).has(Field.TIME));
      } catch (AltimetryException e) {
        assertTrue(e.getMessage(), e.getMessage().startsWith(path + ": "));
        refused++;
      }
    }
    assertTrue("refused " + refused, refused > 50 && refused < 295);
  }

  @Test
  public void lossyRewritesAreRepairedOrReported() throws IOException {
    SralFile file =
        SralFile.enhanced(WATER, "005")
            .array("waveform_20_ku", i -> 3.6e9 - 0x1p32, "time_20_ku", "n128")
            .storedAs("waveform_20_ku", NcType.INT);
    Track wrapped = file.read(folder);
    assertEquals(3.6e9 / 180, power(wrapped, 0), 2);
    assertFalse(warns(wrapped, "too few digits"));
    assertTrue(warns(file.storedAs("alt_20_ku", NcType.FLOAT).read(folder), "too few digits"));
  }

  @Test
  public void aDeDopFileHasTheCentreOfMassInItsRangeAlready() throws IOException {
    Track track = SralFile.l1b("S3A", "005").attribute("software_name", "dedop").read(folder);
    assertEquals(809_990, first(track, Field.TRACKER_RANGE), 0);
    assertFalse(track.header().layout().zerosIncluded());
    assertEquals(44, track.header().layout().referenceGate(), 0);
    assertFalse(track.columns().has(Field.POWER_SCALE));
  }

  private static float power(Track track, int record) {
    return track.read(record, record + 1).vectors(Field.WAVEFORM)[0][0];
  }
}
