package org.snapaltimetry.core;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.SamosaOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** The waves' motion, from scatterers that move to the heights that are free of its bias. */
public class WaveMotionTest {
  private static final Scene STEEP =
      Runs.scene().with(Quantity.SWH_M, 3).with(Quantity.WAVE_PERIOD_S, 5.2);
  private static final Track BURSTS = Runs.simulate(STEEP);
  private static final Track WAVEFORMS = waveforms(BURSTS, Runs.OCEAN);
  private static final Track BARE =
      LazyTrack.of(
          WAVEFORMS.header(),
          Runs.all(WAVEFORMS)
              .without(EnumSet.range(Field.VERTICAL_VELOCITY, Field.WAVE_MOTION_SOURCE)));
  private static final Settings OFF = Runs.OCEAN.with(MotionOptions.WAVE_MOTION, false);

  private static Track waveforms(Track bursts, Settings settings) {
    return Runs.inMemory(Runs.apply(Step.DELAY_DOPPLER, bursts, settings));
  }

  private static Table retrack(Track waveforms, Settings settings) {
    return Runs.toL2(Step.SAMOSA, waveforms, settings);
  }

  private static void assertSource(int source, Table records) {
    assertEquals(source, Runs.mean(records, Field.WAVE_MOTION_SOURCE), 0);
  }

  /** To three of its own standard errors, which are small enough to tell a sea from a swell. */
  private static void assertMeasured(Scene truth, Table records) {
    assertSource(1, records);
    double error = Runs.mean(records, Field.VERTICAL_VELOCITY_UNCERTAINTY);
    assertTrue("error " + error, error < 0.1);
    assertEquals(truth.verticalVelocity(), Runs.mean(records, Field.VERTICAL_VELOCITY), 3 * error);
  }

  @Test
  public void steepSeaIsMeasuredAndItsBiasTakenOut() {
    Table records = retrack(WAVEFORMS, Runs.OCEAN);
    assertMeasured(STEEP, records);
    Runs.assertRecovered(STEEP, records);
    assertEquals(5.2, Runs.mean(records, Field.MEAN_WAVE_PERIOD), 0.4);
    Table frozen = retrack(WAVEFORMS, OFF);
    assertSource(0, frozen);
    assertTrue(Runs.mean(frozen, Field.SWH) > 3.35);
    Table averages =
        Runs.all(
            Runs.apply(Step.AVERAGE, Runs.apply(Step.SAMOSA, WAVEFORMS, Runs.OCEAN), Runs.OCEAN));
    assertMeasured(STEEP, averages);
    assertEquals(5.2, Runs.mean(averages, Field.MEAN_WAVE_PERIOD), 0.4);
  }

  @Test
  public void swellOfTheSameHeightIsToldApart() {
    Scene swell =
        Runs.scene(Mission.CRYOSAT_2).with(Quantity.SWH_M, 3).with(Quantity.WAVE_PERIOD_S, 10);
    Table records = Runs.toL2(Step.DELAY_DOPPLER, Runs.simulate(swell), Runs.OCEAN);
    assertMeasured(swell, records);
    Runs.assertRecovered(swell, records);
  }

  @Test
  public void frozenSeaKeepsItsWavesAndHasNoPeriod() {
    Table records = retrack(Runs.waveforms(), Runs.OCEAN);
    assertSource(1, records);
    assertEquals(0, Runs.mean(records, Field.VERTICAL_VELOCITY_SQUARED), 0.06);
    assertEquals(
        Runs.mean(retrack(Runs.waveforms(), OFF), Field.SWH), Runs.mean(records, Field.SWH), 0.05);
    assertTrue(Double.isNaN(Runs.mean(records, Field.MEAN_WAVE_PERIOD)));
  }

  @Test
  public void windowPaddingAndWeightsAreFollowed() {
    Settings settings =
        Runs.OCEAN
            .with(WaveformOptions.BURST_WINDOW, BurstWindow.HAMMING)
            .with(WaveformOptions.ZERO_PADDING, 1)
            .with(WaveformOptions.ANTENNA_WEIGHTING, true);
    Table records = Runs.toL2(Step.DELAY_DOPPLER, BURSTS, settings);
    assertMeasured(STEEP, records);
    Runs.assertRecovered(STEEP, records);
  }

  @Test
  public void motionIsMeasuredInTheWholeStackWhateverIsMultilooked() {
    for (Settings some :
        List.of(
            Runs.OCEAN.with(WaveformOptions.MAX_LOOK_ANGLE, 0.15),
            Runs.OCEAN.with(WaveformOptions.MIN_LOOK_ANGLE, 0.1))) {
      Table records = Runs.toL2(Step.DELAY_DOPPLER, BURSTS, some);
      assertMeasured(STEEP, records);
      assertEquals(3, Runs.mean(records, Field.SWH), 0.15);
    }
  }

  @Test
  public void aSlopeIsNotTakenForMotion() {
    for (long seed : new long[] {11, 4}) {
      Scene sloping = Runs.scene().with(Quantity.SLOPE_M_PER_KM, 1).withSeed(seed);
      Table records =
          Runs.toL2(
              Step.DELAY_DOPPLER,
              Runs.simulate(sloping),
              Runs.OCEAN.with(SamosaOptions.SURFACE_SLOPE, 1.0));
      assertSource(1, records);
      assertEquals(2, Runs.mean(records, Field.SWH), 0.1);
    }
  }

  @Test
  public void theUncertaintyHoldsAnAssumedMotionInAveragesToo() {
    Track swell = waveforms(Runs.simulate(STEEP.with(Quantity.WAVE_PERIOD_S, 11)), OFF);
    Track assumed =
        Runs.inMemory(
            Runs.apply(Step.SAMOSA, swell, Runs.OCEAN.with(MotionOptions.WAVE_MOTION, true)));
    Table averages = Runs.all(Runs.apply(Step.AVERAGE, assumed, Runs.OCEAN));
    double error = 3 - Runs.mean(averages, Field.SWH);
    assertTrue("error " + error, error > 0.15);
    double stated = Runs.mean(averages, Field.SWH_UNCERTAINTY);
    assertTrue("stated " + stated, stated > error && stated < 2 * error);
    assertFalse(Runs.good(averages).hasValues(Field.MEAN_WAVE_PERIOD));
    assertFalse(Runs.good(averages).hasValues(Field.VERTICAL_VELOCITY));
    Table records = Runs.all(assumed);
    assertEquals(
        Math.hypot(error, Runs.deviation(records, Field.SWH)),
        Runs.mean(records, Field.SWH_UNCERTAINTY),
        0.1);

    Table measured =
        Runs.all(
            Runs.apply(Step.AVERAGE, Runs.apply(Step.SAMOSA, WAVEFORMS, Runs.OCEAN), Runs.OCEAN));
    assertEquals(0.09, Runs.mean(measured, Field.SWH_UNCERTAINTY), 0.05);
  }

  @Test
  public void theUncertaintyOfAMeanHoldsTheBiasOfAFlatCalm() {
    Track calm = waveforms(Runs.simulate(Runs.scene().with(Quantity.SWH_M, 0)), OFF);
    Table averages =
        Runs.all(Runs.apply(Step.AVERAGE, Runs.apply(Step.SAMOSA, calm, OFF), Runs.OCEAN));
    assertTrue(Runs.mean(averages, Field.SWH) < 1.5 * Runs.mean(averages, Field.SWH_UNCERTAINTY));
  }

  @Test
  public void motionBeyondTheModelsIsFlagged() {
    Track high = waveforms(Runs.simulate(STEEP.withBursts(300).with(Quantity.SWH_M, 8)), OFF);
    Table records =
        retrack(
            high,
            Runs.OCEAN.with(MotionOptions.WAVE_MOTION, true).with(MotionOptions.WAVE_PERIOD, "2"));
    assertEquals(0, Runs.good(records).size());
  }

  @Test
  public void landAndBrightTargetsStayOutOfTheEstimate() {
    Scene coast =
        STEEP
            .withBursts(800)
            .with(Quantity.SHORE_KM, 55)
            .withTargets(
                List.of(new Scene.Target(15e3, 1500, 0, 80), new Scene.Target(27e3, 0, 0, 85)));
    Table all = Runs.all(waveforms(Runs.simulate(coast), Runs.OCEAN));
    assertMeasured(coast, all.slice(95, 150));
    Table land = all.slice(170, all.size());
    assertArrayEquals(new double[land.size()], land.scalars(Field.WAVE_MOTION_SOURCE), 0);
    assertArrayEquals(new double[land.size()], land.scalars(Field.VERTICAL_VELOCITY), 0);
  }

  @Test
  public void smoothSurfacesAndLakesStayFrozen() {
    Scene lead =
        STEEP.withBursts(300).with(Quantity.SWH_M, 0.2).with(Quantity.MEAN_SQUARE_SLOPE, 3e-6);
    Track peaky = waveforms(Runs.simulate(lead), Runs.OCEAN);
    assertSource(0, Runs.all(peaky));
    Table unmarked =
        retrack(
            Runs.edit(
                Runs.edit(peaky, Field.WAVE_MOTION_SOURCE, i -> Double.NaN),
                Field.VERTICAL_VELOCITY_SQUARED,
                i -> Double.NaN),
            Runs.OCEAN);
    assertEquals(0, Robust.median(unmarked.scalars(Field.WAVE_MOTION_SOURCE)), 0);
    Track lake = Runs.edit(BARE, Field.SURFACE_TYPE, i -> 1);
    assertArrayEquals(
        retrack(BARE, OFF).scalars(Field.RANGE),
        retrack(lake, Runs.OCEAN.with(MotionOptions.WAVE_PERIOD, "5")).scalars(Field.RANGE),
        0);
  }

  @Test
  public void waveformsWithoutBurstsTakeAPeriodOrADevelopedSea() {
    Table given = retrack(BARE, Runs.OCEAN.with(MotionOptions.WAVE_PERIOD, "5.2"));
    assertSource(2, given);
    Runs.assertRecovered(STEEP, given);
    assertEquals(STEEP.verticalVelocity(), Runs.mean(given, Field.VERTICAL_VELOCITY), 0.03);

    Table assumed = retrack(BARE, Runs.OCEAN);
    assertSource(3, assumed);
    for (Field field :
        List.of(Field.MEAN_WAVE_PERIOD, Field.VERTICAL_VELOCITY, Field.VERTICAL_VELOCITY_SQUARED)) {
      assertFalse(field.id(), Runs.good(assumed).hasValues(field));
    }
    double swh = Runs.mean(assumed, Field.SWH);
    // Pierson and Moskowitz's sea has a zero-crossing period of 3.55 s times the root of its
    // height.
    Settings developed =
        Runs.OCEAN.with(MotionOptions.WAVE_PERIOD, String.valueOf(3.55 * Math.sqrt(swh)));
    assertEquals(Runs.mean(retrack(BARE, developed), Field.SWH), swh, 0.02);
    assertTrue(swh > Runs.mean(given, Field.SWH) && swh < 3.25);

    double[] periods = new double[BARE.size()];
    Arrays.setAll(periods, i -> i < 70 ? 5.2 : Double.NaN);
    Track banded =
        LazyTrack.relabel(
            BARE, BARE.header(), BARE.columns().with(new Column("t02", "s", ""), () -> periods));
    Settings band = Runs.OCEAN.with(MotionOptions.WAVE_PERIOD, "t02");
    Table mixed = retrack(banded, band);
    Runs.assertSame(given.slice(0, 70), mixed.slice(0, 70));
    Runs.assertSame(assumed.slice(70, BARE.size()), mixed.slice(70, BARE.size()));
    Runs.assertRefused("no band t02", () -> Runs.apply(Step.SAMOSA, BARE, band));
    Runs.assertRefused("2 to 30 s", () -> MotionOptions.WAVE_PERIOD.parse("0"));
  }

  @Test
  public void gaussianModelsLoseTheBiasToo() {
    Settings eumetsat = Settings.of(Preset.SENTINEL3);
    Table frozen = retrack(WAVEFORMS, eumetsat);
    assertSource(0, frozen);
    assertTrue(Runs.mean(frozen, Field.SWH) > 3.15);
    assertEquals(
        3,
        Runs.mean(retrack(WAVEFORMS, eumetsat.with(MotionOptions.WAVE_MOTION, true)), Field.SWH),
        0.12);
  }

  @Test
  public void motionThatWasTurnedOffStaysOff() {
    Track unmeasured = Runs.apply(Step.DELAY_DOPPLER, BURSTS, OFF);
    assertFalse(unmeasured.fields().contains(Field.VERTICAL_VELOCITY));
    assertEquals(
        Optional.of("frozen"),
        Runs.apply(Step.SAMOSA, unmeasured, Runs.OCEAN).header().note("wave_motion"));
  }

  /** Longer than the smoothing reaches, with gaps, so that seconds come and go. */
  @Test
  public void readingInPiecesChangesNothingAndFormsEachBurstOnce() {
    Track flown = EchoSimulator.bursts(STEEP.withBursts(2400).withScatterers(1500), Runs.WORKERS);
    Track sea =
        Runs.inMemory(
            Selection.of(flown, IntStream.range(0, 2400).filter(i -> i % 1050 < 300).toArray()));
    AtomicInteger read = new AtomicInteger();
    LazyTrack.Reader counter =
        (from, to) -> {
          read.addAndGet(to - from);
          return sea.read(from, to);
        };
    Track counted = new LazyTrack(sea.header(), sea.columns(), sea.streamed(), counter, () -> {});
    Track track = Runs.apply(Step.DELAY_DOPPLER, counted, Runs.OCEAN);
    List<Table> pieces = new ArrayList<>();
    for (int from = 0; from < track.size(); from += 7) {
      pieces.add(track.records(from, Math.min(track.size(), from + 7)));
    }
    assertEquals(sea.size(), read.get());
    Table whole = Table.join(pieces);
    assertSource(1, whole);
    Track fresh =
        Processing.apply(Step.DELAY_DOPPLER, sea, Runs.OCEAN, MemoryInputs.NONE, Workers.of(3));
    for (int from : new int[] {track.size() - 5, 30, 110}) {
      Runs.assertSame(whole.slice(from, from + 5), fresh.records(from, from + 5));
    }
  }
}
