package org.snapaltimetry.core.internal.delaydoppler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** What a stack tells of its surface, and whose window it is aligned to. */
public class StackTest {
  @Test
  public void statisticsMeasureTheWidthOfASmoothSurface() {
    double slopes = 1e-5;
    Track smooth =
        Runs.simulate(
            Runs.scene()
                .withBursts(300)
                .with(Quantity.MEAN_SQUARE_SLOPE, slopes)
                .with(Quantity.SNR_DB, 40));
    Settings settings = Runs.OCEAN.with(WaveformOptions.STACK_STATISTICS, true);
    Table narrow = Runs.all(Runs.apply(Step.DELAY_DOPPLER, smooth, settings));
    Table broad = Runs.all(Runs.apply(Step.DELAY_DOPPLER, Runs.sea(), settings));
    double decay = 1 / slopes + Footprint.antennaDecay(1.338);
    assertEquals(
        Math.toDegrees(2 * Math.sqrt(Math.log(2) / decay)),
        Runs.mean(narrow, Field.STACK_WIDTH),
        0.015);
    assertEquals(0, Runs.mean(narrow, Field.STACK_CENTRE), 0.01);
    assertEquals(0, Runs.mean(narrow, Field.STACK_SKEWNESS), 0.1);
    assertEquals(0, Runs.mean(narrow, Field.STACK_KURTOSIS), 0.5);
    assertTrue(Runs.mean(broad, Field.STACK_WIDTH) > 2 * Runs.mean(narrow, Field.STACK_WIDTH));
    assertTrue(Runs.mean(broad, Field.STACK_KURTOSIS) < -0.5);
    float[] power = Runs.good(narrow).vectors(Field.RANGE_INTEGRATED_POWER)[0];
    assertTrue(power[128] > 100 * power[10]);
    Table coarse =
        Runs.all(
            Runs.apply(
                Step.DELAY_DOPPLER, smooth, settings.with(WaveformOptions.SUB_STACK_SIZE, 30)));
    assertTrue(Runs.mean(coarse, Field.STACK_WIDTH) > Runs.mean(narrow, Field.STACK_WIDTH) + 0.01);
  }

  @Test
  public void oceanAndStrongestBeamWindowsStayOnTheSeaPastTheShore() {
    Track coast = Runs.simulate(Runs.scene().withBursts(400).with(Quantity.SHORE_KM, 17));
    Map<WaveformOptions.WindowReference, Table> results =
        new EnumMap<>(WaveformOptions.WindowReference.class);
    for (WaveformOptions.WindowReference reference : WaveformOptions.WindowReference.values()) {
      results.put(
          reference,
          Runs.toL2(
              Step.DELAY_DOPPLER,
              coast,
              Runs.OCEAN.with(WaveformOptions.WINDOW_REFERENCE, reference)));
    }
    Table own = results.get(WaveformOptions.WindowReference.SURFACE);
    Table ocean = results.get(WaveformOptions.WindowReference.OCEAN);
    Table strongest = results.get(WaveformOptions.WindowReference.STRONGEST_BEAM);
    int firstLand =
        (int) Arrays.stream(own.scalars(Field.SURFACE_TYPE)).filter(type -> type == 0).count();
    assertEquals(35, windowHeight(own, firstLand + 2), 0.5);
    assertEquals(20, windowHeight(ocean, firstLand + 2), 0.5);
    // The looks at the sea just offshore come from both windows, and the sea is found in each case.
    for (Table records : results.values()) {
      assertEquals(
          20, StatUtils.mean(records.scalars(Field.SSH_UNCORRECTED), firstLand - 22, 20), 0.04);
    }
    assertFalse(
        Arrays.equals(own.scalars(Field.TRACKER_RANGE), strongest.scalars(Field.TRACKER_RANGE)));
    assertEquals(20, windowHeight(strongest, firstLand - 15), 0.5);
  }

  private static double windowHeight(Table records, int record) {
    return records.get(Field.ALTITUDE, record) - records.get(Field.TRACKER_RANGE, record);
  }
}
