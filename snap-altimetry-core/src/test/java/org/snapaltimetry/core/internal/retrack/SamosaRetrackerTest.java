package org.snapaltimetry.core.internal.retrack;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.SamosaOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** The options of the SAMOSA retracker, each on a sea that calls for it. */
public class SamosaRetrackerTest {
  private static final Settings SAMOSA2 = Settings.of(Preset.ATBD);

  /** For stacks that cannot measure that the simulated sea is frozen. */
  private static final Settings FROZEN = Runs.OCEAN.with(MotionOptions.WAVE_MOTION, false);

  private static final Table PLAIN = retrack(Runs.waveforms(), Runs.OCEAN);

  private static Table retrack(Track waveforms, Settings settings) {
    return Runs.toL2(Step.SAMOSA, waveforms, settings);
  }

  private static Track waveforms(Scene scene) {
    return Runs.inMemory(Runs.apply(Step.DELAY_DOPPLER, Runs.simulate(scene), Runs.OCEAN));
  }

  private static double change(Table from, Table to, Field field) {
    return Runs.mean(to, field) - Runs.mean(from, field);
  }

  @Test
  public void speckleWeightingLowersTheNoiseAndTheUncertaintiesKnowIt() {
    Table equal = retrack(Runs.waveforms(), Runs.OCEAN.with(FitOptions.SPECKLE_WEIGHTING, false));
    Runs.assertRecovered(Runs.scene(), equal);
    assertTrue(Runs.deviation(PLAIN, Field.SWH) < 0.85 * Runs.deviation(equal, Field.SWH));
    for (Table records : List.of(PLAIN, equal)) {
      assertEquals(
          1, Runs.mean(records, Field.SWH_UNCERTAINTY) / Runs.deviation(records, Field.SWH), 0.25);
      assertEquals(
          1,
          Runs.mean(records, Field.SIGMA0_UNCERTAINTY) / Runs.deviation(records, Field.SIGMA0),
          0.25);
    }
  }

  @Test
  public void calmSeaIsTooLowUnlessTheNoiseBiasIsRemoved() {
    Scene calm = Runs.scene().withBursts(1400).with(Quantity.SWH_M, 0.5);
    Track waveforms = waveforms(calm);
    Runs.assertRecovered(calm, retrack(waveforms, Runs.OCEAN));
    assertTrue(
        Runs.mean(retrack(waveforms, FROZEN.with(FitOptions.REMOVE_NOISE_BIAS, false)), Field.SWH)
            < 0.4);
  }

  @Test
  public void skewnessIsFollowed() {
    Scene scene = Runs.scene().with(Quantity.SWH_M, 8).with(Quantity.SKEWNESS, 0.3);
    Track waveforms = waveforms(scene);
    Table aware = retrack(waveforms, Runs.OCEAN.with(SamosaOptions.SKEWNESS, 0.3));
    Runs.assertRecovered(scene, aware);
    // Ignored, skewness lowers the height by about SWH skewness / 24.
    assertEquals(-0.1, change(aware, retrack(waveforms, Runs.OCEAN), Field.SSH_UNCORRECTED), 0.07);
    assertEquals(
        0.1,
        change(
            retrack(waveforms, SAMOSA2),
            retrack(waveforms, SAMOSA2.with(SamosaOptions.SKEWNESS, 0.3)),
            Field.SSH_UNCORRECTED),
        0.05);
  }

  @Test
  public void meanSquareSlopeIsFollowed() {
    Scene scene = Runs.scene().with(Quantity.MEAN_SQUARE_SLOPE, 1e-4);
    Track waveforms = waveforms(scene);
    Runs.assertRecovered(
        scene, retrack(waveforms, Runs.OCEAN.with(SamosaOptions.MEAN_SQUARE_SLOPE, 1e-4)));
    assertTrue(Runs.mean(retrack(waveforms, Runs.OCEAN), Field.SIGMA0) < 10.5);
  }

  @Test
  public void surfaceSlopeIsFollowed() {
    Track waveforms = waveforms(Runs.scene().with(Quantity.SLOPE_M_PER_KM, 4));
    Table aware = retrack(waveforms, FROZEN.with(SamosaOptions.SURFACE_SLOPE, 4.0));
    assertEquals(2, Runs.mean(aware, Field.SWH), 0.12);
    assertEquals(11, Runs.mean(aware, Field.SIGMA0), 0.1);
    assertTrue(change(aware, retrack(waveforms, FROZEN), Field.SWH) > 0.2);
  }

  @Test
  public void attitudeBiasesUndoAFalseAttitude() {
    Track tilted =
        Runs.edit(Runs.edit(Runs.waveforms(), Field.PITCH, i -> 0.2), Field.ROLL, i -> -0.25);
    Table undone =
        retrack(
            tilted, Runs.OCEAN.with(FitOptions.PITCH_BIAS, 0.2).with(FitOptions.ROLL_BIAS, -0.25));
    assertArrayEquals(PLAIN.scalars(Field.RANGE), undone.scalars(Field.RANGE), 0);
    assertTrue(change(PLAIN, retrack(tilted, Runs.OCEAN), Field.SIGMA0) > 0.5);
  }

  @Test
  public void circularAntennaIsWrongForCryosatOnly() {
    Settings circular = Runs.OCEAN.with(SamosaOptions.ELLIPTICAL_ANTENNA, false);
    assertEquals(0, change(PLAIN, retrack(Runs.waveforms(), circular), Field.SIGMA0), 1e-9);
    Track cryosat = Runs.waveforms(Mission.CRYOSAT_2);
    assertTrue(
        change(retrack(cryosat, Runs.OCEAN), retrack(cryosat, circular), Field.SIGMA0) < -0.05);
  }

  @Test
  public void dopplerCentreMatchesStacksThatAreNotCentredOnNadir() {
    // At 20 m/s, zero Doppler is 0.154 degrees ahead. The product then forgets its look angles.
    Settings ahead =
        FROZEN
            .with(WaveformOptions.MIN_LOOK_ANGLE, -0.046)
            .with(WaveformOptions.MAX_LOOK_ANGLE, 0.354);
    Track made = Runs.apply(Step.DELAY_DOPPLER, Runs.sea(), ahead);
    Track bare =
        LazyTrack.of(
            made.header(),
            Runs.all(made).without(EnumSet.range(Field.LOOK_ANGLE_START, Field.GATE_FIRST_LOOK)));
    Runs.assertRecovered(
        Runs.scene(),
        retrack(
            bare,
            Runs.OCEAN.with(
                SamosaOptions.DOPPLER_CENTRE, SamosaOptions.DopplerCentre.ZERO_DOPPLER)));
    Table onNadir = retrack(bare, Runs.OCEAN);
    assertTrue(Runs.mean(onNadir, Field.SWH) > 2.3);
    Table onAntenna =
        retrack(
            Runs.edit(bare, Field.PITCH, i -> 0.154),
            Runs.OCEAN.with(SamosaOptions.DOPPLER_CENTRE, SamosaOptions.DopplerCentre.ANTENNA));
    assertEquals(2, Runs.mean(onAntenna, Field.SWH), 0.2);
  }

  @Test
  public void gaussianModelsDifferAsTheirEquationsSay() {
    Track waveforms = Runs.waveforms();
    Table second = retrack(waveforms, SAMOSA2);
    Table exact =
        retrack(
            waveforms,
            SAMOSA2
                .with(SamosaOptions.BASIS_FUNCTIONS, SamosaOptions.Basis.EXACT)
                .withText(InputOptions.STOP_TIME, "2023-02-18T01:46:40.2"));
    assertArrayEquals(
        second.slice(0, exact.size()).scalars(Field.RANGE), exact.scalars(Field.RANGE), 1e-6);
    Table unit =
        retrack(
            waveforms, SAMOSA2.with(SamosaOptions.RESPONSE_AREA, SamosaOptions.ResponseArea.UNIT));
    assertEquals(
        Decibels.of(2 * Math.PI * 0.513 * 0.3831), change(second, unit, Field.SIGMA0), 1e-3);
    // The first-order term delays the echo by the antenna's decay times the elevation's variance.
    Table third =
        retrack(waveforms, SAMOSA2.with(SamosaOptions.MODEL, SamosaOptions.Model.SAMOSA3));
    assertEquals(0.0104 * 1.45 * 0.468, change(second, third, Field.RANGE), 0.002);
    assertTrue(
        change(second, retrack(waveforms, SAMOSA2.with(FitOptions.RANGE_PTR_WIDTH, 0.8)), Field.SWH)
            < -0.2);
    assertTrue(
        change(
                second,
                retrack(waveforms, SAMOSA2.with(SamosaOptions.AZIMUTH_PTR_WIDTH, 0.5)),
                Field.SWH)
            < -0.2);
  }

  @Test
  public void gaussianModelsKeepToTheirKnownBiasUnderTheOceanPreset() {
    Table records =
        retrack(
            Runs.waveforms(), Runs.OCEAN.with(SamosaOptions.MODEL, SamosaOptions.Model.SAMOSA2));
    assertEquals(20, Runs.mean(records, Field.SSH_UNCORRECTED), 0.02);
    assertEquals(2.26, Runs.mean(records, Field.SWH), 0.12);
  }

  @Test
  public void widthsThatFollowTheWavesRemoveThatBiasUnderAnyWindow() {
    for (BurstWindow window : BurstWindow.values()) {
      Settings settings = Settings.of(Preset.SENTINEL3).with(WaveformOptions.BURST_WINDOW, window);
      Table records = Runs.toL2(Step.DELAY_DOPPLER, Runs.sea(), settings);
      Table all = records;
      records =
          all.select(
              IntStream.range(0, all.size())
                  .filter(i -> !(all.get(Field.SWH_SQUARED, i) <= 0))
                  .toArray());
      assertTrue(records.size() > 0.95 * all.size());
      assertEquals(2, Runs.mean(records, Field.SWH), 0.15);
      assertEquals(
          1, Runs.mean(records, Field.SWH_UNCERTAINTY) / Runs.deviation(records, Field.SWH), 0.3);
    }
  }

  @Test
  public void overridingRecordedLooksGetsAWarning() {
    Settings moved =
        Runs.OCEAN.with(SamosaOptions.DOPPLER_CENTRE, SamosaOptions.DopplerCentre.ANTENNA);
    assertTrue(
        Runs.apply(Step.SAMOSA, Runs.waveforms(), moved)
            .header()
            .warnings()
            .get(0)
            .startsWith("dopplerCentre"));
  }

  @Test
  public void noiseIsFoundByEitherMethod() {
    // 17 dB under a pulse's plateau, whose cell is pi Ly / (2 Lx) times a beam's, less 64 pulses.
    double expected = Decibels.toRatio(-17) * Math.PI * 820 / (2 * 335) / 64;
    assertEquals(
        expected,
        Runs.mean(PLAIN, Field.NOISE) / Runs.mean(PLAIN, Field.AMPLITUDE),
        0.2 * expected);
    Table ahead =
        retrack(
            Runs.waveforms(),
            Runs.OCEAN.with(FitOptions.NOISE_METHOD, FitOptions.NoiseMethod.LEADING_EDGE));
    assertEquals(1, Runs.mean(ahead, Field.NOISE) / Runs.mean(PLAIN, Field.NOISE), 0.3);
    Runs.assertRecovered(Runs.scene(), ahead);
  }

  @Test
  public void gateRangeKeepsSpoiltGatesOutAndMisfitFlagsThem() {
    Table all = Runs.all(Runs.waveforms());
    float[][] spoilt =
        Arrays.stream(all.vectors(Field.WAVEFORM)).map(float[]::clone).toArray(float[][]::new);
    for (float[] row : spoilt) {
      Arrays.fill(row, 24, 30, row[88] / 2);
      Arrays.fill(row, 200, 220, row[88] / 2);
    }
    Track track = LazyTrack.of(Runs.waveforms().header(), all.with(Field.WAVEFORM, spoilt));
    assertEquals(0, Runs.good(retrack(track, Runs.OCEAN)).size());
    assertEquals(
        0,
        Runs.count(
            retrack(track, Runs.OCEAN.with(FitOptions.MAX_MISFIT, 50.0)), QualityFlag.HIGH_MISFIT));
    Runs.assertRecovered(
        Runs.scene(),
        retrack(track, Runs.OCEAN.with(FitOptions.FIRST_GATE, 16).with(FitOptions.LAST_GATE, 95)));
    Runs.assertRefused("16 gates", () -> retrack(track, Runs.OCEAN.with(FitOptions.LAST_GATE, 20)));
  }

  @Test
  public void slidingNormalisationLowersThePeakThatMisfitIsMeasuredBy() {
    Table smoothed = retrack(Runs.waveforms(), Runs.OCEAN.with(FitOptions.NORMALISATION_WIDTH, 12));
    Runs.assertRecovered(Runs.scene(), smoothed);
    assertEquals(1.25, Runs.mean(smoothed, Field.MISFIT) / Runs.mean(PLAIN, Field.MISFIT), 0.15);
  }
}
