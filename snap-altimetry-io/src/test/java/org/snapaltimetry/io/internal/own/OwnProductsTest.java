package org.snapaltimetry.io.internal.own;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.cryosat.Checks;
import org.snapaltimetry.io.internal.netcdf.Fixtures;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** Our netCDF and CSV outputs. */
public class OwnProductsTest {
  private static final EchoLayout LAYOUT = EchoLayout.of(EchoLayout.Mode.SAR, 128, 1, 43);
  private static final Header L2 =
      Header.of(Level.L2, Instrument.of(Mission.SENTINEL_3B), LAYOUT)
          .withNote(Header.INPUT, "sea")
          .withNote(Header.BASELINE, "005");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void everyFieldAndTheHeaderComeBackBitForBitAtEveryLevel() {
    AngleTable weights = AngleTable.of(new double[] {-1, 1 / 3.0}, new double[] {0.1, 1});
    for (Level level : Level.values()) {
      Header header =
          Header.of(
                  level,
                  Instrument.of(Mission.CRYOSAT_2).with(Instrument.Constant.ROLL_BIAS_DEG, 0.1),
                  LAYOUT.withWindow(BurstWindow.HAMMING).withWeights(weights, weights))
              .withNote(Header.INPUT, "mer Égée")
              .withWarning("one")
              .withWarning("two")
              .withCalibrations(
                  List.of(
                      Calibration.NONE,
                      Calibration.fromArray(
                          new Random(4).doubles(Calibration.LENGTH, 0.5, 2).toArray())));
      Table table = everyField(new Random(5), 7);
      Path path = write(LazyTrack.of(header, table), level + ".nc");
      assertEquals(Optional.of(ProductKind.OWN), Products.probe(path));
      // Not by Products, which would flag these random values as impossible.
      try (Track back = OwnProducts.open(NetcdfInputs.open(path), Series.PRIMARY)) {
        assertEquals(HeaderText.format(header), HeaderText.format(back.header()));
        assertEquals(header.calibrations(), back.header().calibrations());
        Table read = back.records(0, 7);
        Checks.assertSameValues(table, read);
        table.fields().stream()
            .filter(field -> !field.isVector())
            .forEach(
                field ->
                    assertTrue(
                        field.id(), Arrays.equals(table.scalars(field), read.scalars(field))));
      }
    }
  }

  @Test
  public void l2GetsOneHertzValuesWithoutBeingComputedTwice() {
    Table sea = sea(60);
    AtomicInteger computed = new AtomicInteger();
    Map<Field, Integer> streamed =
        Map.of(Field.SSH_UNCORRECTED, 1, Field.SWH, 1, Field.QUALITY_FLAG, 1);
    LazyTrack.Reader reader =
        (from, to) -> {
          computed.addAndGet(to - from);
          return sea.only(streamed.keySet()).slice(from, to);
        };
    try (NcFile file =
        NetcdfInputs.open(write(new LazyTrack(L2, sea, streamed, reader, () -> {}), "sea.nc"))) {
      assertEquals(60, computed.get());
      assertEquals(List.of("time_01"), file.variable("swh_01").dimensions());
      assertArrayEquals(
          new double[] {7e8 + 0.5, 7e8 + 1.5, 7e8 + 2.5}, file.variable("time_01").doubles(), 1e-6);
      assertArrayEquals(
          new double[] {20.5, 21.5, 22.5}, file.variable("ssh_uncorrected_01").doubles(), 1e-5);
      assertArrayEquals(new double[] {19, 20, 20}, file.variable("swh_count_01").doubles(), 0);
      assertArrayEquals(
          new double[] {1, 2, 4, 8, 16, 32, 64},
          Arrays.copyOf(file.variable("quality_flag").attributes().numbers("flag_masks"), 7),
          0);
    }
  }

  @Test
  public void anAverageOrATrackWithoutTimesGetsNoOneHertzValues() {
    for (Table table :
        List.of(
            sea(40).with(Field.SSH_COUNT, new double[40]),
            sea(40).with(Field.TIME, Columns.of(40, i -> Double.NaN)))) {
      try (NcFile file = NetcdfInputs.open(write(LazyTrack.of(L2, table), "plain.nc"))) {
        assertTrue(file.has("swh"));
        assertFalse(file.has("time_01"));
      }
    }
  }

  @Test
  public void csvIsPlainInAnyLocaleAndHoldsNoFormula() throws IOException {
    Table table =
        Table.ofSize(2)
            .with(Field.TIME, new double[] {86_399.9999996, Double.NaN})
            .with(Field.LATITUDE, new double[] {-1234.5, Double.NaN})
            .with(Field.QUALITY_FLAG, new double[] {0, 18})
            .with(Field.WAVEFORM, new float[2][128]);
    Header header =
        L2.withNote(Header.INPUT, "=A1,\"x\";@B\n2")
            .withNote("samosa", "preset=ocean")
            .withWarning("mind");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      String input = "\"'=A1,\"\"x\"\";'@B 2\"";
      assertEquals(
          List.of(
              "time,latitude,quality_flag,cycle_number,pass_number,input,baseline,options,warnings,altimetry_format_version,software_version,computed_by",
              "2000-01-02T00:00:00.000000Z,-1234.5,0,,,"
                  + input
                  + ",005,\"samosa=preset=ocean\",mind,3,"
                  + Software.VERSION
                  + ","
                  + Software.VERSION,
              ",,18,,," + input + ",005,,,3," + Software.VERSION + "," + Software.VERSION),
          Files.readAllLines(write(LazyTrack.of(header, table), "out.CSV")));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  public void aRefusedOrCancelledWriteLeavesNothing() {
    Path root = folder.getRoot().toPath();
    Track l2 = LazyTrack.of(L2, sea(5));
    Checks.assertRefused(root.resolve("out.txt"), ".nc or .csv", () -> write(l2, "out.txt"));
    Track waveforms = LazyTrack.of(L2.processedTo(Level.L1B, LAYOUT), sea(5));
    Checks.assertRefused(
        root.resolve("out.csv"), "cannot hold the echoes", () -> write(waveforms, "out.csv"));
    Progress cancel =
        (done, total) -> {
          if (done == total) {
            throw new IllegalStateException("cancelled");
          }
        };
    for (String name : List.of("out.nc", "out.csv")) {
      assertThrows(
          IllegalStateException.class, () -> Products.write(l2, root.resolve(name), cancel));
    }
    assertArrayEquals(new String[0], folder.getRoot().list());
  }

  @Test
  public void aProductIsNotWrittenOverItself() {
    Path path = write(LazyTrack.of(L2, sea(5)), "sea.nc");
    try (Track track = Products.open(path)) {
      Checks.assertRefused(path, "open as an input", () -> write(track, "sea.nc"));
    }
  }

  /** The stored file was written by release 1.0.0. Never write it anew. */
  @Test
  public void formatVersionOneStillOpens() throws IOException {
    try (Track track = Products.open(Fixtures.copy("own/format_version_1.nc", folder))) {
      assertEquals(Level.L2, track.header().level());
      assertEquals(Mission.SENTINEL_3B, track.header().instrument().mission());
      assertEquals(LAYOUT, track.header().layout());
      assertEquals(L2.with(Fact.COMPUTED_BY, "1.0.0").notes(), track.header().notes());
      Table stored = sea(20).without(Set.of(Field.QUALITY_FLAG));
      Table read = track.records(0, 20);
      Checks.assertSameValues(stored, read.only(stored.fields()));
      // With no mask, only a sound fit shows that a record is at sea.
      int misfit = QualityFlag.maskOf(QualityFlag.HIGH_MISFIT, QualityFlag.UNKNOWN_SURFACE);
      assertArrayEquals(
          Columns.of(20, i -> i == 1 ? misfit : 0), read.scalars(Field.QUALITY_FLAG), 0);
    }
  }

  @Test
  public void aNewerFormatIsRefused() throws IOException {
    Path path = folder.newFile().toPath();
    try (NcWriter out = new NcWriter(path)) {
      out.attribute(HeaderText.VERSION_KEY, "99").finish();
    }
    Checks.assertRefused(path, "newer release");
  }

  private Path write(Track track, String name) {
    Path path = folder.getRoot().toPath().resolve(name);
    Products.write(track, path, Progress.NONE);
    return path;
  }

  /** A surface that rises by a metre a second, at 20 Hz, with its second record flagged. */
  static Table sea(int size) {
    double[] seconds = Columns.of(size, i -> 0.025 + 0.05 * i);
    return Table.ofSize(size)
        .with(Field.TIME, Columns.map(seconds, time -> 7e8 + time))
        .with(Field.LATITUDE, Columns.map(seconds, time -> 0.06 * time))
        .with(Field.LONGITUDE, Columns.of(size, i -> -30))
        .with(Field.ALTITUDE, Columns.of(size, i -> 8e5))
        .with(
            Field.QUALITY_FLAG, Columns.of(size, i -> i == 1 ? QualityFlag.HIGH_MISFIT.mask() : 0))
        .with(Field.SSH_UNCORRECTED, Columns.map(seconds, time -> 20 + time))
        .with(Field.SWH, Columns.of(size, i -> 2));
  }

  private static Table everyField(Random random, int size) {
    Table table = Table.ofSize(size);
    for (Field field : Field.values()) {
      if (field.isVector()) {
        float[][] rows =
            new float[size]
                [field == Field.ECHO_I || field == Field.ECHO_Q
                    ? 8192
                    : field.id().startsWith("stack") ? 384 : 128];
        for (float[] row : rows) {
          for (int i = 0; i < row.length; i++) {
            row[i] = i == 5 ? Float.NaN : Float.intBitsToFloat(random.nextInt() & 0xbfffffff);
          }
        }
        table = table.with(field, rows);
      } else {
        boolean whole = field.kind() == Field.Kind.INTEGER;
        table =
            table.with(
                field,
                Columns.of(
                    size,
                    i -> i == 3 ? Double.NaN : whole ? random.nextInt(4) : random.nextGaussian()));
      }
    }
    return table;
  }
}
