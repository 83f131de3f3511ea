package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Focusing of scenes that another simulator made, and retracking of SMAP's flight waveforms. */
public class FocusedDataTest {

  /** From the scenes' truth: when the satellite passes their origin, and its ground speed. */
  private static final double ORIGIN_TIME = 730000003.05613;

  private static final double GROUND_SPEED = 6693.33;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Table focus(String scene, String options) {
    Path output = folder.getRoot().toPath().resolve("out.nc");
    Run.ok(
        "process",
        SharedData.file("sentinel3/coherent/" + scene + "/measurement_l1a.nc"),
        "-o",
        output,
        "--chain ffsar " + options);
    try (Track track = Products.open(output)) {
      assertFalse(track.header().warnings().toString().contains("coherent"));
    }
    return Run.read(output);
  }

  private static double along(Table records, int record) {
    return (records.get(Field.TIME, record) - ORIGIN_TIME) * GROUND_SPEED;
  }

  private static Table near(Table records, double along, double reach) {
    return records.select(
        IntStream.range(0, records.size())
            .filter(i -> Math.abs(along(records, i) - along) <= reach)
            .toArray());
  }

  /** Three rates put their looks a third of a step apart here, which samples the power finely. */
  @Test
  public void pointsHaveTheirPlacesWidthsAndHeights() {
    Table l2 =
        Table.join(
            Stream.of("17825", "17825.109", "17825.218")
                .map(
                    rate ->
                        focus(
                            "point",
                            "--retracker ptr --wave-motion=false --start-time 2023-02-18T01:46:43.055 --stop-time 2023-02-18T01:46:43.063 --posting-rate "
                                + rate))
                .toList());
    for (double[] target : new double[][] {{0, 23.4}, {3, 23.7}, {40, 19.1072}}) {
      Table looks = near(l2, target[0], 0.65);
      double[] places =
          IntStream.range(0, looks.size()).mapToDouble(i -> along(looks, i)).toArray();
      double[] power = looks.scalars(Field.AMPLITUDE).clone();
      double[] heights = looks.scalars(Field.SSH_UNCORRECTED).clone();
      MathArrays.sortInPlace(places, power, heights);
      UnivariateFunction response = new SplineInterpolator().interpolate(places, power);
      double[] fine =
          IntStream.rangeClosed(-500, 500).mapToDouble(mm -> target[0] + mm / 1e3).toArray();
      double peak = Arrays.stream(fine).map(response::value).max().orElseThrow();
      double[] lobe =
          Arrays.stream(fine).filter(place -> response.value(place) >= peak / 2).toArray();
      double height = new SplineInterpolator().interpolate(places, heights).value(target[0]);
      assertEquals(target[0], StatUtils.mean(lobe), 0.05);
      assertTrue("3 dB width in mm: " + lobe.length, lobe.length <= 550);
      assertEquals(target[1], height, 0.015);
    }
  }

  @Test
  public void canalsHaveTheirHeightsAndNothingElseIsGood() {
    Table good = Run.good(focus("canals", "--retracker ptr --posting-rate 640"));
    int overWater = 0;
    for (double[] canal :
        new double[][] {{-165, 30, 22.7907}, {0, 20, 21.0907}, {195, 40, 24.4907}}) {
      Table over = near(good, canal[0], canal[1] / 2 + 5.3);
      assertTrue(over.size() >= canal[1] / 10);
      Arrays.stream(over.scalars(Field.SSH_UNCORRECTED))
          .forEach(height -> assertEquals(canal[2], height, 0.01));
      overWater += over.size();
    }
    assertEquals(overWater, good.size());
  }

  @Test
  public void theSeaIsRecoveredWithLessNoiseThanByDelayDoppler() {
    Table good = Run.good(focus("sea", ""));
    double noise = Math.sqrt(StatUtils.variance(good.scalars(Field.SSH_UNCORRECTED)));
    assertTrue(good.size() >= 80);
    assertEquals(23.4, Run.mean(good, Field.SSH_UNCORRECTED), 0.01);
    assertEquals(2, Run.mean(good, Field.SWH), 0.1);
    assertEquals(11, Run.mean(good, Field.SIGMA0), 0.15);
    assertEquals(1, Run.mean(good, Field.RANGE_UNCERTAINTY) / noise, 0.25);

    Table unfocused =
        Run.good(
            Run.process(
                SharedData.file("sentinel3/coherent/sea/measurement_l1a.nc"),
                folder.getRoot().toPath().resolve("sar.nc")));
    assertTrue(
        noise < 0.9 * Math.sqrt(StatUtils.variance(unfocused.scalars(Field.SSH_UNCORRECTED))));
  }

  @Test
  public void ptrGivesSmapsRangeWhereThereIsOneClearPeak() {
    try (NcFile l1b = NetcdfInputs.open(SharedData.file("sentinel3/smap_flight/l1b.nc"));
        NcFile theirs = NetcdfInputs.open(SharedData.file("sentinel3/smap_flight/l2.nc"))) {
      int size = l1b.variable("time_ffsar").rows();
      Table records =
          Table.ofSize(size)
              .with(Field.TIME, l1b.variable("time_ffsar").doubles())
              .with(Field.LATITUDE, l1b.variable("lat_ffsar").doubles())
              .with(Field.LONGITUDE, l1b.variable("lon_ffsar").doubles())
              .with(Field.ALTITUDE, l1b.variable("alt_ffsar").doubles())
              .with(Field.TRACKER_RANGE, l1b.variable("tracker_ffsar").doubles())
              .with(Field.WAVEFORM, l1b.variable("multilook_ffsar").floatRows(0, size));
      // SMAP's code has gate 44 and a Hann window, whatever its attributes say.
      EchoLayout layout =
          EchoLayout.of(EchoLayout.Mode.SAR, 256, 2, 88)
              .withFocus(new EchoLayout.Focus(BurstWindow.HANNING, 1));
      Track waveforms =
          LazyTrack.of(Header.of(Level.L1B, Instrument.of(Mission.SENTINEL_3A), layout), records);
      Table ours =
          Processing.apply(Step.PTR, waveforms, Settings.defaults(), new SideFiles(), Workers.of(1))
              .records(0, size);

      double[] ranges = theirs.variable("range_ptr_ffsar").doubles();
      int[] clear =
          IntStream.range(0, size)
              .filter(i -> ours.get(Field.QUALITY_FLAG, i) == 0 && ours.get(Field.MISFIT, i) < 5)
              .toArray();
      assertTrue("clear peaks: " + clear.length, clear.length >= 25);
      for (int record : clear) {
        assertEquals("record " + record, ranges[record], ours.get(Field.RANGE, record), 0.005);
      }
    }
  }
}
