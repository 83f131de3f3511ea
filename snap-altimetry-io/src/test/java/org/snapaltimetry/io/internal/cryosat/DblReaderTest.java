package org.snapaltimetry.io.internal.cryosat;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.cryosat.Checks.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.EchoLayout.Mode;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Attitude;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;

/** Earth Explorer products, on files built from the format tables. */
public class DblReaderTest {
  /** c / 2 x 4.87 ms, and 2e-9 of it. */
  private static final double RANGE = 729_994.635_23;

  private static final double USO = 0.001_46;

  /** 10 log10(20 W). */
  private static final double POWER_DB = 13.0103;

  /** From 11 November 2010 to 03:40 on 31 March 2015 are 1601.153 days. */
  private static final double DRIFT_DB = -0.016 * 1601.153 / 30;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path write(DblBytes file) throws IOException {
    return file.writeTo(folder.getRoot().toPath());
  }

  private Table read(DblBytes file) throws IOException {
    return Checks.readAll(write(file));
  }

  private Header header(String type, char baseline) throws IOException {
    try (Track track = Products.open(write(new DblBytes(type, baseline, 1)))) {
      return track.header();
    }
  }

  @Test
  public void readsBurstsOfBaselineC() throws IOException {
    DblBytes file = new DblBytes("SIR1SAR_FR", 'C', 2);
    file.echo(21).put(2 * (128 * 3 + 5), (byte) -128).put(2 * (128 * 3 + 5) + 1, (byte) 7);
    Table bursts = read(file);
    assertEquals(40, bursts.size());
    assertEquals(-128, bursts.vectors(Field.ECHO_I)[21][128 * 3 + 5], 0);
    assertEquals(7, bursts.vectors(Field.ECHO_Q)[21][128 * 3 + 5], 0);
    assertEquals(5568 * 86400.0 + 13259.05 - 35, bursts.get(Field.TIME, 21), 1e-6);
    assertEquals(49.937, bursts.get(Field.LATITUDE, 21), 1e-9);
    assertEquals(-170, bursts.get(Field.LONGITUDE, 21), 1e-9);
    assertEquals(7000, bursts.get(Field.SPEED, 21), 1e-9);
    assertEquals(2, bursts.get(Field.BURST_IN_CYCLE, 21), 0);
    assertEquals(RANGE + USO - 4.463, bursts.get(Field.TRACKER_RANGE, 21), 1e-5);
    assertEquals(-(35 + 36 - 0.85 + 60) - POWER_DB, bursts.get(Field.POWER_SCALE, 21), 1e-4);
    assertEquals(-0.1, bursts.get(Field.PITCH, 21), 1e-4);
    assertEquals(-0.15, bursts.get(Field.ROLL, 21), 1e-4);
    assertEquals(-0.2, bursts.get(Field.YAW, 21), 1e-4);
    assertEquals(EchoLayout.of(Mode.SAR, 128, 1, 64), header("SIR1SAR_FR", 'C').layout());
  }

  @Test
  public void burstsOfBaselineBTakeTheAgcTableAndTheDrift() throws IOException {
    DblBytes file = new DblBytes("SIR1SAR_FR", 'B', 1);
    double[][] settingAndError = {{0, 0.57}, {19, 0.39}, {36, 0.24}, {44, -0.21}, {62, -0.53}};
    for (int i = 0; i < settingAndError.length; i++) {
      file.measurement(i, 24, (int) settingAndError[i][0] * 50);
      file.measurement(i, 28, (int) settingAndError[i][0] * 50);
    }
    file.measurement(9, 24, 6000);
    Table bursts = read(file);
    for (int i = 0; i < settingAndError.length; i++) {
      double gain = 35 + settingAndError[i][0] + settingAndError[i][1] + DRIFT_DB + 60;
      assertEquals(-gain - POWER_DB, bursts.get(Field.POWER_SCALE, i), 1e-4);
    }
    assertEquals(Double.NaN, bursts.get(Field.POWER_SCALE, 9), 0);
  }

  @Test
  public void pulsesThatABurstLacksAreMissing() throws IOException {
    DblBytes file = new DblBytes("SIR1SAR_FR", 'C', 1);
    file.echo(0).putChar(16384, (char) 60);
    float[] samples = read(file).vectors(Field.ECHO_I)[0];
    assertEquals(0, samples[60 * 128 - 1], 0);
    assertEquals(Float.NaN, samples[60 * 128], 0);
  }

  @Test
  public void readsSarWaveformsOfBaselineB() throws IOException {
    Table records = read(new DblBytes("SIR_SAR_1B", 'B', 1));
    assertEquals(65535 * 0.5, Math.scalb(records.vectors(Field.WAVEFORM)[7][40], 60), 1e-3);
    assertEquals(200, records.get(Field.LOOKS, 7), 0);
    assertEquals(20, records.get(Field.AGC, 7), 0);
    assertEquals(RANGE + USO - 0.673, records.get(Field.TRACKER_RANGE, 7), 1e-5);
    assertEquals(
        -DRIFT_DB + 4.075 + 3.0103 - 18.0618 - POWER_DB, records.get(Field.POWER_SCALE, 7), 1e-3);
    assertFalse(records.has(Field.LOOK_ANGLE_START) || records.has(Field.DOPPLER_CORRECTION));
    Header header = header("SIR_SAR_1B", 'B');
    assertEquals(
        EchoLayout.of(Mode.SAR, 128, 2, 64).withWindow(BurstWindow.HAMMING), header.layout());
    assertEquals(0.0962, header.instrument().get(Constant.PITCH_BIAS_DEG), 0);
    assertTrue(header.fact(Fact.BIAS_REMOVED).orElseThrow().contains("-0.673 m, time +0.5208 ms"));
  }

  @Test
  public void nominalVectorsGetNoStarTrackerBias() throws IOException {
    DblBytes file = new DblBytes("SIR1SAR_FR", 'B', 1);
    int[] beamAndBaseline = {1_000_000, 0, 0, 0, 0, -1_000_000};
    for (int i = 0; i < beamAndBaseline.length; i++) {
      file.orbit(7, 56 + 4 * i, beamAndBaseline[i]);
    }
    try (Track track = Products.open(write(file))) {
      Instrument instrument = track.header().instrument();
      assertEquals(0, Attitude.of(instrument, track.columns(), 7).offNadirSquared(), 0);
      assertEquals(
          0.1 + 0.0962, Math.toDegrees(Attitude.of(instrument, track.columns(), 8).ahead()), 1e-4);
    }
  }

  @Test
  public void readsSarWaveformsOfBaselineC() throws IOException {
    DblBytes file = new DblBytes("SIR_SAR_1B", 'C', 1);
    file.orbit(7, 82, -1_160_000);
    file.orbit(7, 86, -830_000);
    file.orbit(7, 90, 1_020_000);
    file.orbit(8, 94, 0x80000000);
    file.echo(7).putInt(524 + 22, 104_200).putInt(524 + 26, -52_100);
    Table records = read(file);
    assertEquals(1000 * 0.5, Math.scalb(records.vectors(Field.WAVEFORM)[7][41], 60), 1e-3);
    assertEquals(-0.116, records.get(Field.ROLL, 7), 1e-9);
    assertEquals(-0.083, records.get(Field.PITCH, 7), 1e-9);
    assertEquals(0.102, records.get(Field.YAW, 7), 1e-9);
    assertEquals(0.597, records.get(Field.LOOK_ANGLE_START, 7), 1e-4);
    assertEquals(-0.2985, records.get(Field.LOOK_ANGLE_STOP, 7), 1e-4);
    assertEquals(Double.NaN, records.get(Field.LOOK_ANGLE_START, 6), 0);
    assertEquals(-(5.469 - 4.075) - POWER_DB, records.get(Field.POWER_SCALE, 7), 1e-3);
    assertArrayEquals(new double[] {0, 1}, records.slice(7, 9).scalars(Field.QUALITY_FLAG), 0);
    Header header = header("SIR_SAR_1B", 'C');
    assertEquals(
        EchoLayout.of(Mode.SAR, 256, 2, 128).withWindow(BurstWindow.HAMMING), header.layout());
    assertEquals(0, header.instrument().get(Constant.PITCH_BIAS_DEG), 0);
    assertEquals(List.of(), header.warnings());
  }

  @Test
  public void readsLrmOfBothLayouts() throws IOException {
    for (char baseline : new char[] {'B', 'C'}) {
      Table records = read(new DblBytes("SIR_LRM_1B", baseline, 1));
      assertEquals(500, Math.scalb(records.vectors(Field.WAVEFORM)[19][41], 60), 1e-3);
      assertEquals(
          RANGE + USO + (baseline == 'B' ? -0.673 : 0.022),
          records.get(Field.TRACKER_RANGE, 19),
          1e-5);
      assertEquals(-0.042, records.get(Field.DOPPLER_CORRECTION, 19), 1e-9);
      assertEquals(-POWER_DB, records.get(Field.POWER_SCALE, 19), 1e-4);
      assertEquals(EchoLayout.of(Mode.LRM, 128, 1, 64), header("SIR_LRM_1B", baseline).layout());
    }
  }

  @Test
  public void dropsBlankBlocksAndFlagsUnusableAndDoubtfulOnes() throws IOException {
    DblBytes file = new DblBytes("SIR_LRM_1B", 'B', 1);
    file.orbit(0, 80, 0x0BCFFFE7);
    file.orbit(1, 80, 0xC0000000);
    file.orbit(2, 80, 0x80000000);
    file.orbit(3, 20, 2 << 26);
    file.orbit(4, 16, 11 << 26);
    file.echo(5).putChar(0, (char) 2);
    Table records = read(file);
    assertEquals(19, records.size());
    assertArrayEquals(
        new double[] {
          QualityFlag.maskOf(QualityFlag.AGENCY_DOUBT, QualityFlag.UNCALIBRATED), 1, 1, 1, 0
        },
        records.slice(0, 5).scalars(Field.QUALITY_FLAG),
        0);
    assertEquals(1, Math.scalb(records.vectors(Field.WAVEFORM)[4][0], 60), 1e-6);
  }

  @Test
  public void interpolatesCorrectionsAndLeavesOutFailedOnes() throws IOException {
    DblBytes file = new DblBytes("SIR_LRM_1B", 'B', 3);
    file.corrections(2, 56, 1 << 30);
    file.corrections(2, 24, 32767);
    file.corrections(2, 52, 0xFFD00000);
    file.corrections(2, 40, 0);
    Table records = read(file);
    String[] inOrder = {
      "dry_troposphere",
      "wet_troposphere_model",
      "inverse_barometer",
      "dynamic_atmosphere",
      "ionosphere_gim",
      "ionosphere_model",
      "ocean_tide",
      "long_period_tide",
      "load_tide",
      "solid_earth_tide",
      "pole_tide"
    };
    for (int item = 0; item < inOrder.length; item++) {
      Field field = Field.withId(inOrder[item]).orElseThrow();
      assertEquals(field.id(), -0.1 * (item + 1) - 0.005, records.get(field, 5), 1e-6);
      assertEquals(item == 1 || item == 6 || item == 10, Double.isNaN(records.get(field, 45)));
    }
    assertEquals(3, records.get(Field.SURFACE_TYPE, 5), 0);
  }

  @Test
  public void timeIsUtcAcrossALeapSecond() throws IOException {
    // 1 July 2015 is day 5660; its first UTC second starts 36 s into the TAI day.
    DblBytes file = new DblBytes("SIR_LRM_1B", 'C', 1);
    for (int block = 0; block < 4; block++) {
      file.time(block, 5660, 34 + block, 500_000);
    }
    file.time(4, 5660, 90_000, 0);
    double midnight = 5660 * 86400.0;
    assertArrayEquals(
        new double[] {midnight - 0.5, midnight - 0.5, midnight + 0.5, midnight + 1.5, Double.NaN},
        read(file).slice(0, 5).scalars(Field.TIME),
        1e-6);
    Random random = new Random(1);
    random.doubles(1000, 0, 9e8).forEach(t -> assertEquals(t, Tai.toUtc(Tai.fromUtc(t)), 1e-6));
  }

  @Test
  public void threadsShareATrackThatSurvivesAnInterrupt() throws IOException {
    DblBytes file = new DblBytes("SIR1SAR_FR", 'C', 3);
    IntStream.range(0, 60).forEach(block -> file.echo(block).put(16382, (byte) block));
    try (Track track = Products.open(write(file))) {
      Thread.currentThread().interrupt();
      track.read(0, 1);
      assertTrue(Thread.interrupted());
      assertTrue(
          IntStream.range(0, 2000)
              .parallel()
              .map(i -> i % 60)
              .allMatch(i -> track.read(i, i + 1).vectors(Field.ECHO_I)[0][8191] == i));
    }
  }

  @Test
  public void refusesByName() throws IOException {
    assertRefused(write(new DblBytes("SIR_SIN_1B", 'B', 1)), "SARIn");
    assertRefused(write(new DblBytes("SIR_SIN_FR", 'C', 1)), "SARIn");
    assertRefused(write(new DblBytes("SIR_SAR_2_", 'A', 1)), "Level 2");
    assertRefused(write(new DblBytes("SIR_SARI2_", 'A', 1)), "Level 2");
    assertRefused(write(new DblBytes("AUX_DORUSO", 'A', 1)), "AUX_DORUSO");
    assertRefused(write(new DblBytes("SIR_LRM_1B", 'B', 0)), "no measurement");
    Path sar = write(new DblBytes("SIR_SAR_1B", 'C', 1));
    assertRefused(sar, "no pulse-limited", () -> Products.open(sar, Series.PULSE_LIMITED));
  }

  @Test
  public void refusesAFileThatDisagreesWithItsHeader() throws IOException {
    byte[] bytes = new DblBytes("SIR_LRM_1B", 'B', 2).toArray();
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    Path path = folder.newFile().toPath();
    assertRefused(Files.write(path, Arrays.copyOf(bytes, bytes.length - 1)), "truncated");
    assertRefused(Files.write(path, Arrays.copyOf(bytes, 2 * bytes.length)), "longer");
    String[][] changes = {
      {"_B001", "_C001", "have 9444"},
      {"\n", "\r\n", "as text"},
      {"NUM_DSR=+0000000002", "NUM_DSR=+9999999999", "more than"},
      {"2919<", "2915<", "damaged"}
    };
    for (String[] change : changes) {
      Files.writeString(path, text.replace(change[0], change[1]), StandardCharsets.ISO_8859_1);
      assertRefused(path, change[2]);
    }
  }

  @Test
  public void mutatedFilesGiveAResultOrAClearError() throws IOException {
    Random random = new Random(2);
    Path path = folder.newFile().toPath();
    int refused = 0;
    for (String type : List.of("SIR1SAR_FR", "SIR_SAR_1B", "SIR_LRM_1B")) {
      byte[] bytes = new DblBytes(type, 'C', 1).toArray();
      for (int trial = 0; trial < 200; trial++) {
        int[] spans = {110, DblBytes.HEADER, DblBytes.HEADER + 4500};
        Files.write(path, Checks.mutated(bytes, spans[trial % spans.length], random));
        Products.probe(path);
        try {
          assertTrue(Checks.readAll(path).size() > 0);
        } catch (AltimetryException e) {
          assertTrue(e.getMessage(), e.getMessage().startsWith(path + ": "));
          refused++;
        }
      }
    }
    assertTrue("refused " + refused, refused > 60 && refused < 540);
  }
}
