package org.snapaltimetry.io.internal.sentinel3;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.sentinel3.SralFile.first;
import static org.snapaltimetry.io.internal.sentinel3.SralFile.warns;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.cryosat.Checks;

/** Expected values are sums of the constants in EUMETSAT's radar budget note. */
public class GainsTest {
  private static final String SCALE_FACTOR = "scale_factor_ku_l1b_echo_sar_ku";
  private static final double SAR_3A = -98.66 + 30 - 33.242 - (38.739 - 4) - 18.0618;

  /** Equations 10 and 12 at 810 km and 7500 m/s, where the cell is 2 x 820.5 m x 332.1 m. */
  private static final double FACTOR_3A = 32.9763 + 236.3394 + 33.1184 - 83.80 - 57.3644 + SAR_3A;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void eachSatelliteAndModeHasItsConstants() throws IOException {
    assertEquals(SAR_3A + 18.0618, scale(SralFile.l1a("S3A", "005").read(folder)), 1e-4);
    assertEquals(SAR_3A, scale(SralFile.l1b("S3A", "004").read(folder)), 1e-4);
    assertEquals(
        -98.88 + 30 - 34.476 - (37.435 - 4) - 18.0618,
        scale(SralFile.l1b("S3B", "005").read(folder)),
        1e-4);
    assertEquals(
        -98.66 + 30 - 33.242 - (58.471 - 4),
        scale(SralFile.l1b("S3A", "005").read(folder, Series.PULSE_LIMITED)),
        1e-9);
    assertEquals(
        -98.88 + 30 - 34.476 - (57.166 - 4),
        scale(SralFile.l1b("S3B", "005").read(folder, Series.PULSE_LIMITED)),
        1e-9);
  }

  @Test
  public void baselineSixTwoRaisesSigma0AsPublished() throws IOException {
    for (Map.Entry<String, Double> step : Map.of("S3A", 0.46, "S3B", 0.42).entrySet()) {
      Track before =
          SralFile.l1b(step.getKey(), "G61")
              .attribute("processing_baseline", "SR__L1M.006.01.00")
              .read(folder);
      Track after =
          SralFile.l1b(step.getKey(), "G62")
              .attribute("processing_baseline", "SR__L1M.006.02.00")
              .read(folder);
      assertEquals(step.getValue(), net(after) - net(before), 1e-9);
      assertEquals(Optional.of("006.02"), after.header().note(Header.BASELINE));
      assertFalse(warns(before, "baseline") || warns(after, "baseline"));
    }
  }

  @Test
  public void theScaleFactorTellsTheTwoBaselinesNamedSixApart() throws IOException {
    for (double step : new double[] {0, 0.46}) {
      Track track = SralFile.l1b("S3A", "006").set(SCALE_FACTOR, FACTOR_3A + step).read(folder);
      assertEquals(SAR_3A - 83.80 + step, net(track), 1e-4);
      assertFalse(warns(track, "baseline"));
    }
  }

  @Test
  public void baselineThreeLacksTheGainOfBeamForming() throws IOException {
    Track track = SralFile.l1b("S3A", "003").set(SCALE_FACTOR, FACTOR_3A + 18.0618).read(folder);
    assertEquals(FACTOR_3A, first(track, Field.PRODUCT_SCALE_FACTOR), 1e-4);
    assertEquals(SAR_3A, scale(track), 1e-4);
  }

  @Test
  public void whereTheBudgetMayNotHoldSigma0FollowsTheProduct() throws IOException {
    Map<String, SralFile> files =
        Map.of(
            "unknown baseline 009", SralFile.l1b("S3A", "009"),
            "unknown satellite Sentinel-3C", SralFile.l1b("S3C", "005"),
            "side B", SralFile.l1b("S3A", "005").set("oper_instr_l1b_echo_sar_ku", 1),
            "sig0_cal is missing", SralFile.l1b("S3A", "005").without("agc_ku_l1b_echo_sar_ku"));
    for (Map.Entry<String, SralFile> file : files.entrySet()) {
      Track track = file.getValue().set(SCALE_FACTOR, FACTOR_3A + 1).read(folder);
      assertTrue(file.getKey(), warns(track, file.getKey()));
      assertEquals(file.getKey(), SAR_3A - 83.80 + 1, net(track), 0.002);
    }
  }

  @Test
  public void aDisagreementOnTheSatelliteIsReported() throws IOException {
    Track mixed = SralFile.l1b("S3B", "005").attribute("mission_name", "Sentinel 3A").read(folder);
    assertEquals(SAR_3A, scale(mixed), 1e-4);
    assertTrue(warns(mixed, "constants of Sentinel-3A"));
    Track sound = SralFile.l1b("S3B", "005").attribute("mission_name", "Sentinel 3B").read(folder);
    assertFalse(warns(sound, "satellite"));
  }

  @Test
  public void withNoGainAtAllWaveformsLoseSigma0AndBurstsAreRefused() throws IOException {
    Track track = SralFile.l1b("S3A", "005").without("agc_ku_l1b_echo_sar_ku").read(folder);
    assertFalse(track.columns().has(Field.POWER_SCALE));
    assertTrue(warns(track, "no sigma0"));
    Checks.assertRefused(
        SralFile.l1a("S3A", "005").without("agc_ku_l1a_echo_sar_ku").write(folder), "agc");
  }

  private static double scale(Track track) {
    return first(track, Field.POWER_SCALE);
  }

  /** What sigma0 depends on, apart from the geometry. */
  private static double net(Track track) {
    return scale(track) - 2 * track.header().instrument().get(Instrument.Constant.ANTENNA_GAIN_DB);
  }
}
