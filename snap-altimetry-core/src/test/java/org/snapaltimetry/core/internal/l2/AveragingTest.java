package org.snapaltimetry.core.internal.l2;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Step;

/** Averages of a made-up L2 that crosses longitude 180 on a sloping sea. */
public class AveragingTest {
  private static double[] series(IntToDoubleFunction value) {
    return IntStream.range(0, 60).mapToDouble(value).toArray();
  }

  /** Three seconds: one with an outlier and a flagged record, one clean, one mostly flagged. */
  private static Track track() {
    IntToDoubleFunction zigzag = i -> i % 4 == 0 || i % 4 == 3 ? 1 : -1;
    Table table =
        Table.ofSize(60)
            .with(Field.TIME, series(i -> 1000.025 + i / 20.0))
            .with(Field.LATITUDE, series(i -> 60))
            .with(Field.LONGITUDE, series(i -> Math.IEEEremainder(180 + (i - 29.5) * 0.005, 360)))
            .with(Field.ALTITUDE, series(i -> 8e5 + i))
            .with(
                Field.SSH_UNCORRECTED,
                series(i -> i == 3 ? 5 : 0.05 * i + 0.02 * zigzag.applyAsDouble(i)))
            .with(Field.SWH, series(i -> i == 4 ? 20 : 2 + 0.3 * zigzag.applyAsDouble(i)))
            .with(Field.QUALITY_FLAG, series(i -> i == 5 || i > 44 ? 32 : 0));
    return LazyTrack.of(
        Runs.waveforms().header().processedTo(Level.L2, Runs.waveforms().header().layout()), table);
  }

  @Test
  public void fitsALineThroughTheGoodHeightsAndEditsOutliers() {
    Table means = Runs.all(Runs.apply(Step.AVERAGE, track(), Runs.OCEAN));
    assertArrayEquals(new double[] {1000.5, 1001.5, 1002.5}, means.scalars(Field.TIME), 1e-9);
    assertEquals(180, Math.abs(means.get(Field.LONGITUDE, 1)), 1e-6);
    assertArrayEquals(new double[] {18, 20, 5}, means.scalars(Field.SSH_COUNT), 0);
    assertArrayEquals(new double[] {18, 20, 5}, means.scalars(Field.SWH_COUNT), 0);
    assertEquals(0.05 * 9.5, means.get(Field.SSH_UNCORRECTED, 0), 0.002);
    assertEquals(0.05 * 29.5, means.get(Field.SSH_UNCORRECTED, 1), 1e-9);
    assertEquals(8e5 + 0.95 * 29.5, means.get(Field.RANGE, 1), 1e-6);
    assertEquals(0.02 * Math.sqrt(20 / 18.0), means.get(Field.SSH_SPREAD, 1), 1e-9);
    assertEquals(2, means.get(Field.SWH, 1), 1e-9);
    assertEquals(0.3 * Math.sqrt(20 / 19.0), means.get(Field.SWH_SPREAD, 1), 1e-9);
    assertArrayEquals(
        new double[] {0, 0, QualityFlag.TOO_FEW_VALUES.mask()},
        means.scalars(Field.QUALITY_FLAG),
        0);
  }

  @Test
  public void rateAndThresholdAreFollowedAndAnyRangeReadsTheSame() {
    Track lenient =
        Runs.apply(Step.AVERAGE, track(), Runs.OCEAN.with(L2Options.OUTLIER_THRESHOLD, 100.0));
    assertEquals(19, Runs.all(lenient).get(Field.SWH_COUNT, 0), 0);
    Track quick = Runs.apply(Step.AVERAGE, track(), Runs.OCEAN.with(L2Options.AVERAGE_RATE, 5.0));
    assertEquals(15, quick.size());
    Runs.assertSame(Runs.all(quick).slice(4, 9), quick.records(4, 9));
    Runs.assertRefused("average already", () -> Runs.apply(Step.AVERAGE, quick, Runs.OCEAN));
  }
}
