package org.snapaltimetry.core.internal.focus;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.Test;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.MemoryInputs;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Runs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Vectors;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.simulate.Scene.Quantity;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.FocusOptions;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Region;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/** Focusing, against simulated truth and plain back-projection. */
public class FullyFocusedTest {
  private static final Mission S3 = Mission.SENTINEL_3A;
  private static final double SINGLE_LOOKS = 17_825;
  private static final Vector3D PLACE = place(Scenes.pointScene(S3));

  private static Vector3D place(Scene scene) {
    return EchoSimulator.targetPositions(scene).get(0);
  }

  private static Settings nearPoint(double metres, double rate) {
    return Scenes.around(Scenes.point(S3), PLACE, metres, rate);
  }

  @Test
  public void singleLooksAgreeWithPlainBackProjectionAcrossATile() {
    Scene scene =
        Scenes.empty(Mission.CRYOSAT_2)
            .withScatterers(500)
            .with(Quantity.SNR_DB, 0)
            .with(Quantity.ALTITUDE_RATE_M_PER_S, -27)
            .withCalibration(Scene.of(S3).calibrations().get(0))
            .withTargets(List.of(new Scene.Target(Scenes.MIDDLE, 0, 0, 0)));
    Track bursts = Runs.simulate(scene);
    Settings settings = Scenes.around(bursts, place(scene), 50, 18_182);
    Table fast = Runs.all(Scenes.focus(bursts, settings));
    BurstTrain train = new BurstTrain(new Bursts(bursts));
    Plan plan =
        new Plan(train, Design.of(settings, train.instrument()), settings, MemoryInputs.NONE);
    BackProjection oracle = new BackProjection(bursts);
    for (int record = 0; record < fast.size(); record += 37) {
      Strip strip = plan.strip(plan.post(record));
      double[] expected = oracle.look(fast, record, strip.firstBurst(), strip.endBurst(), 2);
      double scale = Decibels.toRatio(fast.get(Field.POWER_SCALE, record));
      double error = 0;
      for (int sample = 0; sample < expected.length; sample++) {
        error +=
            Math.pow(
                Math.sqrt(scale * fast.vectors(Field.WAVEFORM)[record][sample]) - expected[sample],
                2);
      }
      double decibels = Decibels.of(error / Vectors.dot(expected, expected));
      assertTrue("record " + record + " is off by " + decibels + " dB", decibels < -20);
    }
  }

  /**
   * The place, 3 dB width and height of the brightest point, from a sinc through its three looks.
   */
  private static void assertFocused(Table l2, Vector3D truth, double widest) {
    int top = Scenes.brightest(l2);
    double[] power = l2.scalars(Field.PEAK_POWER);
    double least = Double.POSITIVE_INFINITY;
    double bestPlace = 0;
    double bestWidth = 0;
    double[] places =
        IntStream.range(-1, 2).mapToDouble(i -> Scenes.ahead(l2, top + i, truth)).toArray();
    Sinc sinc = new Sinc(true);
    for (int centimetres = -40; centimetres <= 40; centimetres++) {
      for (int width = 40; width <= 80; width++) {
        double[] shape = new double[3];
        for (int i = 0; i < 3; i++) {
          shape[i] = Math.pow(sinc.value(0.886 * (100 * places[i] - centimetres) / width), 2);
        }
        double miss =
            Math.hypot(
                shape[0] / shape[1] - power[top - 1] / power[top],
                shape[2] / shape[1] - power[top + 1] / power[top]);
        if (miss < least) {
          least = miss;
          bestPlace = centimetres / 100.0;
          bestWidth = width / 100.0;
        }
      }
    }
    assertTrue("misses the shape by " + least, least < 0.05);
    assertEquals("place", 0, bestPlace, 0.05);
    assertTrue("width " + bestWidth, bestWidth <= widest);
    assertEquals(Wgs84.geodetic(truth).height(), l2.get(Field.SSH_UNCORRECTED, top), 0.003);
  }

  @Test
  public void aPointIsFocusedAnywhereOnTheOrbitFromRoundedPositions() {
    Random random = new Random(15);
    for (Mission mission : List.of(S3, Mission.CRYOSAT_2, Mission.SENTINEL_3B)) {
      Scene scene =
          Scenes.empty(mission)
              .with(Quantity.LATITUDE_DEG, random.nextDouble(-80, 80))
              .with(Quantity.LONGITUDE_DEG, 179.99)
              .with(Quantity.HEADING_DEG, random.nextDouble(0, 360))
              .with(Quantity.ALTITUDE_RATE_M_PER_S, random.nextDouble(-40, 40))
              .withTargets(
                  List.of(
                      new Scene.Target(
                          Scenes.MIDDLE + random.nextDouble(85), 0, random.nextDouble(-4, 4), 95)));
      Track bursts = Runs.simulate(scene);
      for (Field field :
          List.of(Field.LATITUDE, Field.LONGITUDE, Field.ALTITUDE, Field.VELOCITY_Z)) {
        double step = field.unit().startsWith("deg") ? 1e-6 : 1e-3;
        double[] exact = bursts.columns().scalars(field);
        bursts = Runs.edit(bursts, field, i -> step * Math.rint(exact[i] / step));
      }
      assertFocused(
          Scenes.retrack(bursts, Scenes.around(bursts, place(scene), 3, SINGLE_LOOKS)),
          place(scene),
          0.55);
    }
  }

  @Test
  public void aFewMissingOrEmptyBurstsLeaveTheFocusAndMoreAreFlagged() {
    Track whole = Scenes.point(S3);
    Table all = Runs.all(whole);
    float[][] silenced = all.vectors(Field.ECHO_I).clone();
    silenced[120] = new float[silenced[0].length];
    Arrays.fill(silenced[120], Float.NaN);
    Track bursts = LazyTrack.of(whole.header(), all.with(Field.ECHO_I, silenced));
    Settings settings = nearPoint(3, SINGLE_LOOKS);

    Table few = Scenes.retrack(Scenes.without(bursts, i -> i >= 90 && i < 93), settings);
    assertFocused(few, PLACE, 0.55);
    assertEquals(1, few.get(Field.LOST_LOOKS, 0), 0);
    assertEquals(0, Runs.count(few, QualityFlag.INCOMPLETE_STACK));

    for (IntPredicate missing : List.<IntPredicate>of(i -> i % 20 == 7, i -> i >= 150 && i < 160)) {
      Table many = Scenes.retrack(Scenes.without(bursts, missing), settings);
      assertEquals(many.size(), Runs.count(many, QualityFlag.INCOMPLETE_STACK));
      assertEquals(21.3, many.get(Field.SSH_UNCORRECTED, Scenes.brightest(many)), 0.005);
    }
  }

  @Test
  public void valuesDependOnNoThreadCutOrSelection() {
    Track bursts = Scenes.point(S3);
    Table wide = Runs.all(Scenes.focus(bursts, nearPoint(150, 640), Workers.of(1)));
    Track narrow = Scenes.focus(bursts, nearPoint(110, 640), Workers.of(3));
    List<Table> backwards = new ArrayList<>();
    for (int end = narrow.size(); end > 0; end -= 8) {
      backwards.add(0, narrow.records(Math.max(0, end - 8), end));
    }
    int first = Arrays.binarySearch(wide.scalars(Field.TIME), narrow.columns().get(Field.TIME, 0));
    Runs.assertSame(wide.slice(first, first + narrow.size()), Table.join(backwards));
  }

  @Test
  public void aRegionOfOneLookIsFound() {
    Table looks = Scenes.focus(Scenes.point(S3), nearPoint(3, SINGLE_LOOKS)).columns();
    double latitude = looks.get(Field.LATITUDE, 5);
    Settings settings =
        Settings.defaults()
            .with(FocusOptions.POSTING_RATE, SINGLE_LOOKS)
            .with(InputOptions.REGION, new Region(-180, latitude - 1e-6, 180, latitude + 1e-6));
    Runs.assertSame(looks.slice(5, 6), Scenes.focus(Scenes.point(S3), settings).columns());
  }

  @Test
  public void aRecordIsTheMeanOfItsLooksAtAnyRate() {
    Track bursts = Scenes.point(S3);
    double[] energies = new double[3];
    double[] rates = {SINGLE_LOOKS, 1234.5, 50};
    for (int i = 0; i < rates.length; i++) {
      Table records = Runs.all(Scenes.focus(bursts, nearPoint(500, rates[i])));
      assertEquals(1 / rates[i], records.get(Field.TIME, 1) - records.get(Field.TIME, 0), 3e-7);
      for (int record = 0; record < records.size(); record++) {
        for (float power : records.vectors(Field.WAVEFORM)[record]) {
          energies[i] +=
              power * Decibels.toRatio(records.get(Field.POWER_SCALE, record)) / rates[i];
        }
      }
    }
    assertEquals(1, energies[1] / energies[0], 0.01);
    assertEquals(1, energies[2] / energies[0], 0.01);
  }

  /**
   * A sinc sums to its width, and so does its square: the coherence is that over the record's
   * length.
   */
  @Test
  public void aPointsCoherenceIsTheShareOfTheRecordThatItFills() {
    Track waveforms = Scenes.focus(Scenes.point(S3), nearPoint(30, 300));
    Table records = Runs.all(waveforms);
    int record = Scenes.brightest(Runs.all(Runs.apply(Step.PTR, waveforms, Runs.OCEAN)));
    float[] power = records.vectors(Field.WAVEFORM)[record];
    int peak =
        IntStream.range(0, power.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> power[i]))
            .orElseThrow();
    // The antenna tapers the aperture, whose middle is then 1.4 times its mean power.
    double filled = 1.4 * 0.51 / (6700 / 300.0);
    assertEquals(1, records.vectors(Field.COHERENCE)[record][peak] / filled, 0.25);
  }

  @Test
  public void optionsKeepTheHeightAndChangeWhatTheyShould() {
    Track bursts = Scenes.point(S3);
    Settings settings = nearPoint(3, SINGLE_LOOKS);
    Table plain = Scenes.retrack(bursts, settings);
    int top = Scenes.brightest(plain);

    Table raised =
        Scenes.retrack(
            bursts,
            settings.with(FocusOptions.FOCUS_HEIGHT, 21.3).with(WaveformOptions.ZERO_PADDING, 4));
    assertEquals(0, raised.get(Field.EPOCH, top), 0.003);
    assertEquals(21.3, raised.get(Field.SSH_UNCORRECTED, top), 0.003);

    Table windowed =
        Scenes.retrack(
            bursts,
            settings
                .with(FocusOptions.RANGE_WINDOW, BurstWindow.HANNING)
                .with(WaveformOptions.BURST_WINDOW, BurstWindow.HAMMING));
    assertEquals(21.3, windowed.get(Field.SSH_UNCORRECTED, top), 0.003);
    assertTrue(windowed.get(Field.MISFIT, top) < 1);
    assertEquals(
        1 / BurstWindow.HAMMING.widening(),
        windowed.get(Field.AMPLITUDE, top) / plain.get(Field.AMPLITUDE, top),
        0.03);

    Table brief = Scenes.retrack(bursts, settings.with(FocusOptions.INTEGRATION_TIME, 0.2));
    assertEquals(0.2 / 0.012734, brief.get(Field.LOOKS, top), 1);
    assertEquals(21.3, brief.get(Field.SSH_UNCORRECTED, top), 0.003);
    // Its resolution is 5.9 m, so 3 m away sinc^2 is 0.4.
    assertEquals(0.4, brief.get(Field.PEAK_POWER, 0) / brief.get(Field.PEAK_POWER, top), 0.12);
  }

  @Test
  public void whatDoesNotHoldForFocusedWaveformsIsRefused() {
    Track windowed =
        Scenes.focus(
            Scenes.point(S3),
            nearPoint(30, 640).with(FocusOptions.RANGE_WINDOW, BurstWindow.HAMMING));
    assertEquals(
        windowed.header().layout(),
        HeaderText.parse(HeaderText.format(windowed.header())).layout());
    Runs.assertRefused(
        "rangeWindow", () -> Runs.apply(Step.SAMOSA, windowed, Settings.of(Preset.ATBD)));
    Track fitted = Runs.apply(Step.PTR, windowed, Runs.OCEAN);
    Runs.assertRefused(
        "unfocused",
        () ->
            Runs.apply(Step.SIGMA0, fitted, Runs.OCEAN.with(L2Options.RADAR_CROSS_SECTION, true)));
  }

  @Test
  public void aFocusHeightOutsideTheWindowGivesAWarningAndNoEcho() {
    Track waveforms =
        Scenes.focus(Scenes.point(S3), nearPoint(30, 640).with(FocusOptions.FOCUS_HEIGHT, 400.0));
    assertTrue(waveforms.header().warnings().toString().contains("focusHeight"));
    assertEquals(waveforms.size(), Runs.count(Runs.all(waveforms), QualityFlag.NO_ECHO));
  }

  @Test
  public void tooManyRecordsAreRefusedUnreadAndAPartIsPlanned() {
    Track pass = EchoSimulator.bursts(Scenes.empty(S3).withBursts(5000), Runs.WORKERS);
    Track unreadable =
        new LazyTrack(
            pass.header(),
            pass.columns(),
            pass.streamed(),
            (from, to) -> {
              throw new AssertionError("read");
            },
            () -> {});
    Settings settings = Settings.defaults().with(FocusOptions.POSTING_RATE, SINGLE_LOOKS);
    Runs.assertRefused("56 s of track", () -> Runs.apply(Step.FULLY_FOCUSED, unreadable, settings));
    Settings part =
        settings.with(
            InputOptions.START_TIME, Scenes.instant(pass.columns().get(Field.TIME, 4999) - 0.2));
    assertEquals(0.2 * SINGLE_LOOKS, Scenes.focus(unreadable, part).size(), 1);
  }

  @Test
  public void aTrackOfAFewBurstsIsFlaggedOrRefused() {
    Table few =
        Runs.all(
            Runs.apply(
                Step.FULLY_FOCUSED, Scenes.without(Scenes.point(S3), i -> i >= 4), Runs.OCEAN));
    assertEquals(1, Runs.count(few, QualityFlag.INCOMPLETE_STACK));
    Runs.assertRefused(
        "no run of bursts",
        () -> Scenes.focus(Scenes.without(Scenes.point(S3), i -> i >= 1), Runs.OCEAN));
  }

  private static boolean focuses(Track bursts, Instrument instrument) {
    Track relabelled =
        LazyTrack.relabel(bursts, bursts.header().withInstrument(instrument), bursts.columns());
    return CoherenceCheck.focuses(new BurstTrain(new Bursts(relabelled)), Runs.WORKERS);
  }

  @Test
  public void aWrongPhaseConstantIsNamedAndTheRightOnesPass() {
    Track bursts = Scenes.point(Mission.CRYOSAT_2);
    Instrument right = bursts.header().instrument();
    assertTrue(focuses(bursts, right));
    Runs.assertRefused(
        "burst_phase_rad = 1.5708",
        () -> focuses(bursts, right.with(Constant.BURST_PHASE_RAD, Math.PI)));
  }

  @Test
  public void burstsWithRandomPhasesAreWarnedOfBeforeAnyRecordIsRead() {
    Track bursts =
        Runs.simulate(
            Scene.of(S3).withBursts(200).withScatterers(500).withTargets(List.of(Scenes.POINT)));
    assertTrue(
        Runs.apply(Step.FULLY_FOCUSED, bursts, Runs.OCEAN)
            .header()
            .warnings()
            .toString()
            .contains("not coherent"));
  }

  @Test
  public void fineHeightsAshoreAreFlaggedIfNothingComesIntoFocus() {
    Track sea = Runs.simulate(Scene.of(S3).withBursts(200).withScatterers(500));
    Track land = Runs.edit(sea, Field.SURFACE_TYPE, i -> 3);
    Settings fine =
        Runs.OCEAN.with(FocusOptions.POSTING_RATE, 160.0).with(MotionOptions.WAVE_MOTION, false);
    assertTrue(isAmbiguous(land, fine));
    assertFalse(isAmbiguous(sea, fine));
    assertFalse(isAmbiguous(land, Runs.OCEAN));
  }

  private static boolean isAmbiguous(Track bursts, Settings settings) {
    Track waveforms = Runs.apply(Step.FULLY_FOCUSED, bursts, settings);
    int middle = waveforms.size() / 2;
    return Runs.count(waveforms.records(middle, middle + 1), QualityFlag.AMBIGUOUS_PLACE) > 0;
  }
}
