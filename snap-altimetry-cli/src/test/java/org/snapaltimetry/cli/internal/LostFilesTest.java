package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** No command costs the user a file. */
public class LostFilesTest {
  private static final String QUICK = "--chain rdsar";
  private static final String SIMULATE = "simulate --bursts 12 --scatterers 2000";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path sea;
  private Path stations;

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  @Before
  public void makeASeaAndAStationOnIt() throws IOException {
    sea = folder.newFolder("f").toPath().resolve("sea.nc");
    Table records = Run.process(Run.CRYOSAT, sea, QUICK);
    stations =
        Files.writeString(
            file("stations.geojson"),
            """
            {"type": "Feature", "properties": {"name": "gauge", "radius": 9000},
             "geometry": {"type": "Point", "coordinates": [%s, %s]}}"""
                .formatted(records.get(Field.LONGITUDE, 0), records.get(Field.LATITUDE, 0)));
  }

  /** A copy, under a name, of the first file with that extension in a folder of the test data. */
  private Path copy(String data, String name) throws IOException {
    Path source = SharedData.file(data);
    String extension = name.substring(name.indexOf('.'));
    try (Stream<Path> files = Files.walk(source)) {
      return Files.write(
          file(name),
          Files.readAllBytes(
              files
                  .filter(path -> path.toString().endsWith(extension))
                  .sorted()
                  .findFirst()
                  .orElseThrow()));
    }
  }

  private static void assertKept(Path kept, String cause, Object... command) throws IOException {
    byte[] before = Files.readAllBytes(kept);
    Run.of(command).assertRefused(cause);
    assertArrayEquals(before, Files.readAllBytes(kept));
  }

  /** Commands that lack only the name of a file with that extension. */
  private Map<List<Object>, String> writers() {
    return Map.of(
        List.of("process", sea, "-o"), ".nc",
        List.of("process", sea, "--output"), ".csv",
        List.of("l1b", Run.CRYOSAT, QUICK, "-o"), ".nc",
        List.of("process", sea, "-o", file("l2.nc"), "--plot"), ".png",
        List.of("compare", sea, sea, "--plot"), ".png",
        List.of("series", sea, "--stations", stations, "-o"), ".csv",
        List.of("series", sea, "--stations", stations, "-o", file("lv.csv"), "--plot"), ".png",
        List.of(SIMULATE, "-o"), ".nc",
        List.of(SIMULATE, "--output"), ".DBL");
  }

  private static Object[] with(List<Object> command, Object... more) {
    return Stream.concat(command.stream(), Stream.of(more)).toArray();
  }

  @Test
  public void estimatesDoNotReplaceEchoesNorASeriesItsAnnotatedTable() throws IOException {
    Path echoes = folder.getRoot().toPath().resolve("echoes.nc");
    Run.ok("l1b", Run.CRYOSAT, "--chain rdsar -o", echoes);
    Run.of("process", Run.CRYOSAT, "--chain rdsar -o", echoes)
        .assertRefused("echoes", "--overwrite");
    Path l2 = echoes.resolveSibling("l2.nc");
    Overpass overpass =
        Overpass.around(Run.process(echoes, l2), IntStream.of(5), 2000, echoes.getParent());
    assertEquals(0, overpass.series(l2).status());
    Files.writeString(overpass.table(), "my_gauge," + Files.readString(overpass.table()));
    overpass.series(l2).assertRefused("--overwrite");
  }

  @Test
  public void everyCommandReplacesItsOwnOutputAndAUsersFileOnlyWithConsent() throws IOException {
    for (Map.Entry<List<Object>, String> writer : writers().entrySet()) {
      Path target = Files.writeString(file("mine" + writer.getValue()), "date,level\n");
      assertKept(target, "--overwrite", with(writer.getKey(), target));
      Run.ok(with(writer.getKey(), target, "--overwrite"));
      assertTrue(Files.size(target) > 100);
      Run.ok(with(writer.getKey(), target));
    }
  }

  @Test
  public void ourOutputOfAnotherKindIsKept() throws IOException {
    Run.ok("series", sea, "--stations", stations, "-o", file("levels.csv"));
    assertKept(file("levels.csv"), "water levels", "process", sea, "-o", file("levels.csv"));
    Path table = file("records.csv");
    Run.ok("process", sea, "-o", table);
    assertKept(table, "table of records", "series", sea, "--stations", stations, "-o", table);
    assertKept(sea, "netCDF product", SIMULATE, "-o", sea);
  }

  @Test
  public void aPictureBesideTheSeriesIsKept() throws IOException {
    ImageIO.write(
        new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), "png", file("lv.png").toFile());
    assertKept(
        file("lv.png"),
        "lv.png",
        "series",
        sea,
        "--stations",
        stations,
        "-o",
        file("lv.csv"),
        "--plot");
    assertFalse(Files.exists(file("lv.csv")));
  }

  @Test
  public void anAgencysProductIsKeptWhateverTheUserSays() throws IOException {
    Path burst = copy("cryosat2/sar_ocean", "x.DBL");
    assertKept(burst, "agency's product", SIMULATE, "--overwrite -o", burst);
    Path l2 = copy("sentinel3/l2_g61", "x.nc");
    assertKept(l2, "agency's product", SIMULATE, "--overwrite -o", l2);
    assertKept(l2, "agency's product", "process", sea, "--overwrite -o", l2);
  }

  @Test
  public void aRadsFileOrCalibrationFileIsKept() throws IOException {
    Path pass = copy("rads", "pass.nc");
    assertKept(pass, "--overwrite", "process", sea, "-o", pass);
    Path cal = copy("cryosat2/calibration", "cal.nc");
    assertKept(cal, "--overwrite", "process", sea, "-o", cal);
    Path link = Files.createSymbolicLink(file("link.DBL"), cal);
    assertKept(cal, "an input", SIMULATE, "--overwrite --cal-file", cal, "-o", link);
  }

  @Test
  public void whatARunReadsByWayOfAFolderOrAListIsKept() throws IOException {
    assertKept(
        sea,
        "an input",
        "process",
        Run.CRYOSAT,
        "--corrections-file",
        file("f"),
        "--overwrite -o",
        sea);
    Path list = Files.writeString(file("list.csv"), sea + "\n");
    Path listed = Path.of("@" + list);
    assertKept(list, "an input", "series", listed, "--stations", stations, "--overwrite -o", list);
    Path link = Files.createSymbolicLink(file("link.csv"), sea);
    assertKept(
        sea, "an input", "series", file("f"), "--stations", stations, "--overwrite -o", link);
  }

  @Test
  public void aPlotNeverTakesThePlaceOfTheOutput() throws IOException {
    Path output = file("out.nc");
    Path link = Files.createSymbolicLink(file("out.png"), output);
    Run.of("process", sea, "-o", output, "--overwrite --plot", link).assertRefused(link);
    Run.ok("process", sea, "-o", output);
    assertKept(output, "another output", "process", sea, "-o", output, "--overwrite --plot", link);
  }

  @Test
  public void anAddressIsNeverTakenForALocalFolder() {
    for (String command : List.of("batch", "rads")) {
      Run.of(command, sea, "-o hdfs:///l2").assertRefused("hdfs:///l2", "only local files");
    }
    assertFalse(Files.exists(Path.of("hdfs:")));
    Run.ok("process", sea.toUri().toString(), "-o", file("copy.nc").toUri().toString());
    Run.assertSameEstimates(Run.read(sea), Run.read(file("copy.nc")));
  }
}
