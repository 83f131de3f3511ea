package org.snapaltimetry.io.internal.station;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.station.Station;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.io.internal.common.CsvText;

/** GeoJSON as people save it, judged by which places its stations hold. */
public class StationFileTest {
  private static final String SQUARE = "[[10,50],[11,50],[11,51],[10,51],[10,50]]";
  private static final String POLYGON = "{'type':'Polygon','coordinates':[" + SQUARE + "]}";
  private static final String POINT = "{'type':'Point','coordinates':[10,60,3.5]}";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static Stations parse(String json) {
    try {
      return StationFile.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String feature(String properties, String geometry) {
    return "{'geometry':" + geometry + ",'properties':" + properties + ",'type':'Feature'}";
  }

  private static String collection(String... features) {
    return "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
  }

  private static Stations polygon(String rings) {
    return parse("{'coordinates':[" + rings + "],'type':'Polygon'}");
  }

  private static boolean holds(Stations stations, double longitude, double latitude) {
    return stations
        .records(
            Table.ofSize(1)
                .with(Field.LONGITUDE, new double[] {longitude})
                .with(Field.LATITUDE, new double[] {latitude}))
        .get(0);
  }

  private static void assertRefused(String json, String... words) {
    String message = assertThrows(AltimetryException.class, () -> parse(json)).getMessage();
    Stream.of(words).forEach(word -> assertTrue(message, message.contains(word)));
  }

  @Test
  public void everyWrappingOfAPolygonGivesTheSameStation() {
    String qgis =
        "{'type':'FeatureCollection','name':'layer','crs':{'type':'name','properties':"
            + "{'name':'urn:ogc:def:crs:OGC:1.3:CRS84'}},'bbox':[10,50,11,51],'features':["
            + feature(
                "{'fid':1,'radius':null,'tags':{'a':[1]}}",
                "{'type':'MultiPolygon','coordinates':[[[[10,50,0],[10,51,0],[11,51,0],[11,50,0]]]]}")
            + "]}";
    for (String json :
        List.of(
            POLYGON,
            feature("null", POLYGON),
            collection(feature("{}", POLYGON)),
            feature("{}", "{'type':'GeometryCollection','geometries':[" + POLYGON + "]}"),
            "\u001e" + feature("{}", POLYGON) + "\n",
            qgis)) {
      Stations stations = parse(json);
      assertEquals(json, 1, stations.list().size());
      assertEquals(List.of(), stations.warnings());
      assertTrue(json, holds(stations, 10.5, 50.5) && holds(stations, 370.5, 50.5));
      assertFalse(json, holds(stations, 11.01, 50.5));
    }
  }

  @Test
  public void anIslandIsNoPartOfItsLake() {
    Stations lake = polygon(SQUARE + ",[[10.4,50.4],[10.6,50.4],[10.6,50.6],[10.4,50.6]]");
    assertFalse(holds(lake, 10.5, 50.5));
    assertTrue(holds(lake, 10.3, 50.5));
  }

  /** At 60 degrees, one of latitude is 111412 m on WGS84 and one of longitude 55800 m. */
  @Test
  public void aRadiusIsInMetresOnTheEllipsoid() {
    for (String radius : List.of("5000", "5e3", "5000.000", "'5000'", "'5 km'", "'5000.0m'")) {
      Stations gauge = parse(feature("{'Radius':" + radius + "}", POINT));
      assertTrue(holds(gauge, 10, 60 + 4998 / 111_412.0) && holds(gauge, 10 - 4998 / 55_800.0, 60));
      assertFalse(
          holds(gauge, 10, 60 + 5002 / 111_412.0) || holds(gauge, 10 - 5002 / 55_800.0, 60));
    }
    Stations two =
        parse(feature("{'radius':100}", "{'type':'MultiPoint','coordinates':[[1,2],[180,4]]}"));
    assertTrue(holds(two, 1, 2) && holds(two, -179.9995, 4) && holds(two, 179.9995, 4));
  }

  @Test
  public void longitude180IsCrossedInAnyOfTheUsualWays() {
    for (Stations stations :
        List.of(
            polygon("[[179,0],[181,0],[181,1],[179,1]]"),
            polygon("[[-181,0],[-179,0],[-179,1],[-181,1]]"),
            polygon("[[179,0],[-179,0],[-179,1],[179,1]]"),
            polygon("[[179,0],[180,0],[-180,0],[-179,0],[-179,1],[-180,1],[180,1],[179,1]]"),
            parse(
                "{'type':'MultiPolygon','coordinates':[[[[179,0],[180,0],[180,1],[179,1]]],"
                    + "[[[-180,0],[-179,0],[-179,1],[-180,1]]]]}"))) {
      assertTrue(holds(stations, 179.5, 0.5) && holds(stations, -179.5, 0.5));
      assertFalse(holds(stations, 0, 0.5) || holds(stations, -178.9, 0.5));
    }
    Stations band = polygon("[[-180,70],[180,70],[180,90],[-180,90]]");
    assertTrue(holds(band, 0, 80) && holds(band, -179, 80) && !holds(band, 0, 69));
  }

  @Test
  public void aBowTieKeepsBothHalves() {
    Stations tie = polygon("[[0,0],[2,2],[2,0],[0,2],[0,0]]");
    assertTrue(holds(tie, 0.2, 1) && holds(tie, 1.8, 1) && !holds(tie, 1, 0.2));
    assertTrue(tie.warnings().get(0).contains("repaired"));
  }

  @Test
  public void everyStationGetsANameOfItsOwn() {
    Stations stations =
        parse(
            collection(
                feature("{'NAME':'Lake','corrections':'Inland'}", POLYGON),
                feature("{'name':'Lake'}", POLYGON),
                feature("{'name':'Lake (2)'}", POLYGON),
                feature("{'name':'gone'}", "null"),
                feature("{'name':12345678901234567890}", POLYGON),
                feature("{'name':' '}", POLYGON),
                "{'type':'Feature','id':'way/7','geometry':" + POLYGON + "}",
                feature("{'name':'void'}", "{'type':'Polygon','coordinates':[]}")));
    assertEquals(
        List.of("Lake", "Lake (3)", "Lake (2)", "12345678901234567890", "station 6", "way/7"),
        stations.list().stream().map(Station::name).toList());
    assertEquals(SeriesOptions.Corrections.INLAND, stations.list().get(0).corrections());
    assertTrue(stations.warnings().toString().matches(".*gone, void.*Lake \\(3\\).*"));
  }

  @Test
  public void aNameIsUnicodeOrRefused() throws IOException {
    String json = feature("{'name':'Байкал'}", POLYGON).replace('\'', '"');
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      Path file = Files.write(folder.newFile().toPath(), ("\ufeff" + json).getBytes(charset));
      assertEquals("Байкал", StationFile.read(file).list().get(0).name());
    }
    Charset cyrillic = Charset.forName("windows-1251");
    AltimetryException refusal =
        assertThrows(AltimetryException.class, () -> StationFile.parse(json.getBytes(cyrillic)));
    assertTrue(refusal.getMessage(), refusal.getMessage().contains("save the file as UTF-8"));
    assertTrue(
        holds(StationFile.parse(json.replace("name", "note").getBytes(cyrillic)), 10.5, 50.5));
  }

  @Test
  public void aNameKeepsItsSpellingIntoTheTable() {
    for (String name :
        List.of("دریاچه\u200cها", "\ud83d\udc69\u200d\ud83d\udd2c", "St\u00a0Malo")) {
      String read = parse(feature("{'name':'" + name + "'}", POLYGON)).list().get(0).name();
      assertEquals('"' + name + '"', CsvText.cell(read));
    }
    assertEquals("\"a b\"", CsvText.cell("a\u202e\nb"));
    assertEquals("\"'\u200d=1\"", CsvText.cell("\u200d=1"));
  }

  @Test
  public void heightsMeasuresAndTheirSystemsAreIgnored() {
    assertTrue(holds(polygon("[[10.1,50,0,1],[11,50,0,2],[11,51,0,3],[10,51,0,4]]"), 10.5, 50.5));
    for (String crs :
        List.of("urn:ogc:def:crs,crs:EPSG::4326,crs:EPSG::5773", "EPSG:4326+3855", "EPSG:9707")) {
      String json = "{'crs':{'properties':{'name':'" + crs + "'}}," + POLYGON.substring(1);
      assertTrue(crs, holds(parse(json), 10.5, 50.5));
      assertRefused(json.replaceAll("4326|9707", "32633"), "32633");
    }
  }

  @Test
  public void aLongEdgeIsStraightUnlessItMayJump() {
    for (String box :
        List.of(
            "[[-100,30],[100,30],[100,46],[-100,46]]",
            "[[-100,30],[-100,46],[100,46],[100,30]]",
            "[[-180,30],[100,30],[100,46],[-180,46]]")) {
      assertTrue(box, holds(polygon(box), 14, 35) && !holds(polygon(box), 140, 35));
    }
    assertRefused(
        "{'type':'Polygon','coordinates':[[[150,0],[-150,0],[-150,1],[150,1]]]}", "either way");
  }

  @Test
  public void aControlByteAnywhereAmongTheCoordinatesIsRefused() {
    String json = POLYGON.replace("10,", "10.25,");
    for (int at = json.indexOf('['); at < json.length(); at++) {
      for (char control : new char[] {0, 1, 0x1a}) {
        assertRefused(json.substring(0, at) + control + json.substring(at + 1), "line 1");
      }
    }
    assertEquals(2, parse(feature("{'depth':NaN}", POLYGON) + "\n" + POLYGON).list().size());
  }

  /** The tests' heap is half of that in which the limit must hold. */
  @Test
  public void aPolygonOfAMillionPointsIsRead() throws IOException {
    Path file = folder.newFile().toPath();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("{\"type\":\"Polygon\",\"coordinates\":[[[11,50]");
      for (int i = 1; i < 1_000_000; i++) {
        double angle = 2 * Math.PI * i / 1_000_000;
        out.write(",[" + Math.round(1e7 * (10 + Math.cos(angle))) + "e-7,");
        out.write(Math.round(1e7 * (50 + Math.sin(angle))) + "e-7]");
      }
      out.write("]]}");
    }
    Stations lake = StationFile.read(file);
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      double east = random.nextDouble(-1.2, 1.2);
      double north = random.nextDouble(-1.2, 1.2);
      assertEquals(Math.hypot(east, north) < 1, holds(lake, 10 + east, 50 + north));
    }
  }

  @Test
  public void whatCannotBeAStationIsRefusedByName() {
    assertRefused(feature("{'name':'gauge'}", POINT), "feature 1 (gauge)", "radius");
    assertRefused(feature("{'radius':0.01}", POINT), "1 m to 1000 km");
    assertRefused(feature("{'radius':'1,500'}", POINT), "'1,500'");
    assertRefused(feature("{'corrections':'all'}", POLYGON), "ocean, inland, none");
    assertRefused("{'type':'LineString','coordinates':[[0,0],[1,1]]}", "buffer");
    assertRefused("{'type':'Polygon','coordinates':[[[0,0],[1,1],[0,0]]]}", "three corners");
    assertRefused("{'type':'Polygon','coordinates':[[[0,0],[1,1],[2,2]]]}", "no area");
    assertRefused("{'type':'Polygon','coordinates':[[[0,80],[175,80],[-175,80]]]}", "pole");
    assertRefused("{'type':'Polygon','coordinates':" + SQUARE + "}", "brackets");
    assertRefused(POLYGON.replace("10,50", "500000,5500000"), "EPSG:4326");
    assertRefused(POLYGON.replace("10,50", "22,114"), "longitude comes first");
    assertRefused(POLYGON.replace("10,50", "10,5,50,5"), "decimal commas");
    assertRefused(POLYGON.replace("10,50", "10,5,50,5,1"), "more than four");
    assertRefused(feature("{'radius':'5.000'}", POINT), "'5.000'", "thousands");
    assertRefused(
        "{'crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::32633'}},"
            + POLYGON.substring(1),
        "32633",
        "EPSG:4326");
  }

  @Test
  public void whatIsNoGeoJsonIsRefusedWithItsPlace() {
    assertRefused("", "empty");
    assertRefused("<kml/>", "not GeoJSON");
    assertRefused(collection(), "no station");
    assertRefused("{'type':'Topology'}", "Topology");
    assertRefused(POLYGON.substring(0, 40), "cut short", "line 1");
    assertRefused("{'type':'Point',\n'coordinates':[1,'x']}", "line 2");
    assertRefused("[".repeat(100_000), "not valid");
  }
}
