package org.snapaltimetry.core.internal.rdsar;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** The steps of RDSAR that the recovery of a sea does not show by itself. */
public class RdsarTest {
  @Test
  public void givesOneWaveformACycleWithItsPeakAtFullScale() {
    Table records = Runs.all(Runs.apply(Step.RDSAR, Runs.sea(), Runs.OCEAN));
    assertEquals(150, records.size());
    Table bursts = Runs.sea().columns();
    assertEquals(
        (bursts.get(Field.TIME, 5) + bursts.get(Field.TIME, 6)) / 2,
        records.get(Field.TIME, 1),
        1e-6);
    assertEquals(20 * 13.575e9 * 44.8e-6 / 320e6, records.get(Field.DOPPLER_CORRECTION, 0), 1e-5);
    for (float[] row : records.vectors(Field.WAVEFORM)) {
      assertEquals(65_535, IntStream.range(0, 256).mapToDouble(i -> row[i]).max().orElseThrow(), 0);
    }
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
    assertArrayEquals(plain.vectors(Field.WAVEFORM)[9], aligned.vectors(Field.WAVEFORM)[9], 0.5f);
  }

  @Test
  public void unpaddedWaveformsRecoverTheSeaToo() {
    Runs.assertRecovered(
        Runs.scene(),
        Runs.toL2(Step.RDSAR, Runs.sea(), Runs.OCEAN.with(WaveformOptions.ZERO_PADDING, 1)));
  }
}
