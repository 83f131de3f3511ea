package org.snapaltimetry.io.internal.grid;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.cryosat.Checks;
import org.snapaltimetry.io.internal.netcdf.Fixtures;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcVariable;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** Grids of a known surface, laid out in the ways that users have them. */
public class GridsTest {
  private static final double NAN = Double.NaN;
  private static final double[] FEW = {0, 1, 2, 3};

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static double surface(double latitude, double longitude) {
    return 0.3 * latitude + 20 * Math.sin(Math.toRadians(longitude + 40));
  }

  private static Track track(double[] latitudes, double[] longitudes, double... surfaces) {
    Table table =
        Table.ofSize(latitudes.length)
            .with(Field.LATITUDE, latitudes)
            .with(Field.LONGITUDE, longitudes);
    EchoLayout layout = EchoLayout.of(EchoLayout.Mode.LRM, 128, 1, 64);
    return LazyTrack.of(
        Header.of(Level.L2, Instrument.of(Mission.CRYOSAT_2), layout),
        surfaces.length == 0 ? table : table.with(Field.SURFACE_TYPE, surfaces));
  }

  private static double[] sample(Track track, Field field, Path grid) {
    return new SideFiles().withGrid(track, field, grid.toString()).columns().scalars(field);
  }

  private Path netcdf(
      double[] ys,
      double[] xs,
      boolean yFirst,
      DoubleBinaryOperator value,
      Consumer<NcWriter.Variable> describe)
      throws IOException {
    Path path = folder.newFolder().toPath().resolve("grid.nc");
    try (NcWriter file = new NcWriter(path)) {
      file.dimension("t", 1).dimension("j", ys.length).dimension("i", xs.length);
      NcWriter.Variable y = file.variable("NbLatitudes", NcType.FLOAT, "j");
      NcWriter.Variable x = file.variable("x", NcType.FLOAT, "i");
      NcWriter.Variable z =
          file.variable("z", NcType.INT, "t", yFirst ? "j" : "i", yFirst ? "i" : "j");
      describe.accept(z.fill(-999_999).packed(0.001, 0));
      y.write(0, ys);
      x.write(0, xs);
      z.write(
          0,
          Columns.of(
              ys.length * xs.length,
              n ->
                  yFirst
                      ? value.applyAsDouble(ys[n / xs.length], xs[n % xs.length])
                      : value.applyAsDouble(ys[n % ys.length], xs[n / ys.length])));
      file.finish();
    }
    return path;
  }

  private static Track withGrid(Track track, Header header, Field field, Path grid) {
    return new SideFiles()
        .withGrid(LazyTrack.relabel(track, header, track.columns()), field, grid.toString());
  }

  @Test
  public void anUnnamedEllipsoidIsSettledByTheProductOrTheUserOrElseFlagged() throws IOException {
    Field mss = Field.MEAN_SEA_SURFACE;
    Path topex = netcdf(FEW, FEW, true, (y, x) -> 30.7, z -> {});
    Track bare = track(new double[] {1}, new double[] {1}, 0);
    Track own = LazyTrack.of(bare.header(), bare.columns().with(mss, new double[] {30.04}));
    Track doubted = withGrid(bare, bare.header(), mss, topex);
    for (Track settled :
        List.of(
            withGrid(own, own.header(), mss, topex),
            withGrid(
                doubted,
                doubted.header().with(Fact.GRID_ELLIPSOID, SeaLevelOptions.GridEllipsoid.TOPEX),
                mss,
                topex))) {
      assertEquals(30, settled.columns().get(mss, 0), 1e-3);
      assertEquals(List.of(), settled.header().warnings());
    }
    assertTrue(
        withGrid(doubted, doubted.header(), mss, topex).header().has(Concern.UNSTATED_ELLIPSOID));
  }

  @Test
  public void aGeoidThatStatesItsTideSystemIsBroughtToMeanTide() throws IOException {
    double[] meridian = {-90, 0, 90};
    Track track = track(new double[] {0, 90}, new double[] {1, 1});
    Path free =
        netcdf(meridian, FEW, true, (y, x) -> 0, z -> z.attribute("tide_system", "tide_free"));
    // The permanent tide raises the equator by 9.9 cm and lowers the poles by twice that; the Earth
    // yields 30 % more.
    assertArrayEquals(new double[] {0.129, -0.257}, sample(track, Field.GEOID, free), 0.002);
    Header zero = track.header().with(Fact.GEOID_TIDE_SYSTEM, SeaLevelOptions.TideSystem.ZERO_TIDE);
    assertEquals(
        0.099, withGrid(track, zero, Field.GEOID, free).columns().get(Field.GEOID, 0), 0.001);
  }

  @Test
  public void aBareMaskThatCallsTheSeaLandIsRefused() throws IOException {
    Track sea = track(new double[] {1, 1.1}, new double[] {1, 1}, 0, 0);
    Path bare = netcdf(FEW, FEW, true, (y, x) -> x < 2 ? 1 : 0, z -> {});
    assertTrue(
        assertThrows(AltimetryException.class, () -> sample(sea, Field.SURFACE_TYPE, bare))
            .getMessage()
            .contains("sea_binary_mask"));
    Path named =
        netcdf(
            FEW,
            FEW,
            true,
            (y, x) -> x < 2 ? 1 : 0,
            z -> z.attribute("standard_name", "land_binary_mask"));
    assertArrayEquals(new double[] {3, 3}, sample(sea, Field.SURFACE_TYPE, named), 0);
  }

  @Test
  public void everyLayoutGivesTheSameSurfaceAcrossTheSeam() throws IOException {
    Random random = new Random(3);
    double[] latitudes = random.doubles(200, -88, 88).toArray();
    double[] longitudes = random.doubles(200, -180, 180).toArray();
    System.arraycopy(new double[] {-180, 180, 179.5, -0.2, 0, 0.2}, 0, longitudes, 0, 6);
    double[] truth = Columns.of(200, i -> surface(latitudes[i], longitudes[i]));
    for (int layout = 0; layout < 24; layout++) {
      int north = layout % 2 == 0 ? 1 : -1;
      int east = layout / 2 % 2 == 0 ? 1 : -1;
      double west = new double[] {0, -180, 21}[layout / 8];
      double[] ys = Columns.of(19, j -> north * (10.0 * j - 90));
      double[] xs = Columns.of(west < 0 ? 181 : 180, i -> east * ((west + 2 * i) % 360));
      Path grid =
          netcdf(
              ys,
              xs,
              layout / 4 % 2 == 0,
              (y, x) -> 100 * surface(y, x),
              z -> z.attribute("units", "cm"));
      assertArrayEquals(truth, sample(track(latitudes, longitudes), Field.GEOID, grid), 0.004);
    }
  }

  @Test
  public void aRegionalGridEndsAtItsEdgesAndAtFill() throws IOException {
    double[] xs = {178, 179, -180, -179};
    Path grid = netcdf(FEW, xs, true, (y, x) -> y == 3 ? NAN : y, z -> {});
    Track track =
        track(
            new double[] {1.5, 1.5, -0.1, 2.4, 2.6, NAN},
            new double[] {-179.5, -178, 179, 179, 179, 179});
    Track filled = new SideFiles().withGrid(track, Field.GEOID, grid.toString());
    assertArrayEquals(
        new double[] {1.5, NAN, NAN, 2, NAN, NAN}, filled.columns().scalars(Field.GEOID), 1e-9);
    assertTrue(filled.header().warnings().get(0).contains("no value for 3 of 5"));
  }

  @Test
  public void aStatedTopexEllipsoidIsConverted() throws IOException {
    Track equator = track(new double[] {0}, new double[] {1});
    Path named = netcdf(FEW, FEW, true, (y, x) -> 10, z -> z.attribute("ellipsoid", "TOPEX"));
    assertEquals(9.3, sample(equator, Field.MEAN_SEA_SURFACE, named)[0], 0.001);
    Path source = netcdf(FEW, FEW, true, (y, x) -> 10, z -> z.attribute("comment", "From TOPEX"));
    assertEquals(10, sample(equator, Field.MEAN_SEA_SURFACE, source)[0], 0.001);
  }

  @Test
  public void aMaskKeepsTheLakesAndIceThatItHasNoClassFor() throws IOException {
    Track track = track(new double[5], new double[] {0.4, 0, 0.6, 2, 9}, 3, 1, 0, 2, 3);
    Path binary = netcdf(FEW, FEW, true, (y, x) -> Math.min(x, 1), z -> {});
    assertArrayEquals(new double[] {0, 1, 3, 2, 3}, sample(track, Field.SURFACE_TYPE, binary), 0);
    Path classes =
        netcdf(
            FEW,
            FEW,
            true,
            (y, x) -> x,
            z ->
                z.attribute("flag_values", NcType.INT, 0, 1, 2, 3)
                    .attribute("flag_meanings", "ocean lake land floating_ice"));
    assertArrayEquals(new double[] {0, 0, 1, 3, 3}, sample(track, Field.SURFACE_TYPE, classes), 0);
  }

  @Test
  public void valuesOutsideTheValidRangeAreMissing() throws IOException {
    Track track = track(new double[3], new double[] {0, 1, 3});
    DoubleBinaryOperator heights = (y, x) -> x == 0 ? -131 : x == 3 ? 131 : 20;
    for (Consumer<NcWriter.Variable> limits :
        List.<Consumer<NcWriter.Variable>>of(
            z -> z.attribute("valid_range", NcType.INT, -120_000, 120_000),
            z -> z.attribute("valid_range", NcType.FLOAT, -120, 120),
            z ->
                z.attribute("valid_min", NcType.INT, -120_000)
                    .attribute("valid_max", NcType.INT, 20_000))) {
      Path grid = netcdf(FEW, FEW, true, heights, limits);
      assertArrayEquals(new double[] {NAN, 20, NAN}, sample(track, Field.GEOID, grid), 1e-9);
    }
  }

  @Test
  public void fillIsLandInAMaskOfWaterAndAGapInOneThatHasLand() throws IOException {
    Track track = track(new double[3], new double[] {0, 3, 9}, 0, 0, 0);
    Path water = netcdf(FEW, FEW, true, (y, x) -> x < 2 ? 0 : NAN, z -> {});
    assertArrayEquals(new double[] {0, 3, 0}, sample(track, Field.SURFACE_TYPE, water), 0);
    Path both = netcdf(FEW, FEW, true, (y, x) -> x < 2 ? 0 : y == 3 ? 1 : NAN, z -> {});
    try (GridFile file = new NetcdfGrid(NetcdfInputs.open(both), Field.SURFACE_TYPE)) {
      LandMask mask = new LandMask(file);
      assertEquals(
          List.of(false, true, false),
          List.of(
              mask.isGap(0, track.columns(), 0),
              mask.isGap(NAN, track.columns(), 1),
              mask.isGap(NAN, track.columns(), 2)));
    }
  }

  @Test
  public void aGridMappingThatContradictsTheWordsIsRefused() throws IOException {
    assertRefused(
        "both ellipsoids", Field.MEAN_SEA_SURFACE, Checks.agencyFile("faults", "topex_by_gdal.nc"));
  }

  @Test
  public void aGtxIsReadFromTheSouthAndBadGridsAreRefusedByName() throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(64).putDouble(50).putDouble(358).putDouble(1).putDouble(2);
    bytes.putInt(2).putInt(3).asFloatBuffer().put(new float[] {1, 2, -88.8888f, 5, 6, 7});
    Path gtx = Files.write(folder.newFile("a.gtx").toPath(), bytes.array());
    Track track = track(new double[] {50.25, 50}, new double[] {-1, 2});
    assertArrayEquals(new double[] {2.5, NAN}, sample(track, Field.GEOID, gtx), 1e-9);
    Files.write(gtx, Arrays.copyOf(bytes.array(), 72));
    assertArrayEquals(new double[] {2.5, NAN}, sample(track, Field.GEOID, gtx), 1e-9);
    assertRefused(
        "should have 64 bytes", Field.GEOID, Files.write(gtx, Arrays.copyOf(bytes.array(), 88)));
    assertRefused(
        "should have 64 bytes", Field.GEOID, Files.write(gtx, Arrays.copyOf(bytes.array(), 60)));
    assertRefused("neither", Field.GEOID, Files.writeString(gtx, "1 2 3"));
    Path large = netcdf(FEW, FEW, true, (y, x) -> 4000, z -> {});
    assertRefused("lack its units", Field.GEOID, large);
    assertRefused("flag_meanings", Field.SURFACE_TYPE, large);
  }

  private static void assertRefused(String words, Field field, Path grid) {
    Track track = track(new double[] {1}, new double[] {1});
    String message =
        assertThrows(AltimetryException.class, () -> sample(track, field, grid)).getMessage();
    assertTrue(message, message.startsWith(grid + ": ") && message.contains(words));
  }

  @Test
  public void singleValuesAreThoseOfWholeRowsInEveryChunking() throws IOException {
    int compared = 0;
    try (NcFile file = NetcdfInputs.open(Fixtures.copy("netcdf/traps.nc", folder))) {
      for (String name : file.names()) {
        for (NcVariable variable :
            file.findNumeric(name).filter(v -> v.shape().length > 1).stream().toList()) {
          double[] all = variable.doubles();
          long[] places = new Random(4).longs(50, 0, all.length).toArray();
          assertArrayEquals(
              name, Columns.of(50, i -> all[(int) places[i]]), variable.valuesAt(places), 0);
          compared++;
        }
      }
    }
    assertTrue(compared > 1);
  }
}
