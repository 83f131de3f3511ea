package org.snapaltimetry.nbm;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.options.Region;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;

/** SNAP's own operators on a real pass with land gaps. Expected values come from its records. */
public class StockOperatorsTest {
  @ClassRule public static final TemporaryFolder FOLDER = new TemporaryFolder();

  private static final Path GRAPHS = Path.of("..", "graphs").toAbsolutePath();
  private static final Region MEDITERRANEAN = new Region(0, 30, 30, 46);
  private static final String POLYGON = "POLYGON((0 30, 30 30, 30 46, 0 46, 0 30))";

  private static Gpt gpt;
  private static Path pass;
  private static Table records;

  @BeforeClass
  public static void install() throws IOException {
    pass = SharedData.file("sentinel3/l2_standard/S3A_20230502_BC005.02_standard_measurement.nc");
    gpt = new Gpt(FOLDER.getRoot().toPath());
    try (Track track = Products.open(pass)) {
      records = SeaLevel.finished(track).records(0, track.size());
    }
  }

  @Test
  public void selectIsExactAndSubsetAndReadWithinARecord() throws Exception {
    int[] inside = rows(i -> MEDITERRANEAN.contains(latitude(i), longitude(i)));
    double[] times = records.select(inside).scalars(Field.TIME);
    gpt.run(Chain.read(pass).then("Subset", "geoRegion", POLYGON).write(file("subset.nc")));
    assertEquals(inside.length, read(file("subset.nc")).size(), 2);
    gpt.run(
        Chain.read(pass, "useAdvancedOptions", "true", "geometryRegion", POLYGON)
            .write(file("read.nc")));
    assertEquals(inside.length, read(file("read.nc")).size(), 2);
    gpt.run(
        Chain.read(pass)
            .then(Step.SELECTION, "region", "0,30,30,46", "stopTime", "2023-05-02T20:38:00")
            .write(file("select.nc")));
    double stop =
        Duration.between(
                Instant.parse("2000-01-01T00:00:00Z"), Instant.parse("2023-05-02T20:38:00Z"))
            .toSeconds();
    assertTrue(stop < times[times.length - 1]);
    assertArrayEquals(
        Arrays.stream(times).filter(time -> time <= stop).toArray(),
        read(file("select.nc")).scalars(Field.TIME),
        0);
  }

  @Test
  public void aMessageHasItsCauseFirstAndTheNameLast() throws Exception {
    String log =
        gpt.fail(
            Chain.read(pass).then(Step.SELECTION, "region", "15,-5,35,5").write(file("none.nc")));
    assertTrue(log, log.matches("(?s).*\\] no record lies[^\\n]* \\(S3A_SR_2_WAT\\w+\\)\\s.*"));
  }

  @Test
  public void pixExServesABuoyWithTheRecordsTimeAlsoAfterSubsetAndDimap() throws Exception {
    gpt.run(Chain.read(pass).then("Subset", "region", "0,8000,2,2000").write(file("part.dim")));
    assertTrue(Files.readString(file("part.dim")).contains("<INDEX_NAME>lake_or_enclosed_sea<"));
    // A degree east is 83 km here.
    String buoys = buoy("on", 0) + buoy("beside", 57 / 83e3) + buoy("far", 1500 / 83e3);
    gpt.run(
        new Chain()
            .then(
                "PixEx",
                "sourceProductPaths",
                pass + "," + file("part.dim"),
                "coordinates",
                buoys,
                "outputDir",
                file("pixex").toString())
            .save(file("pixex")));
    List<Map<String, String>> rows = new ArrayList<>();
    try (DirectoryStream<Path> tables = Files.newDirectoryStream(file("pixex"), "*measurements*")) {
      for (Path table : tables) {
        rows.addAll(table(table, "\t"));
      }
    }
    assertEquals(
        List.of("on", "beside", "on", "beside"),
        rows.stream().map(row -> row.get("Name")).toList());
    for (Map<String, String> row : rows) {
      assertEquals("20:16:15", row.get("Time(HH_mm_ss)"));
      assertEquals(records.get(Field.SWH, 9000), Double.parseDouble(row.get("swh")), 1e-6);
    }
  }

  @Test
  public void mosaicFillsEveryCellThatTheTrackCrosses() throws Exception {
    gpt.run(mosaic().write(file("mosaic.dim")), "-Dsnap.altimetry.footprintRadius=8000");
    double[] cells = image("mosaic.data/lat.img");
    for (int i : rows(i -> MEDITERRANEAN.contains(latitude(i), longitude(i)))) {
      int cell = 300 * (int) (460.5 - latitude(i) * 10) + (int) (longitude(i) * 10 + 0.5);
      assertEquals(latitude(i), cells[cell], 0.13);
    }
    assertEquals(0, cells[0], 0);
  }

  @Test
  public void reprojectAndCollocateShowTheTrack() throws Exception {
    gpt.run(
        Chain.read(pass)
            .then(Step.SELECTION, "footprintRadius", "20000")
            .then("Subset", "sourceBands", "swh")
            .then(
                "Reproject",
                "crs",
                "EPSG:4326",
                "includeTiePointGrids",
                "false",
                "referencePixelX",
                "0",
                "referencePixelY",
                "0",
                "easting",
                "-180",
                "northing",
                "90",
                "pixelSizeX",
                "0.25",
                "pixelSizeY",
                "0.25",
                "width",
                "1440",
                "height",
                "720")
            .write(file("grid.dim")));
    double[] grid = image("grid.data/swh.img");
    double[] heights = records.scalars(Field.SWH);
    for (int i : rows(StockOperatorsTest::isGood)) {
      // A cell's diagonal is 120 records long at most.
      double shown = grid[quarterDegreeCell(i)];
      assertTrue(
          Arrays.stream(heights, Math.max(0, i - 120), Math.min(heights.length, i + 121))
              .anyMatch(height -> Double.compare(height, shown) == 0));
    }

    gpt.run(
        Chain.read(pass).then(Step.SELECTION, "region", "-180,0,180,90").write(file("north.nc")));
    gpt.run(
        GRAPHS + "/passes-to-grid.xml",
        "-Pgrid=grid.dim",
        "-Pinput=north.nc",
        "-Pinput2=" + pass,
        "-Poutput=map.dim");
    double[] map = image("map.data/swh.img");
    for (int sign : new int[] {-1, 1}) {
      double[] errors =
          Arrays.stream(rows(i -> isGood(i) && sign * latitude(i) > 0))
              .mapToDouble(i -> Math.abs(map[quarterDegreeCell(i)] - records.get(Field.SWH, i)))
              .sorted()
              .toArray();
      // NaN sorts last. Single records scatter by some decimetres about their average.
      assertTrue(errors[errors.length * 3 / 4] < 1);
    }
    assertTrue(IntStream.range(0, map.length).filter(i -> !Double.isNaN(map[i])).count() < 2000);
  }

  @Test
  public void aUsersBandIsAveragedAndStored() throws Exception {
    gpt.run(
        Chain.read(pass)
            .compute("adt", "ssh - geoid")
            .merge()
            .then(Step.AVERAGE)
            .write(file("adt.dim")));
    gpt.run(Chain.read(file("adt.dim")).write(file("adt.nc")));
    Table averages = read(file("adt.nc"));
    double[] adt = averages.scalars(new Column("adt", "m", "Mine"));
    double[] errors =
        IntStream.range(0, adt.length)
            .filter(i -> averages.get(Field.QUALITY_FLAG, i) == 0)
            .mapToDouble(
                i -> Math.abs(adt[i] - averages.get(Field.SSH, i) + averages.get(Field.GEOID, i)))
            .sorted()
            .toArray();
    assertTrue(errors.length > 500);
    assertEquals(0, errors[errors.length / 2], 0.01);
  }

  @Test
  public void aModelsGridIsSampledAndWrittenBesideOurValues() throws Exception {
    gpt.run(
        mosaic().compute("swh", "(460.5 - Y) / 200 + (X - 0.5) / 1000").write(file("model.dim")));
    gpt.run(
        GRAPHS + "/model-along-track.xml",
        "-Pinput=" + pass,
        "-Pmodel=model.dim",
        "-Poutput=table.csv");
    List<Map<String, String>> rows = table(file("table.csv"), ",");
    assertEquals(records.size(), rows.size());
    Region inner = new Region(1, 31, 29, 45);
    for (int i : rows(i -> isGood(i) && inner.contains(latitude(i), longitude(i)))) {
      assertEquals(records.get(Field.SWH, i), Double.parseDouble(rows.get(i).get("swh")), 0);
      assertEquals(
          latitude(i) / 20 + longitude(i) / 100,
          Double.parseDouble(rows.get(i).get("swh_S")),
          1e-5);
    }
    assertEquals("0.0", rows.get(0).get("collocationFlags"));
  }

  @Test
  public void theFirstColumnCountsEachRecordOnce() throws Exception {
    int good = rows(StockOperatorsTest::isGood).length;
    gpt.run(GRAPHS + "/passes-to-bins.xml", "-Pinput=" + pass, "-Poutput=bins.dim");
    IntBuffer counts =
        ByteBuffer.wrap(Files.readAllBytes(file("bins.data/num_obs.img"))).asIntBuffer();
    assertEquals(
        good, IntStream.range(0, counts.limit()).map(i -> Math.max(0, counts.get(i))).sum());
    String band =
        "<bandConfiguration><sourceBandName>swh</sourceBandName><validPixelExpression>"
            + "X &lt; 1 and quality_flag == 0</validPixelExpression></bandConfiguration>";
    gpt.run(
        new Chain()
            .then(
                "StatisticsOp",
                "sourceProductPaths",
                pass.toString(),
                "bandConfigurations",
                band,
                "outputAsciiFile",
                file("statistics.txt").toString())
            .save(file("statistics")));
    String statistics = Files.readString(file("statistics.txt"));
    assertTrue(statistics, List.of(statistics.split("\\s+")).contains(String.valueOf(good)));
  }

  /** The latitudes of the records, in cells of 0.1 degree, the first centred on 46 N, 0 E. */
  private static Chain mosaic() {
    return Chain.read(pass)
        .then(
            "Mosaic",
            "variables",
            "<variable><name>lat</name><expression>latitude</expression></variable>",
            "westBound",
            "0",
            "eastBound",
            "30",
            "southBound",
            "30",
            "northBound",
            "46",
            "pixelSizeX",
            "0.1",
            "pixelSizeY",
            "0.1");
  }

  private static String buoy(String name, double east) {
    return "<coordinate><name>%s</name><latitude>%s</latitude><longitude>%s</longitude></coordinate>"
        .formatted(name, latitude(9000), longitude(9000) + east);
  }

  private static int quarterDegreeCell(int record) {
    return 1440 * (int) ((90 - latitude(record)) * 4) + (int) ((longitude(record) + 180) * 4);
  }

  private static boolean isGood(int record) {
    return records.get(Field.QUALITY_FLAG, record) == 0
        && !Double.isNaN(records.get(Field.SWH, record));
  }

  private static double latitude(int record) {
    return records.get(Field.LATITUDE, record);
  }

  private static double longitude(int record) {
    return records.get(Field.LONGITUDE, record);
  }

  private static int[] rows(IntPredicate wanted) {
    int[] rows = IntStream.range(0, records.size()).filter(wanted).toArray();
    assertTrue(rows.length > 0);
    return rows;
  }

  private static Path file(String name) {
    return FOLDER.getRoot().toPath().resolve(name);
  }

  private static Table read(Path file) {
    try (Track track = Products.open(file)) {
      Table table = track.records(0, track.size());
      table.extras().forEach(table::scalars);
      return table;
    }
  }

  /** A band of BEAM-DIMAP, in float32 or float64. */
  private static double[] image(String name) throws IOException {
    boolean wide = Files.readString(file(name.replace(".img", ".hdr"))).contains("data type = 5");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file(name)));
    double[] values = new double[bytes.remaining() / (wide ? Double.BYTES : Float.BYTES)];
    Arrays.setAll(values, i -> wide ? bytes.getDouble() : bytes.getFloat());
    return values;
  }

  /** Each row by its column names. */
  private static List<Map<String, String>> table(Path file, String separator) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(separator, -1))
            .toList();
    String[] names = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, names.length)
                    .boxed()
                    .collect(
                        Collectors.toMap(i -> names[i], i -> cells[i], (first, second) -> first)))
        .toList();
  }
}
