package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** The command series, and the option stations, on passes whose heights are known. */
public class SeriesTest {
  private static final double START = 7.3e8;
  private static final double CYCLE = 27 * 86_400;

  /** In degrees of latitude: 332 m. */
  private static final double STEP = 0.003;

  /** Dry, wet, ionosphere and three tides; the ocean adds 0.8 m more. */
  private static final Map<Field, Double> INLAND =
      Map.of(
          Field.DRY_TROPOSPHERE, -2.3,
          Field.WET_TROPOSPHERE_MODEL, -0.2,
          Field.IONOSPHERE_GIM, -0.05,
          Field.SOLID_EARTH_TIDE, 0.1,
          Field.POLE_TIDE, 0.01,
          Field.LOAD_TIDE, 0.04);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  /** Records at 20 Hz going north along longitude 10 from the equator, over land. */
  private static Table pass(int cycle, IntToDoubleFunction height) {
    return Table.ofSize(100)
        .with(Field.TIME, Columns.of(100, i -> START + cycle * CYCLE + 0.05 * i))
        .with(Field.LATITUDE, Columns.of(100, i -> STEP * i))
        .with(Field.LONGITUDE, Columns.of(100, i -> 10))
        .with(Field.SURFACE_TYPE, Columns.of(100, i -> 3))
        .with(Field.QUALITY_FLAG, new double[100])
        .with(Field.SSH_UNCORRECTED, Columns.of(100, height));
  }

  private static Table corrected(Table pass) {
    Table table = pass.with(Field.OCEAN_TIDE, Columns.of(100, i -> 0.7));
    table = table.with(Field.DYNAMIC_ATMOSPHERE, Columns.of(100, i -> 0.1));
    for (Map.Entry<Field, Double> term : INLAND.entrySet()) {
      table = table.with(term.getKey(), Columns.of(100, i -> term.getValue()));
    }
    return table;
  }

  private Path write(String name, Table records) {
    return write(name, Mission.SENTINEL_3A, records, header -> header);
  }

  private Path write(String name, Mission mission, Table records, UnaryOperator<Header> change) {
    Header header =
        Header.of(Level.L2, Instrument.of(mission), EchoLayout.of(EchoLayout.Mode.SAR, 128, 1, 43));
    Products.write(
        LazyTrack.of(change.apply(header.withNote(Header.INPUT, name)), records),
        file(name),
        Progress.NONE);
    return file(name);
  }

  private static String box(
      String properties, double west, double south, double east, double north) {
    return Terminal.format(
        "{'type':'Feature','properties':{%s},'geometry':{'type':'Polygon','coordinates':"
            + "[[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s],[%2$s,%3$s]]]}}",
        properties, west, south, east, north);
  }

  /** A station from one record to another, which may be fractions. */
  private static String river(String name, double from, double to) {
    return box("'name':'" + name + "'", 9, from * STEP, 11, to * STEP);
  }

  private Path stations(String... features) throws IOException {
    String json = "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    return Files.writeString(file("stations.geojson"), json.replace('\'', '"'));
  }

  private Run series(Object... parts) {
    Stream<Object> rest = Stream.of("--stations", file("stations.geojson"), "-o", file("out.csv"));
    return Run.of(Stream.of(Stream.of("series"), Stream.of(parts), rest).flatMap(s -> s).toArray());
  }

  private List<String> column(String name) throws IOException {
    List<String> lines = Files.readAllLines(file("out.csv"));
    int index = List.of(lines.get(0).split(",")).indexOf(name);
    return lines.stream()
        .skip(1)
        .map(line -> line.split(",", -1)[index].replace("\"", ""))
        .toList();
  }

  private void assertColumn(String name, double tolerance, double... expected) throws IOException {
    assertArrayEquals(
        name,
        expected,
        column(name).stream()
            .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
            .toArray(),
        tolerance);
  }

  private static Path shared(String name) {
    return SharedData.file("sentinel3/" + name);
  }

  @Test
  public void eachStationAndOverpassHasOneRowHoweverTheInputsAreCut() throws IOException {
    stations(river("lake", 19.5, 59.5), river("=river", 69.5, 72.5), river("far", 200, 210));
    Table first = pass(0, i -> i < 65 ? 50 : 20);
    write("c.nc", first.slice(0, 35));
    write("b.nc", first.slice(30, 100));
    write("a.nc", Table.join(List.of(pass(1, i -> 51), pass(2, i -> 52))));
    Run run =
        series(
            folder.getRoot().toPath(), file("b.nc"), "--corrections none --plot", file("plot.png"));
    assertEquals(run.err(), 0, run.status());
    assertEquals(
        List.of("lake", "lake", "lake", "'=river", "'=river", "'=river"), column("station"));
    assertColumn("height", 0, 50, 51, 52, 20, 51, 52);
    assertColumn("count", 0, 40, 40, 40, 3, 3, 3);
    assertColumn("records", 0, 40, 40, 40, 3, 3, 3);
    assertEquals("2023-02-18T01:46:41.975000Z", column("time").get(0));
    assertEquals("c.nc b.nc", column("input").get(0));
    run.assertWarnedOnce("passes over: far");
    assertEquals(Figure.WIDTH, ImageIO.read(file("plot.png").toFile()).getWidth());
  }

  @Test
  public void satellitesInTandemAreTwoOverpassesAndTwoVersionsAreOne() throws IOException {
    stations(river("lake", 19.5, 59.5));
    Path old = write("old.nc", pass(0, i -> 49));
    Path better =
        write(
            "new.nc",
            Mission.SENTINEL_3A,
            corrected(pass(0, i -> 50)),
            h -> h.withNote(Header.BASELINE, "006"));
    Path twin = write("twin.nc", Mission.SENTINEL_3B, corrected(pass(0, i -> 50.1)), h -> h);
    series(old, better, twin).assertWarnedOnce("several versions");
    assertEquals(List.of("new.nc", "twin.nc"), column("input"));
    assertColumn("height", 1e-9, 52.4, 52.5);
  }

  @Test
  public void aRiverHasOneSetOfCorrectionsWhateverTheMaskCallsEachRecord() throws IOException {
    Table estuary =
        corrected(pass(0, i -> 5)).with(Field.SURFACE_TYPE, Columns.of(100, i -> i < 50 ? 0 : 3));
    stations(
        river("mostly land", 44.5, 59.5),
        river("mostly sea", 39.5, 54.5),
        box("'name':'told','corrections':'inland'", 9, 0.03, 11, 0.06));
    series(write("a.nc", estuary));
    assertEquals(List.of("inland", "ocean", "inland"), column("corrections"));
    assertColumn("height", 1e-9, 7.4, 6.6, 7.4);
    assertColumn("height_uncorrected", 1e-9, 5, 5, 5);
    assertEquals(List.of("15", "10"), column("count").subList(0, 2));
    assertTrue(column("correction_terms").get(1).contains("ocean_tide"));
    assertFalse(column("correction_terms").get(0).contains("ocean_tide"));
    series(file("a.nc"), "--corrections none");
    assertColumn("height", 1e-9, 5, 5, 7.4);
  }

  @Test
  public void aRiverThatTheMaskCallsSeaIsKnownByItsHeightOrItsEditing() throws IOException {
    Table coast =
        corrected(pass(0, i -> i < 50 ? 20 : 1))
            .with(Field.SURFACE_TYPE, new double[100])
            .with(Field.GEOID, new double[100])
            .with(Field.SWH, Columns.of(100, i -> i < 70 ? 0 : 14));
    stations(river("high", 10, 20), river("sea", 55, 65), river("rough", 80, 90));
    series(write("a.nc", coast));
    assertEquals(List.of("inland", "ocean", "inland"), column("corrections"));
    assertColumn("height", 1e-9, 22.4, 2.6, 3.4);
  }

  /** Each canal is 400 m long, so its mean range is 9 mm more than that of its middle. */
  @Test
  public void focusedCanalsAreWithinACentimetreAndWhatLiesBetweenThemHasNoLevel()
      throws IOException {
    String canal =
        "{'type':'Feature','properties':{'radius':%d},'geometry':{'type':'Point','coordinates':[%s]}}";
    String first = canal.formatted(15, "328.9887727,34.7031822");
    String last = canal.formatted(20, "328.9878388,34.7063344");
    Run.process(
        shared("coherent/canals/measurement_l1a.nc"),
        file("l2.nc"),
        "--chain ffsar --posting-rate 640 --retracker ptr --stations",
        stations(first, last));
    stations(first, canal.formatted(10, "328.9883447,34.7046270"), last);
    series(file("l2.nc"), "--corrections none").assertWarnedOnce("passes over: station 2");
    assertColumn("height", 0.01, 22.7907, 24.4907);
  }

  @Test
  public void aHeightWithoutCorrectionsStaysOutOfTheColumnOfCorrectedOnes() throws IOException {
    stations(river("lake", 19.5, 59.5));
    series(write("a.nc", corrected(pass(0, i -> 50))), write("b.nc", pass(1, i -> 50)))
        .assertWarnedOnce("no_corrections");
    assertColumn("height", 1e-9, 52.4, Double.NaN);
    assertColumn("height_uncorrected", 1e-9, 50, 50);
    assertEquals(List.of("0", "1"), column("quality"));
    assertEquals(0, series(file("b.nc"), "--plot", file("plot.png")).status());
    assertColumn("height", 0, Double.NaN);
  }

  @Test
  public void theGeoidsSlopeIsNoErrorAndTheDatumIsAlwaysWgs84() throws IOException {
    stations(river("lake", -1, 100));
    Table lake = pass(0, i -> 50 + 0.02 * i).with(Field.GEOID, Columns.of(100, i -> 30 + 0.02 * i));
    series(
        write(
            "a.nc",
            Mission.SENTINEL_3A,
            Ellipsoids.toTopex(lake),
            h -> h.with(Fact.ELLIPSOID, L2Options.Ellipsoid.TOPEX)),
        "--corrections none");
    assertColumn("height", 1e-4, 50.99);
    assertColumn("height_above_geoid", 1e-4, 20);
    assertColumn("height_uncertainty", 0.005, 0.005);
  }

  @Test
  public void aRiverBetweenTwoRecordsTakesTheNearerAndSaysSo() throws IOException {
    stations(river("canal", 30.7, 30.8), river("flagged", 39.5, 40.5));
    Table pass = pass(0, i -> i).with(Field.QUALITY_FLAG, Columns.of(100, i -> i == 40 ? 32 : 0));
    Run.ok(
        "process", write("a.nc", pass), "--stations", file("stations.geojson"), "-o", file("b.nc"));
    assertArrayEquals(
        new double[] {30, 31, 40}, Run.read(file("b.nc")).scalars(Field.SSH_UNCORRECTED), 0);
    Run run = series(file("b.nc"), "--corrections none");
    run.assertWarnedOnce("between two records");
    assertEquals(List.of("outside"), column("quality_reasons"));
    run.assertWarnedOnce("without a good record");
    assertColumn("height", 0, 31);
    assertColumn("distance", 0.3, 66.3);
    assertColumn("height_uncertainty", 1e-3, 0.1);
  }

  @Test
  public void aBadInputIsNamedAndTheRestAreWritten() throws IOException {
    stations(river("lake", 19.5, 59.5));
    Path broken = Files.writeString(file("broken.nc"), "no product");
    series(broken).assertRefused("broken.nc");
    series(Run.SENTINEL_3).assertRefused("sentinel3_sea", "retrack");
    assertFalse(Files.exists(file("out.csv")));
    Run run = series(broken, write("a.nc", pass(0, i -> 50)), "--corrections none");
    assertEquals(Main.FAILURE, run.status());
    assertTrue(run.err(), run.err().contains("broken.nc"));
    assertColumn("height", 0, 50);
  }

  @Test
  public void stationsChooseRecordsAndChangeNoValue() throws IOException {
    for (String chain : List.of("--chain sar", "--chain rdsar")) {
      Table all = Run.process(Run.SENTINEL_3, file("all.nc"), chain);
      int middle = all.size() / 2;
      Path gauge =
          stations(
              Terminal.format(
                  "{'type':'Feature','properties':{'radius':800},'geometry':{'type':'Point','coordinates':[%s,%s]}}",
                  all.get(Field.LONGITUDE, middle), all.get(Field.LATITUDE, middle)));
      Run.assertSameEstimates(
          all.slice(middle - 2, middle + 3),
          Run.process(Run.SENTINEL_3, file("cut.nc"), chain, "--stations", gauge));
    }
    Run.of(
            "process",
            Run.SENTINEL_3,
            "--stations",
            stations(river("far", 0, 1)),
            "-o",
            file("x.nc"))
        .assertRefused("no record", "stations");
  }

  @Test
  public void aLakeIsAtTheAgencysOwnHeight() throws IOException {
    Path product = shared("l2_hydrology/standard_measurement.nc");
    stations(box("'name':'lake'", -142.95, 62.168, -142.8, 62.192));
    series(product);
    try (NcFile agency = NetcdfInputs.open(product)) {
      double[] heights =
          Arrays.copyOfRange(agency.variable("elevation_ocog_20_ku").doubles(), 6055, 6064);
      assertColumn("height", 0.01, Robust.median(heights));
    }
    assertEquals(List.of("agency_ocog"), column("retracker"));
    assertEquals(List.of("inland"), column("corrections"));
    series(product, "--agency-retracker ocean");
    assertEquals(List.of("agency_ocean"), column("retracker"));
  }

  @Test
  public void aUsersCutOfManyOverpassesGivesARowForEach() throws IOException {
    Path product = shared("coastal_l2/enhanced_subset.nc");
    stations(box("'name':'bay'", 113, 21, 115, 23));
    series(product);
    Table cut = Run.read(product);
    assertColumn(
        "height_uncorrected",
        1e-4,
        IntStream.range(0, cut.size())
            .mapToDouble(i -> cut.get(Field.ALTITUDE, i) - cut.get(Field.PRODUCT_RANGE, i))
            .filter(Double::isFinite)
            .toArray());
    assertTrue(column("height").size() > 40);
  }
}
