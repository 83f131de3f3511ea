package org.snapaltimetry.io.internal.station;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.internal.station.Area;
import org.snapaltimetry.core.internal.station.Circle;
import org.snapaltimetry.core.internal.station.Shape;
import org.snapaltimetry.core.internal.station.Station;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.side.TextFile;
import org.snapaltimetry.io.internal.station.GeoJson.Nest;
import org.snapaltimetry.io.internal.station.GeoJson.Node;

/** Reads stations from GeoJSON: one for each feature. */
public final class StationFile {
  private static final int MAX_BYTES = 50_000_000;

  /** Enough to tell JSON from other formats. */
  private static final int START_BYTES = 4096;

  /** WGS84, alone or with heights, and ETRS89 and NAD83, which are within 2 m of it. */
  private static final Pattern DEGREES =
      Pattern.compile("(?i)(.*CRS:?84h?|WGS ?84|(.*EPSG.*\\D|)(4326|4979|9518|9707|4258|4269))");

  /** What follows the horizontal system in a compound one: as a URN, a code or a URL. */
  private static final Pattern VERTICAL = Pattern.compile("(?<=\\d)(,crs:| ?\\+|&2=).*");

  private static final Pattern RADIUS =
      Pattern.compile("(\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?)\\h?(k?)m?");

  private record Parsed(ByteBuffer bytes, Stations stations) {}

  /** Makes spaces of the separators of GeoJSON sequences, and of the marks of joined files. */
  private static final class WithoutMarks extends FilterReader {
    WithoutMarks(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      for (int i = offset; i < offset + count; i++) {
        into[i] = into[i] == 0x1e || into[i] == 0xfeff ? ' ' : into[i];
      }
      return count;
    }
  }

  /** Each step of each product in a batch asks for the same file. */
  private static volatile SoftReference<Parsed> latest = new SoftReference<>(null);

  private final List<Station> stations = new ArrayList<>();
  private final List<String> empty = new ArrayList<>();
  private int features;

  private StationFile() {}

  public static Stations read(Path file) throws IOException {
    byte[] bytes = TextFile.bytes(file, MAX_BYTES);
    Parsed parsed = latest.get();
    if (parsed == null || !parsed.bytes.equals(ByteBuffer.wrap(bytes))) {
      parsed = new Parsed(ByteBuffer.wrap(bytes), parse(bytes));
      latest = new SoftReference<>(parsed);
    }
    return parsed.stations;
  }

  static Stations parse(byte[] bytes) throws IOException {
    String start = TextFile.decode(Arrays.copyOf(bytes, Math.min(bytes.length, START_BYTES)));
    if (start.indexOf('\0') >= 0 && start.indexOf('\0') < 2) {
      throw new AltimetryException("it is not text in UTF-8; export the layer as GeoJSON");
    }
    if (!Pattern.compile("[\\s\\x1e\\ufeff]*+[{\\[/#]").matcher(start).lookingAt()) {
      throw new AltimetryException(
          start.isBlank() ? "it is empty" : "it is not GeoJSON; export the layer in that format");
    }
    StationFile reader = new StationFile();
    try (Reader text = new WithoutMarks(TextFile.reader(bytes))) {
      GeoJson.parse(text).forEach(reader::add);
    }
    List<String> remarks = new ArrayList<>();
    if (!reader.empty.isEmpty()) {
      remarks.add("features without a geometry are left out: " + Stations.some(reader.empty));
    }
    return new Stations(reader.stations, remarks);
  }

  private void add(Node node) {
    checkCrs(node);
    if (node.type.equalsIgnoreCase("FeatureCollection")) {
      node.members.forEach(this::add);
      return;
    }
    features++;
    String name =
        node.properties.getOrDefault("name", node.id.isEmpty() ? "station " + features : node.id);
    try {
      if (name.indexOf(TextFile.UNREADABLE) >= 0) {
        throw new AltimetryException("its name is not UTF-8; save the file as UTF-8");
      }
      List<Shape> shapes = shapes(node, node.properties);
      if (shapes.isEmpty()) {
        empty.add(name);
      } else {
        String corrections = node.properties.getOrDefault("corrections", "auto");
        stations.add(new Station(name, shapes, SeriesOptions.CORRECTIONS.parse(corrections)));
      }
    } catch (AltimetryException e) {
      throw new AltimetryException(
          "feature " + features + " (" + Messages.plain(name) + "): " + e.getMessage(), e);
    }
  }

  private static void checkCrs(Node node) {
    node.crs
        .map(
            crs ->
                crs.properties.getOrDefault("name", crs.properties.getOrDefault("code", "unnamed")))
        .filter(name -> !DEGREES.matcher(VERTICAL.matcher(name).replaceFirst("")).matches())
        .ifPresent(
            name -> {
              throw new AltimetryException(
                  ("its coordinate system is " + Messages.plain(name))
                      + ", not longitude and latitude on WGS84; save the layer in EPSG:4326");
            });
  }

  private static List<Shape> shapes(Node node, Map<String, String> properties) {
    checkCrs(node);
    Stream<? extends Shape> shapes =
        switch (node.type.toLowerCase(Locale.ROOT)) {
          case "feature", "geometrycollection" ->
              node.members.stream().flatMap(member -> shapes(member, properties).stream());
          case "point" -> circles(Stream.of(node.coordinates), properties);
          case "multipoint" -> circles(arrays(node.coordinates), properties);
          case "polygon" -> areas(Stream.of(node.coordinates));
          case "multipolygon" -> areas(arrays(node.coordinates));
          case "linestring", "multilinestring" ->
              throw new AltimetryException("a line has no width; buffer it into a polygon");
          case "" -> throw new AltimetryException("it has no type, so it is not GeoJSON");
          default ->
              throw new AltimetryException(Messages.plain(node.type) + " is no type of GeoJSON");
        };
    return shapes.map(Shape.class::cast).toList();
  }

  private static Stream<Circle> circles(Stream<Nest> points, Map<String, String> properties) {
    return points
        .flatMap(nest -> positions(nest).stream())
        .map(point -> new Circle(point, radius(properties)));
  }

  private static Stream<Area> areas(Stream<Nest> polygons) {
    return polygons
        .flatMap(StationFile::arrays)
        .map(polygon -> arrays(polygon).map(StationFile::positions).toList())
        .filter(rings -> !rings.isEmpty())
        .map(Area::new);
  }

  private static double radius(Map<String, String> properties) {
    if (!properties.containsKey("radius")) {
      throw new AltimetryException("a point needs the property radius, in metres");
    }
    Matcher radius = RADIUS.matcher(properties.get("radius"));
    if (!radius.matches()) {
      throw new AltimetryException(
          "the radius '" + Messages.plain(properties.get("radius")) + "' is no length in metres");
    }
    return Double.parseDouble(radius.group(1)) * (radius.group(2).isEmpty() ? 1 : 1000);
  }

  private static Stream<Nest> arrays(Nest nest) {
    requireDepth(nest.positions().isEmpty());
    return nest.arrays().stream();
  }

  private static List<Coordinate> positions(Nest nest) {
    requireDepth(nest.arrays().isEmpty());
    return nest.positions();
  }

  private static void requireDepth(boolean right) {
    if (!right) {
      throw new AltimetryException(
          "its coordinates have too many or too few brackets for its type");
    }
  }
}
