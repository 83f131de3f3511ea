package org.snapaltimetry.core.internal.l2;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.MemoryInputs;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Corrections, ellipsoids, biases and flags, on the simulated sea. */
public class HeightsTest {
  /** Each correction is a power of two in millimetres, so a sum shows which were applied. */
  private static double value(Field field) {
    return (1 << new ArrayList<>(Field.geophysical()).indexOf(field)) * 1e-3;
  }

  private static Track corrected(Field... without) {
    Track track = Runs.waveforms();
    for (Field field : Field.geophysical()) {
      track =
          List.of(without).contains(field) || field == Field.SEA_ICE_CONCENTRATION
              ? track
              : Runs.edit(track, field, i -> value(field));
    }
    return track;
  }

  private static double applied(Table records) {
    return records.get(Field.SSH_UNCORRECTED, 70) - records.get(Field.SSH, 70);
  }

  private static double sum(Field... fields) {
    return Arrays.stream(fields).mapToDouble(HeightsTest::value).sum();
  }

  private static Table ocog(Track track, Settings settings) {
    return Runs.toL2(Step.OCOG, track, settings);
  }

  @Test
  public void eachEffectIsAppliedOnce() {
    double inland =
        sum(
            Field.DRY_TROPOSPHERE,
            Field.WET_TROPOSPHERE_GPD,
            Field.IONOSPHERE_GIM,
            Field.SOLID_EARTH_TIDE,
            Field.POLE_TIDE,
            Field.LOAD_TIDE);
    double tides = sum(Field.OCEAN_TIDE, Field.LONG_PERIOD_TIDE, Field.INTERNAL_TIDE);
    Table records = ocog(corrected(), Runs.OCEAN);
    assertEquals(inland + tides + value(Field.DYNAMIC_ATMOSPHERE), applied(records), 1e-9);
    assertEquals(
        value(Field.MEAN_SEA_SURFACE),
        records.get(Field.SSH, 70) - records.get(Field.SSHA, 70),
        1e-9);
    assertEquals(
        inland + tides + value(Field.INVERSE_BAROMETER),
        applied(ocog(corrected(Field.DYNAMIC_ATMOSPHERE), Runs.OCEAN)),
        1e-9);
    assertEquals(
        inland - value(Field.WET_TROPOSPHERE_GPD) + value(Field.WET_TROPOSPHERE_MODEL),
        applied(
            ocog(
                corrected(),
                Runs.OCEAN.with(L2Options.CORRECTION_SET, L2Options.CorrectionSet.INLAND))),
        1e-9);
  }

  @Test
  public void sshIsMissingRatherThanPartlyCorrected() {
    Track lacking = Runs.apply(Step.OCOG, corrected(Field.POLE_TIDE), Runs.OCEAN);
    assertTrue(Double.isNaN(applied(Runs.all(lacking))));
    assertTrue(lacking.header().warnings().get(0).contains("pole_tide"));
    Table holed =
        ocog(Runs.edit(corrected(), Field.OCEAN_TIDE, i -> i == 70 ? Double.NaN : 0), Runs.OCEAN);
    assertTrue(Double.isNaN(holed.get(Field.SSH, 70)) && Double.isFinite(holed.get(Field.SSH, 71)));
  }

  @Test
  public void recordsWithoutATideAreCountedAndCanDoWithout() {
    Track holed = Runs.edit(corrected(), Field.OCEAN_TIDE, i -> i == 70 ? Double.NaN : 0);
    String warning = Runs.apply(Step.OCOG, holed, Runs.OCEAN).header().warnings().get(0);
    assertTrue(
        warning,
        warning.startsWith(
            "ssh is missing in 1 records over ocean, which lack one of: ocean_tide"));
    Settings inland = Runs.OCEAN.with(L2Options.CORRECTION_SET, L2Options.CorrectionSet.INLAND);
    assertEquals(applied(ocog(corrected(), inland)), applied(ocog(holed, inland)), 0);
  }

  @Test
  public void onlyASeasModelTakesTheSeaStateBias() {
    Settings without =
        Runs.OCEAN.with(L2Options.CORRECTION_SET, L2Options.CorrectionSet.OCEAN_WITHOUT_SSB);
    Track sea = corrected();
    double bare = applied(ocog(sea, Runs.OCEAN));
    assertEquals(
        bare + value(Field.SEA_STATE_BIAS), applied(Runs.toL2(Step.SAMOSA, sea, Runs.OCEAN)), 1e-9);
    assertEquals(bare, applied(Runs.toL2(Step.SAMOSA, sea, without)), 1e-9);
  }

  @Test
  public void companionCorrectionsAreInterpolatedInTimeAndNotAcrossItsGaps() {
    Track sloping = Runs.edit(corrected(), Field.OCEAN_TIDE, HeightsTest::risingTide);
    Track oneHertz = Selection.of(sloping, new int[] {0, 20, 40, 60, 80, 140});
    Settings settings = Runs.OCEAN.with(L2Options.CORRECTIONS_FILE, "l2.nc");
    Table records = Runs.toL2(Step.OCOG, Runs.waveforms(), settings, new MemoryInputs(oneHertz));
    assertEquals(risingTide(70), records.get(Field.OCEAN_TIDE, 70), 1e-9);
    assertTrue(
        Double.isFinite(records.get(Field.SSH, 70)) && Double.isNaN(records.get(Field.SSH, 110)));
    Track otherDay = Runs.edit(sloping, Field.TIME, i -> i);
    Runs.assertRefused(
        "l2.nc: the corrections do not cover",
        () -> Runs.toL2(Step.OCOG, Runs.waveforms(), settings, new MemoryInputs(otherDay)));
    Runs.assertRefused(
        "not from CryoSat-2",
        () ->
            Runs.toL2(
                Step.OCOG, Runs.waveforms(Mission.CRYOSAT_2), settings, new MemoryInputs(sloping)));
  }

  private static double risingTide(int record) {
    double[] times = Runs.waveforms().columns().scalars(Field.TIME);
    return 0.01 * (times[record] - times[0]);
  }

  @Test
  public void topexRaisesHeightsAndLeavesRangeAndAnomaly() {
    Table wgs = ocog(corrected(), Runs.OCEAN);
    Table topex =
        ocog(corrected(), Runs.OCEAN.with(L2Options.ELLIPSOID, L2Options.Ellipsoid.TOPEX));
    assertEquals(0.7045, topex.get(Field.SSH, 70) - wgs.get(Field.SSH, 70), 2e-4);
    assertEquals(wgs.get(Field.RANGE, 70), topex.get(Field.RANGE, 70), 0);
    assertEquals(wgs.get(Field.SSHA, 70), topex.get(Field.SSHA, 70), 1e-9);
  }

  @Test
  public void biasesAndWaveformsAreAddedOnRequest() {
    Table plain = Runs.toL2(Step.SAMOSA, Runs.waveforms(), Runs.OCEAN);
    Settings settings =
        Runs.OCEAN
            .with(L2Options.RANGE_BIAS, 0.25)
            .with(L2Options.SWH_BIAS, -0.5)
            .with(L2Options.INCLUDE_WAVEFORMS, true);
    Table asked = Runs.toL2(Step.SAMOSA, Runs.waveforms(), settings);
    assertEquals(
        -0.25, asked.get(Field.SSH_UNCORRECTED, 70) - plain.get(Field.SSH_UNCORRECTED, 70), 1e-9);
    assertEquals(-0.5, asked.get(Field.SWH, 70) - plain.get(Field.SWH, 70), 1e-9);
    assertFalse(plain.has(Field.WAVEFORM));
    float[] waveform = asked.vectors(Field.WAVEFORM)[70];
    assertArrayEquals(waveform, asked.vectors(Field.FITTED_WAVEFORM)[70], 0.25f * waveform[88]);
  }

  @Test
  public void badRecordsAreFlaggedInPlace() {
    Table columns = Runs.waveforms().columns();
    Track spoilt =
        Runs.edit(Runs.waveforms(), Field.TIME, i -> columns.get(Field.TIME, i == 60 ? 59 : i));
    spoilt =
        Runs.edit(
            spoilt, Field.ALTITUDE, i -> i == 61 ? Double.NaN : columns.get(Field.ALTITUDE, i));
    Table records = Runs.toL2(Step.SAMOSA, spoilt, Runs.OCEAN);
    assertArrayEquals(
        new double[] {0, QualityFlag.BAD_TIME.mask(), QualityFlag.BAD_INPUT.mask(), 0},
        records.slice(59, 63).scalars(Field.QUALITY_FLAG),
        0);
    assertTrue(Double.isNaN(records.get(Field.RANGE, 61)));
  }
}
