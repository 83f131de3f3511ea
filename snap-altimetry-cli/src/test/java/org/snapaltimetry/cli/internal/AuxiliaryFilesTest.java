package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.l2.SralLink;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.internal.track.Flags;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Tables that replace the product's orbit, attitude and oscillator; the stride; Doppler angles. */
public class AuxiliaryFilesTest {
  private static final double START = 7.3e8;

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  private Table process(Path input, Object... options) {
    return Run.process(input, file("out.nc"), options);
  }

  private Run attempt(Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("process", Run.SENTINEL_3, "--chain rdsar -o", file("out.nc")),
                Stream.of(options))
            .toArray());
  }

  /** The sample's own flight, every 10 s, raised by some metres and late by some seconds. */
  private Path orbit(double raised, double late, int lastBurst) throws IOException {
    StringBuilder text = new StringBuilder("An orbit\ntime;x (m);y (m);z (m)\n");
    try (Track flight =
        EchoSimulator.bursts(
            Scene.of(Mission.SENTINEL_3A).withBursts(lastBurst + 1), Workers.of(1))) {
      for (int burst = 0; burst <= lastBurst; burst += lastBurst / 10) {
        Wgs84.Geodetic place = Platform.place(flight.columns(), burst);
        text.append(flight.columns().get(Field.TIME, burst) + late);
        Arrays.stream(place.position().add(raised, place.up()).toArray())
            .forEach(metres -> text.append(';').append(String.valueOf(metres).replace('.', ',')));
        text.append("\r\n");
      }
    }
    return Files.writeString(file("orbit.csv"), text);
  }

  @Test
  public void anOrbitHigherByTenCentimetresRaisesTheSeaByAsMuch() throws IOException {
    Table plain = Run.good(process(Run.SENTINEL_3));
    Table raised = Run.good(process(Run.SENTINEL_3, "--orbit-file", orbit(0.1, 0, 8000)));
    assertEquals(
        0.1,
        Run.mean(raised, Field.SSH_UNCORRECTED) - Run.mean(plain, Field.SSH_UNCORRECTED),
        0.002);
    assertArrayEquals(
        plain.scalars(Field.ALTITUDE_RATE), raised.scalars(Field.ALTITUDE_RATE), 0.002);
    Run.ok("l1b", Run.SENTINEL_3, "-o", file("l1b.nc"));
    Table later = Run.good(process(file("l1b.nc"), "--orbit-file", file("orbit.csv")));
    assertEquals(
        Run.mean(raised, Field.SSH_UNCORRECTED), Run.mean(later, Field.SSH_UNCORRECTED), 0.002);
  }

  @Test
  public void anOrbitTableLiftsTheFlagOfAPredictedOrbit() throws IOException {
    try (Track bursts = Products.open(Run.SENTINEL_3)) {
      Products.write(
          Flags.set(bursts, QualityFlag.COARSE_ORBIT, burst -> true),
          file("coarse.nc"),
          Progress.NONE);
    }
    Table coarse = process(file("coarse.nc"));
    assertEquals(0, Run.good(coarse).size());
    assertEquals(0, coarse.get(Field.SWH_FLAG, coarse.size() / 2), 0);
    assertEquals(
        51, Run.good(process(file("coarse.nc"), "--orbit-file", orbit(0, 0, 8000))).size());
  }

  @Test
  public void anOrbitInAnotherTimeScaleOrTooShortIsNotUsedSilently() throws IOException {
    attempt("--orbit-file", orbit(0, -18, 8000)).assertRefused("orbit.csv", "UTC");
    attempt("--orbit-file", orbit(0, 1000, 8000)).assertRefused("orbit.csv", "does not cover");
    attempt("--orbit-file", orbit(0, 0, 200)).assertWarnedOnce("does not cover them: 159");
  }

  @Test
  public void anAttitudeTableMendsAProductThatHasTheWrongOne() throws IOException {
    Scene tilted =
        Scene.of(Mission.SENTINEL_3A)
            .withBursts(80)
            .withScatterers(3000)
            .with(Scene.Quantity.ROLL_DEG, 0.3);
    try (Track bursts = EchoSimulator.bursts(tilted, Workers.of(1))) {
      Products.write(
          LazyTrack.relabel(
              bursts, bursts.header(), bursts.columns().with(Field.ROLL, new double[80])),
          file("bursts.nc"),
          Progress.NONE);
    }
    Path attitude =
        Files.writeString(
            file("attitude.txt"),
            "roll pitch UTC\n0.3 0 2023-02-18 01:46:50\n0.3 0 2023-02-18 01:46:30\n");
    assertEquals(
        11,
        Run.mean(
            Run.good(process(file("bursts.nc"), "--chain rdsar --attitude-file", attitude)),
            Field.SIGMA0),
        0.15);
    assertNotEquals(11, Run.mean(process(file("bursts.nc"), "--chain rdsar"), Field.SIGMA0), 0.3);
  }

  @Test
  public void anOscillatorTableReplacesTheProductsCorrectionOnce() throws IOException {
    try (Track bursts = Products.open(Run.SENTINEL_3)) {
      Table stated =
          bursts.columns().with(Field.USO_CORRECTION, Columns.of(bursts.size(), i -> 0.5));
      Products.write(
          LazyTrack.relabel(bursts, bursts.header(), stated), file("bursts.nc"), Progress.NONE);
    }
    double plain = Run.mean(process(file("bursts.nc"), "--chain rdsar"), Field.RANGE);
    Path metres =
        Files.writeString(
            file("uso.csv"),
            "time,uso_correction\n" + (START - 100) + ",0.75\n" + (START + 100) + ",0.75\n");
    assertEquals(
        plain + 0.25,
        Run.mean(
            process(file("bursts.nc"), "--chain rdsar --oscillator-file", metres), Field.RANGE),
        1e-4);
    Path fast =
        Files.writeString(
            file("clock.csv"), "time,frequency_offset\n2023-02-18,1e-6\n2023-02-19,1e-6\n");
    assertEquals(
        plain - 0.5 - 1e-6 * plain,
        Run.mean(process(file("bursts.nc"), "--chain rdsar --oscillator-file", fast), Field.RANGE),
        1e-4);
    attempt("--oscillator-file", fast).assertRefused("clock.csv", "does not state");
  }

  @Test
  public void aFaultyTableNamesItsLine() throws IOException {
    attempt("--attitude-file", Files.writeString(file("a.csv"), "time,pitch,roll\n1,0,0\n2,,0\n"))
        .assertRefused("a.csv", "line 3", "pitch");
    attempt(
            "--attitude-file",
            Files.writeString(file("b.csv"), "time,pitch [rad],roll [rad]\n1,0,0\n"))
        .assertRefused("b.csv", "degrees");
    attempt("--attitude-file", Files.writeString(file("c.csv"), "1,0,0\n"))
        .assertRefused("c.csv", "headings");
  }

  @Test
  public void aWindowFromAFileIsAppliedAndModelledLikeANamedOne() throws IOException {
    List<String> lines = new ArrayList<>(List.of("pulse,weight"));
    IntStream.range(0, 64)
        .forEach(p -> lines.add((p + 1) + "," + (54 - 46 * Math.cos(2 * Math.PI * p / 63))));
    Run.ok(
        "l1b",
        Run.SENTINEL_3,
        "-o",
        file("l1b.nc"),
        "--burst-window-file",
        Files.write(file("w.csv"), lines));
    Table named = Run.good(process(Run.SENTINEL_3, "--burst-window hamming"));
    Table tabled = Run.good(process(file("l1b.nc")));
    for (Field field : List.of(Field.RANGE, Field.SWH, Field.SIGMA0)) {
      assertArrayEquals(named.scalars(field), tabled.scalars(field), 1e-3);
    }
    Path triangle =
        Files.write(
            file("t.txt"),
            IntStream.range(0, 64).mapToObj(p -> Math.min(p, 63 - p) + ",5").toList());
    Table own = Run.good(process(Run.SENTINEL_3, "--burst-window-file", triangle));
    assertEquals(2, Run.mean(own, Field.SWH), 0.15);
    assertEquals(11, Run.mean(own, Field.SIGMA0), 0.1);
    Run.of(
            "l1b",
            Run.SENTINEL_3,
            "-o",
            file("l1b.nc"),
            "--burst-window-file",
            Files.writeString(file("z.txt"), "0 ".repeat(64)))
        .assertRefused("z.txt", "64");
  }

  @Test
  public void theRevisedConstantsRaiseOlderSigma0AsEumetsatSaysAndLeaveTheWind() {
    Table older = Run.good(process(Run.SENTINEL_3, "--chain rdsar"));
    Table revised =
        Run.good(process(Run.SENTINEL_3, "--chain rdsar --sigma0-method baseline-006-2"));
    assertEquals(0.46, Run.mean(revised, Field.SIGMA0) - Run.mean(older, Field.SIGMA0), 1e-9);
    assertArrayEquals(older.scalars(Field.WIND_SPEED), revised.scalars(Field.WIND_SPEED), 1e-9);
    Instrument later =
        Instrument.of(Mission.SENTINEL_3B).with(Instrument.Constant.ANTENNA_GAIN_DB, 84.44 / 2);
    assertEquals(0, SralLink.riseTo0062(later), 0);
    assertEquals(0.42, SralLink.riseTo0062(Instrument.of(Mission.SENTINEL_3B)), 1e-9);
    Run.of(
            "process",
            Run.CRYOSAT,
            "--chain rdsar --sigma0-method baseline-006-2 -o",
            file("out.nc"))
        .assertRefused("Sentinel-3");
  }

  @Test
  public void aStrideKeepsEveryThirdRecordAsItWas() {
    Table all = process(Run.SENTINEL_3, "--preset coastal");
    Run.assertSameEstimates(
        all.select(IntStream.iterate(0, i -> i < all.size(), i -> i + 3).toArray()),
        process(Run.SENTINEL_3, "--preset coastal --stride 3 --plot", file("plot.png")));
  }

  @Test
  public void dopplerAnglesAreEsas() {
    Path product =
        SharedData.file(
            "cryosat2/sar_l1b/CS_LTA__SIR_SAR_1B_20141118T092303_20141118T092355_D001.nc");
    Table ours = process(product, "--retracker ocog");
    try (NcFile esa = NetcdfInputs.open(product)) {
      for (Field field : List.of(Field.DOPPLER_ANGLE_START, Field.DOPPLER_ANGLE_STOP)) {
        double[] radians = esa.variable(field.id().replace("doppler", "dop") + "_20_ku").doubles();
        assertArrayEquals(Columns.map(radians, Math::toDegrees), ours.scalars(field), 0.002);
      }
    }
  }
}
