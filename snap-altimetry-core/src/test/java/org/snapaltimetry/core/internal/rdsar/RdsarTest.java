package org.snapaltimetry.core.internal.rdsar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.BrownOptions;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** The steps of RDSAR that the recovery of a sea does not show by itself. */
public class RdsarTest {
  @Test
  public void givesOneWaveformACycle() {
    Table records = Runs.all(Runs.apply(Step.RDSAR, Runs.sea(), Runs.OCEAN));
    assertEquals(150, records.size());
    Table bursts = Runs.sea().columns();
    assertEquals(
        (bursts.get(Field.TIME, 5) + bursts.get(Field.TIME, 6)) / 2,
        records.get(Field.TIME, 1),
        1e-6);
    assertEquals(20 * 13.575e9 * 44.8e-6 / 320e6, records.get(Field.DOPPLER_CORRECTION, 0), 1e-5);
  }

  @Test
  public void waveformsFitsAndOptionsShareOneUnitOfPower() {
    Track waveforms = Runs.inMemory(Runs.apply(Step.RDSAR, Runs.sea(), Runs.OCEAN));
    Table records =
        Runs.toL2(Step.BROWN, waveforms, Runs.OCEAN.with(L2Options.INCLUDE_WAVEFORMS, true));
    float[] row = records.vectors(Field.WAVEFORM)[70];
    assertEquals(
        IntStream.range(0, 256).mapToDouble(i -> row[i]).max().orElseThrow(),
        records.get(Field.PEAK_POWER, 70),
        0);
    // The antenna takes some 0.3 dB off the first ten gates of the plateau.
    double plateau = IntStream.range(96, 112).mapToDouble(i -> row[i]).average().orElseThrow();
    assertEquals(
        11 - 0.3,
        Decibels.of(plateau) + waveforms.columns().get(Field.SIGMA0_SCALE_FACTOR, 70),
        0.5);
    Runs.assertRecovered(
        Runs.scene(),
        Runs.toL2(
            Step.BROWN,
            waveforms,
            Runs.OCEAN.with(BrownOptions.FIXED_NOISE, Runs.mean(records, Field.NOISE))));
  }

  @Test
  public void presetsRunWhatTheyRecord() {
    Track atbd = Runs.apply(Step.RDSAR, Runs.sea(), Settings.of(Preset.ATBD));
    assertEquals(256, atbd.header().layout().gates());
    assertEquals(
        128,
        Runs.apply(Step.DELAY_DOPPLER, Runs.sea(), Settings.of(Preset.ATBD))
            .header()
            .layout()
            .gates());
    Track fitted = Runs.apply(Step.BROWN, atbd, Settings.of(Preset.SENTINEL3));
    assertEquals(
        Optional.of(FitOptions.NoiseMethod.LEADING_EDGE),
        Provenance.value(fitted.header(), FitOptions.NOISE_METHOD));
  }

  @Test
  public void faiAdjustmentRemovesTheBlurOfAJitteryTracker() {
    // Every third burst of two seas whose trackers are 2 m apart.
    Table low = Runs.all(Runs.sea());
    Table high = Runs.all(Runs.simulate(Runs.scene().with(Quantity.TRACKER_OFFSET_M, 2)));
    Table mixed =
        Table.join(List.of(low, high))
            .select(IntStream.range(0, 600).map(i -> i % 3 == 0 ? i + 600 : i).toArray());
    Track jittery = LazyTrack.of(Runs.sea().header(), mixed);
    Runs.assertRecovered(Runs.scene(), Runs.toL2(Step.RDSAR, jittery, Runs.OCEAN));
    Table blurred =
        Runs.toL2(Step.RDSAR, jittery, Runs.OCEAN.with(WaveformOptions.ADJUST_FAI, false));
    assertTrue(Runs.mean(blurred, Field.SWH) > 3);
  }

  @Test
  public void verticalAlignmentMovesTheDopplerCentroidAndNotThePower() {
    Table plain = Runs.all(Runs.apply(Step.RDSAR, Runs.sea(), Runs.OCEAN));
    Table aligned =
        Runs.all(
            Runs.apply(
                Step.RDSAR, Runs.sea(), Runs.OCEAN.with(WaveformOptions.VERTICAL_ALIGNMENT, true)));
    assertEquals(-2 * 20 / 0.022084, Runs.mean(plain, Field.DOPPLER_CENTROID), 60);
    assertEquals(0, Runs.mean(aligned, Field.DOPPLER_CENTROID), 60);
    float[] row = plain.vectors(Field.WAVEFORM)[9];
    assertArrayEquals(row, aligned.vectors(Field.WAVEFORM)[9], 1e-5f * row[100]);
  }

  @Test
  public void unpaddedWaveformsRecoverTheSeaToo() {
    Runs.assertRecovered(
        Runs.scene(),
        Runs.toL2(Step.RDSAR, Runs.sea(), Runs.OCEAN.with(WaveformOptions.ZERO_PADDING, 1)));
  }
}
