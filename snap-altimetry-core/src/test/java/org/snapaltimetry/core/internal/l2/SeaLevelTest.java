package org.snapaltimetry.core.internal.l2;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.surface.Peakiness;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Wind, sea state bias, timing and editing, on three seconds of made-up estimates. */
public class SeaLevelTest {
  private static final int RECORDS = 60;

  /** The corrections sum to -1.5 m at sea, and to -2.5 m without the tide. */
  private static Track estimates(Instrument instrument, String model) {
    Table table = Table.ofSize(RECORDS);
    for (Field field : Field.geophysical()) {
      table = table.with(field, new double[RECORDS]);
    }
    Header header =
        Header.of(Level.L2, instrument, EchoLayout.of(EchoLayout.Mode.SAR, 128, 1, 43))
            .withNote(Step.SAMOSA.noteName(), model);
    Track track = LazyTrack.of(header, table.without(Set.of(Field.SEA_STATE_BIAS)));
    for (Map.Entry<Field, Double> constant :
        Map.ofEntries(
                Map.entry(Field.LATITUDE, 10.0),
                Map.entry(Field.LONGITUDE, 20.0),
                Map.entry(Field.ALTITUDE, 8e5),
                Map.entry(Field.ALTITUDE_RATE, 20.0),
                Map.entry(Field.SURFACE_TYPE, 0.0),
                Map.entry(Field.SSH_UNCORRECTED, 28.5),
                Map.entry(Field.MEAN_SEA_SURFACE, 30.0),
                Map.entry(Field.GEOID, 29.0),
                Map.entry(Field.DRY_TROPOSPHERE, -2.3),
                Map.entry(Field.WET_TROPOSPHERE_GPD, -0.2),
                Map.entry(Field.WET_TROPOSPHERE_MODEL, -0.2),
                Map.entry(Field.OCEAN_TIDE, 1.0),
                Map.entry(Field.SWH, 2.0),
                Map.entry(Field.SIGMA0, 12.6),
                Map.entry(Field.AMPLITUDE, 1.0),
                Map.entry(Field.PRODUCT_SCALE_FACTOR, 11.0))
            .entrySet()) {
      track = Runs.edit(track, constant.getKey(), i -> constant.getValue());
    }
    return Runs.edit(track, Field.TIME, i -> 7e8 + (i + 0.5) / 20);
  }

  private static Track estimates() {
    return estimates(Instrument.of(Mission.SENTINEL_3A), "model=numerical");
  }

  private static Track finish(Track l2, Settings settings) {
    return Runs.apply(Step.SEA_LEVEL, l2, settings);
  }

  private static Table finished(Track l2) {
    return Runs.all(finish(l2, Runs.OCEAN));
  }

  private static Table averaged(Track l2) {
    return Runs.all(Runs.apply(Step.AVERAGE, finish(l2, Runs.OCEAN), Runs.OCEAN));
  }

  private static Settings limits(String text) {
    return Runs.OCEAN.withText(SeaLevelOptions.EDIT_LIMITS, text);
  }

  private static double wind(Track l2, double sigma0) {
    return finished(Runs.edit(l2, Field.SIGMA0, i -> sigma0)).get(Field.WIND_SPEED, 0);
  }

  @Test
  public void oneSeaGivesOneWindWhateverTheModelOrTheBaseline() {
    Instrument former = Instrument.of(Mission.SENTINEL_3A);
    Instrument revised = former.with(Instrument.Constant.ANTENNA_GAIN_DB, 84.30 / 2);
    // The model gives 7.024 m/s for 11 dB.
    assertEquals(7.024, wind(estimates(), 12.6), 0.02);
    assertEquals(7.024, wind(estimates(revised, "model=numerical"), 13.06), 0.02);
    assertEquals(
        7.024, wind(estimates(former, "model=samosa2 responseArea=gaussian"), 11.47), 0.02);
    assertEquals(7.024, wind(estimates(former, "model=samosa2 responseArea=unit"), 12.39), 0.03);
  }

  @Test
  public void anUnknownOffsetGivesNoWindAndNamesTheOption() {
    Track cryosat = estimates(Instrument.of(Mission.CRYOSAT_2), "model=numerical");
    Track plain = finish(cryosat, Runs.OCEAN);
    assertFalse(plain.fields().contains(Field.WIND_SPEED));
    assertTrue(plain.header().note(SeaLevel.WIND_NOTE).orElseThrow().contains("windSigma0Offset"));
    assertTrue(plain.header().warnings().isEmpty());
    assertEquals(-0.078, Runs.all(plain).get(Field.SEA_STATE_BIAS_MODEL, 0), 0.001);
    Track given = finish(cryosat, Runs.OCEAN.with(SeaLevelOptions.WIND_SIGMA0_OFFSET, -3.6));
    assertEquals(14.105, Runs.all(given).get(Field.WIND_SPEED, 0), 0.001);
  }

  @Test
  public void aLaterSigma0LeavesNothingStale() {
    Settings product = Runs.OCEAN.with(L2Options.SIGMA0_METHOD, L2Options.Sigma0Method.PRODUCT);
    Settings biased = product.with(L2Options.SIGMA0_BIAS, -2.0);
    Settings offset = Runs.OCEAN.with(SeaLevelOptions.WIND_SIGMA0_OFFSET, 0.0);
    Table late = Runs.all(Runs.apply(Step.SIGMA0, finish(estimates(), offset), biased));
    Runs.assertSame(Runs.all(finish(Runs.apply(Step.SIGMA0, estimates(), biased), offset)), late);
    assertEquals(14.105, late.get(Field.WIND_SPEED, 0), 0.001);
    // The built-in offset knows of the bias.
    Track builtIn = finish(estimates(), Runs.OCEAN);
    assertEquals(
        Runs.all(Runs.apply(Step.SIGMA0, builtIn, product)).get(Field.WIND_SPEED, 0),
        Runs.all(Runs.apply(Step.SIGMA0, builtIn, biased)).get(Field.WIND_SPEED, 0),
        1e-9);
  }

  @Test
  public void ourBiasFillsTheProductsHolesOrReplacesIt() {
    Track holed = Runs.edit(estimates(), Field.SEA_STATE_BIAS, i -> i == 1 ? Double.NaN : -0.1);
    Track filled = finish(holed, Runs.OCEAN);
    assertEquals(0.1, Runs.all(filled).get(Field.SSHA, 0), 1e-9);
    assertEquals(0.078, Runs.all(filled).get(Field.SSHA, 1), 0.001);
    assertTrue(filled.header().note("ssh_corrections").orElseThrow().endsWith("bias_model"));
    Table seconds = averaged(holed);
    assertEquals(seconds.get(Field.SSHA, 1), -seconds.get(Field.SEA_STATE_BIAS, 1), 1e-9);
    assertEquals(seconds.get(Field.SSHA, 0), -seconds.get(Field.SEA_STATE_BIAS_MODEL, 0), 1e-9);
    Track own = finish(holed, Runs.OCEAN.with(SeaLevelOptions.SSB_COEFFICIENTS, "-0.03"));
    assertEquals(0.06, Runs.all(own).get(Field.SSHA, 0), 1e-9);
    Track without =
        estimates(Instrument.of(Mission.SENTINEL_3A), "correctionSet=ocean-without-ssb");
    assertEquals(0, finished(without).get(Field.SSHA, 0), 1e-9);
  }

  @Test
  public void aSecondRunChangesNothingAndOtherOptionsLeaveNoTrace() {
    Settings all =
        limits("swh=0:1,misfit=:3")
            .with(SeaLevelOptions.TIME_TAG_BIAS, 2.0)
            .with(SeaLevelOptions.SSB_COEFFICIENTS, "-0.03");
    Track once = finish(estimates(), all);
    Track twice = finish(once, all);
    Runs.assertSame(Runs.all(once), Runs.all(twice));
    assertEquals(once.header().notes(), twice.header().notes());
    assertEquals(once.header().warnings(), twice.header().warnings());
    assertEquals(0.06 + 0.04, Runs.all(once).get(Field.SSHA, 0), 1e-9);
    assertEquals(7e8 + 0.027, once.columns().get(Field.TIME, 0), 1e-6);
    Table plain = finished(estimates());
    Table undone = finished(once);
    plain.fields().forEach(f -> assertArrayEquals(plain.scalars(f), undone.scalars(f), 1e-6));
    assertTrue(finish(once, Runs.OCEAN).header().warnings().isEmpty());
  }

  @Test
  public void eachCauseHasItsFlagAtSeaAndOnlyWavesHaveOneAshore() {
    Track bad = Runs.edit(estimates(), Field.SSH_UNCORRECTED, i -> i % 10 == 1 ? -1.5 : 28.5);
    bad = Runs.edit(bad, Field.SWH, i -> i % 10 == 2 ? 14 : 2);
    bad = Runs.edit(bad, Field.SWH_SQUARED, i -> i % 10 == 2 ? 196 : 4);
    bad = Runs.edit(bad, Field.SIGMA0, i -> i % 10 == 3 ? 40 : i % 10 == 5 ? Double.NaN : 12);
    bad = Runs.edit(bad, Field.POLE_TIDE, i -> i % 10 == 4 ? 0.3 : 0);
    bad = Runs.edit(bad, Field.WET_TROPOSPHERE_RADIOMETER, i -> 5);
    bad = Runs.edit(bad, Field.SURFACE_TYPE, i -> Math.min(3, Math.floor(i / 10.0)));
    bad = Runs.edit(bad, Field.SURFACE_CLASS, i -> Math.min(3, Math.floor(i / 10.0)));
    double[] expected = new double[RECORDS];
    System.arraycopy(new double[] {256, 512, 1024, 2048}, 0, expected, 1, 4);
    IntStream.iterate(12, i -> i < RECORDS, i -> i + 10).forEach(i -> expected[i] = 512);
    double[] unedited = new double[RECORDS];
    for (int ice = 20; ice < 30; ice++) {
      unedited[ice] = QualityFlag.NOT_RELOCATED.mask();
      expected[ice] += unedited[ice];
    }
    Table records = finished(bad);
    // A storm is outside the limits for sea level, and its waves are sound.
    assertArrayEquals(new double[] {0, 0, 1024, 0}, records.slice(1, 5).scalars(Field.SWH_FLAG), 0);
    assertArrayEquals(
        new double[] {0, 0, 1024, 0}, records.slice(1, 5).scalars(Field.SIGMA0_FLAG), 0);
    assertArrayEquals(expected, records.scalars(Field.SSH_FLAG), 0);
    assertArrayEquals(expected, records.scalars(Field.QUALITY_FLAG), 0);
    assertTrue(Double.isNaN(records.get(Field.SSHA, 10)));
    assertEquals(2, records.get(Field.HEIGHT_ABOVE_GEOID, 10), 1e-9);
    assertArrayEquals(
        unedited, Runs.all(finish(bad, limits("none"))).scalars(Field.QUALITY_FLAG), 0);
    Table own = Runs.all(finish(bad, limits("ssha=none, latitude=11:")));
    assertEquals(4096, own.get(Field.QUALITY_FLAG, 1), 0);
    assertEquals(4096 + 512, own.get(Field.QUALITY_FLAG, 2), 0);
    Runs.assertRefused("no variable", () -> limits("height=0:1"));
    Runs.assertRefused("least is over", () -> limits("swh=3:1"));
  }

  @Test
  public void aDelayOfZeroIsFlaggedUnlessThereIsNoAtmosphereAtAll() {
    Track dryless = Runs.edit(estimates(), Field.DRY_TROPOSPHERE, i -> 0);
    assertEquals(RECORDS, Runs.count(finished(dryless), QualityFlag.CORRECTION_OUT_OF_LIMITS));
    Track airless = Runs.edit(dryless, Field.WET_TROPOSPHERE_GPD, i -> 0);
    assertEquals(0, Runs.count(finished(airless), QualityFlag.CORRECTION_OUT_OF_LIMITS));
    Track holed = Runs.edit(estimates(), Field.DRY_TROPOSPHERE, i -> i == 7 ? 0 : -2.3);
    assertEquals(1, Runs.count(finished(holed), QualityFlag.CORRECTION_OUT_OF_LIMITS));
  }

  @Test
  public void noiseCostsNoRecordAndAStormKeepsItsFlaggedMean() {
    Random random = new Random(1);
    for (double swh : new double[] {0, 7.5}) {
      Track noisy = Runs.edit(estimates(), Field.SWH, i -> swh + 0.7 * random.nextGaussian());
      assertArrayEquals(new double[RECORDS], finished(noisy).scalars(Field.QUALITY_FLAG), 0);
    }
    Table storm = averaged(Runs.edit(estimates(), Field.SWH, i -> i < 20 ? 2 : i < 40 ? 9 : 14));
    assertArrayEquals(new double[] {2, 9, 14}, storm.scalars(Field.SWH), 1e-9);
    assertArrayEquals(new double[] {0, 512, 512}, storm.scalars(Field.QUALITY_FLAG), 0);
    assertEquals(7.024, storm.get(Field.WIND_SPEED, 0), 0.02);
  }

  @Test
  public void anAverageAtTheCoastHasOneSetOfCorrections() {
    Table seconds =
        averaged(Runs.edit(estimates(), Field.SURFACE_TYPE, i -> i > 26 && i < 45 ? 3 : 0));
    assertArrayEquals(new double[] {30.078, 31, 30.078}, seconds.scalars(Field.SSH), 0.001);
    assertArrayEquals(new double[] {20, 13, 15}, seconds.scalars(Field.SSH_COUNT), 0);
    assertArrayEquals(new double[] {0, 3, 0}, seconds.scalars(Field.SURFACE_TYPE), 0);
  }

  @Test
  public void peakinessIsThePeakOverTheMeanOfTheUnpaddedGates() {
    assertEquals(3, Peakiness.of(new float[] {0, 6, 1, 1}, 1), 0);
    assertEquals(3, Peakiness.of(new float[] {0, 7, 6, 4, 1, 1, 1, 0}, 2), 0);
  }
}
