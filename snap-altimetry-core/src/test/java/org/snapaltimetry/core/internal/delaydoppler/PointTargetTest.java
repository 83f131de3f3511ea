package org.snapaltimetry.core.internal.delaydoppler;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Test;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** One bright point on the track, with nothing around it. */
public class PointTargetTest {
  private static final double HEIGHT = -2;
  private static final double CROSS_SECTION = 90;
  private static final Scene SCENE =
      Scene.of(Mission.SENTINEL_3A)
          .withBursts(260)
          .withScatterers(0)
          .with(Quantity.SNR_DB, 60)
          .withTargets(List.of(new Scene.Target(11_000, 0, HEIGHT, CROSS_SECTION)));
  private static final Track BURSTS = Runs.simulate(SCENE);
  private static final Wgs84.Geodetic PLACE =
      Wgs84.geodetic(EchoSimulator.targetPositions(SCENE).get(0));
  private static final Settings FOCUSED =
      Runs.OCEAN
          .with(WaveformOptions.ZERO_PADDING, 8)
          .withText(WaveformOptions.FOCUS_POINTS, PLACE.longitude() + "," + PLACE.latitude());

  private static double[] powers(Table records) {
    return Arrays.stream(records.vectors(Field.WAVEFORM))
        .mapToDouble(row -> IntStream.range(0, row.length).mapToDouble(i -> row[i]).sum())
        .toArray();
  }

  private static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> values[i]))
        .orElseThrow();
  }

  private static double metresFromTarget(Table records, int record) {
    return new Wgs84.Geodetic(
            records.get(Field.LATITUDE, record),
            records.get(Field.LONGITUDE, record),
            PLACE.height())
        .position()
        .distance(PLACE.position());
  }

  /** The height of the waveform's peak, by a parabola through its three highest samples. */
  private static double peakHeight(Table records, int record) {
    float[] row = records.vectors(Field.WAVEFORM)[record];
    int top = largest(IntStream.range(0, row.length).mapToDouble(i -> row[i]).toArray());
    double peak =
        top + 0.5 * (row[top - 1] - row[top + 1]) / (row[top - 1] - 2 * row[top] + row[top + 1]);
    return records.get(Field.ALTITUDE, record)
        - records.get(Field.TRACKER_RANGE, record)
        - (peak / 8 - 44) * 0.468426;
  }

  @Test
  public void landsAtItsGateAndSurfaceWithBothMethods() {
    for (WaveformOptions.BeamForming method : WaveformOptions.BeamForming.values()) {
      // At 80 Hz, unfocused, some surface is within an eighth of a beam.
      Settings settings =
          Runs.OCEAN
              .with(WaveformOptions.ZERO_PADDING, 8)
              .with(WaveformOptions.POSTING_RATE, 80)
              .with(WaveformOptions.BEAM_FORMING, method);
      Table records = Runs.all(Runs.apply(Step.DELAY_DOPPLER, BURSTS, settings));
      int record = largest(powers(records));
      assertEquals(0, metresFromTarget(records, record), 45);
      assertEquals(PLACE.height(), peakHeight(records, record), 0.01);
    }
  }

  @Test
  public void focusingPutsASurfaceOnTheTarget() {
    Table records = Runs.all(Runs.apply(Step.DELAY_DOPPLER, BURSTS, FOCUSED));
    int record = largest(powers(records));
    assertEquals(0, metresFromTarget(records, record), 0.5);
    assertEquals(PLACE.height(), peakHeight(records, record), 0.002);
  }

  @Test
  public void focusPointOffTheTrackGivesAWarning() {
    Settings settings = Runs.OCEAN.withText(WaveformOptions.FOCUS_POINTS, "10,10");
    assertTrue(
        Runs.apply(Step.DELAY_DOPPLER, BURSTS, settings)
            .header()
            .warnings()
            .get(0)
            .contains("focus point"));
  }

  @Test
  public void windowsLowerTheSidelobes() {
    Map<BurstWindow, Double> sidelobes = new EnumMap<>(BurstWindow.class);
    for (BurstWindow window : BurstWindow.values()) {
      Settings settings =
          Runs.OCEAN
              .with(WaveformOptions.POSTING_RATE, 80)
              .with(WaveformOptions.BURST_WINDOW, window);
      double[] powers = powers(Runs.all(Runs.apply(Step.DELAY_DOPPLER, BURSTS, settings)));
      int record = largest(powers);
      sidelobes.put(window, Decibels.of(StatUtils.max(powers, record + 10, 12) / powers[record]));
    }
    // The second sidelobe of sinc^2 is at -17.8 dB.
    assertEquals(-17.8, sidelobes.get(BurstWindow.NONE), 1.5);
    assertTrue(sidelobes.toString(), sidelobes.get(BurstWindow.HAMMING) < -33);
    assertTrue(sidelobes.toString(), sidelobes.get(BurstWindow.HANNING) < -29);
  }

  @Test
  public void radarCrossSectionIsThatOfTheTarget() {
    for (BurstWindow window : List.of(BurstWindow.NONE, BurstWindow.HAMMING)) {
      for (Settings base :
          List.of(
              FOCUSED,
              Runs.OCEAN,
              Runs.OCEAN.with(WaveformOptions.ZERO_PADDING, 1),
              Runs.OCEAN.with(WaveformOptions.POSTING_RATE, 40))) {
        // A mirror is seen from overhead only; narrow looks stand in for that.
        Settings settings =
            base.with(WaveformOptions.BURST_WINDOW, window)
                .with(WaveformOptions.MAX_LOOK_ANGLE, 0.02);
        assertEquals(CROSS_SECTION, crossSection(Step.DELAY_DOPPLER, Step.OCOG, settings), 0.15);
      }
    }
    assertEquals(CROSS_SECTION, crossSection(Step.RDSAR, Step.PTR, Runs.OCEAN), 0.15);
    Runs.assertRefused(
        "maxLookAngle", () -> crossSection(Step.DELAY_DOPPLER, Step.PTR, Runs.OCEAN));
  }

  private static double crossSection(Step chain, Step retracker, Settings given) {
    Settings settings =
        given.with(L2Options.RADAR_CROSS_SECTION, true).with(MotionOptions.WAVE_MOTION, false);
    Track estimates = Runs.apply(retracker, Runs.apply(chain, BURSTS, settings), settings);
    double[] sections = Runs.all(Runs.apply(Step.SIGMA0, estimates, settings)).scalars(Field.RCS);
    return Arrays.stream(sections).filter(Double::isFinite).max().orElseThrow();
  }

  @Test
  public void subStacksTooLargeForAnyStatisticAreRefused() {
    Settings settings =
        Runs.OCEAN
            .with(WaveformOptions.STACK_STATISTICS, true)
            .with(WaveformOptions.SUB_STACK_SIZE, 32)
            .with(WaveformOptions.MAX_LOOK_ANGLE, 0.1);
    Runs.assertRefused(
        "lower subStackSize", () -> Runs.apply(Step.DELAY_DOPPLER, BURSTS, settings));
  }
}
