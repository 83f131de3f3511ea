package org.snapaltimetry.io.internal.station;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.io.internal.files.Messages;

/** Parses GeoJSON (RFC 7946, and its forerunner of 2008) into the members that stations need. */
final class GeoJson {
  private static final int MAX_POSITIONS = 2_000_000;
  private static final int MAX_OBJECTS = 3 * Stations.MAX_STATIONS;
  private static final Set<String> PROPERTIES = Set.of("name", "radius", "corrections", "code");
  private static final Pattern ENDS = Pattern.compile("^\\p{Z}++|\\p{Z}++$");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3} ?m?");
  private static final Pattern PLACE = Pattern.compile("at line \\d+ column \\d+");

  /** A GeoJSON object of any type, whose members may come in any order. */
  static final class Node {
    String type = "";
    String id = "";
    Optional<Node> crs = Optional.empty();
    Nest coordinates = new Nest(List.of(), List.of());

    /** By their names in lower case, without those that are null or blank. */
    final Map<String, String> properties = new HashMap<>();

    /** A collection's features or geometries, or a feature's geometry. */
    final List<Node> members = new ArrayList<>();
  }

  /** An array of coordinates, which holds either positions or further arrays. */
  record Nest(List<Coordinate> positions, List<Nest> arrays) {}

  private final JsonReader json;
  private int positions;
  private int objects;
  private boolean hasFractions;

  /** Where the first position of four numbers is, if there is one. */
  private Optional<String> fourNumbers = Optional.empty();

  private GeoJson(Reader text) {
    json = new JsonReader(text);
  }

  /** The objects at the top of the text; there is one in ordinary GeoJSON. */
  static List<Node> parse(Reader text) {
    GeoJson parser = new GeoJson(text);
    List<Node> nodes = new ArrayList<>();
    try {
      while (parser.hasDocument()) {
        parser.addObjects(nodes);
      }
    } catch (IOException | IllegalStateException | NumberFormatException e) {
      String cause = e instanceof EOFException ? "it is cut short " : "it is not valid GeoJSON ";
      throw new AltimetryException(cause + parser.place(), e);
    }
    if (parser.fourNumbers.isPresent() && !parser.hasFractions) {
      throw new AltimetryException(
          ("a position has four whole numbers " + parser.fourNumbers.get())
              + ", which may be two with decimal commas; write decimal points");
    }
    return nodes;
  }

  /** One feature may follow another, as in newline-delimited GeoJSON. Each is strict JSON. */
  private boolean hasDocument() throws IOException {
    json.setStrictness(Strictness.LENIENT);
    boolean more = json.peek() != JsonToken.END_DOCUMENT;
    json.setStrictness(Strictness.STRICT);
    return more;
  }

  private String place() {
    Matcher place = PLACE.matcher(json.toString());
    return place.find() ? place.group() : "";
  }

  /** An object, an array of objects, or null. */
  private void addObjects(List<Node> nodes) throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
    } else if (json.peek() == JsonToken.BEGIN_ARRAY) {
      json.beginArray();
      while (json.hasNext()) {
        addObjects(nodes);
      }
      json.endArray();
    } else {
      nodes.add(object());
    }
  }

  private Node object() throws IOException {
    if (++objects > MAX_OBJECTS) {
      throw new AltimetryException("it holds over " + Stations.MAX_STATIONS + " stations");
    }
    Node node = new Node();
    json.beginObject();
    while (json.hasNext()) {
      switch (json.nextName()) {
        case "type" -> node.type = text();
        case "id" -> node.id = text();
        case "features", "geometry", "geometries" -> addObjects(node.members);
        case "coordinates" -> node.coordinates = coordinates();
        case "properties" -> addProperties(node.properties);
        case "crs", "coordRefSys" -> node.crs = crs();
        default -> json.skipValue();
      }
    }
    json.endObject();
    return node;
  }

  private Optional<Node> crs() throws IOException {
    if (json.peek() == JsonToken.BEGIN_OBJECT) {
      return Optional.of(object());
    }
    Node named = new Node();
    named.properties.put("name", text());
    return Optional.of(named).filter(node -> !node.properties.get("name").isEmpty());
  }

  private void addProperties(Map<String, String> properties) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      json.skipValue();
      return;
    }
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      String plain = name.strip().toLowerCase(Locale.ROOT);
      if (!PROPERTIES.contains(plain)) {
        // Python writes NaN for a missing value, which does no harm here.
        json.setStrictness(Strictness.LENIENT);
        json.skipValue();
        json.setStrictness(Strictness.STRICT);
        continue;
      }
      boolean quoted = json.peek() == JsonToken.STRING;
      String value = text();
      if (quoted && plain.equals("radius") && GROUPED.matcher(value).matches()) {
        throw new AltimetryException(
            ("the point in the radius '" + value + "' " + place())
                + " may mark decimals or thousands; write a number, without quotes");
      }
      if (!value.isEmpty() && (name.equals(plain) || !properties.containsKey(plain))) {
        properties.put(plain, value);
      }
    }
    json.endObject();
  }

  /** A string, or a number as it is written, on one line; empty for anything else. */
  private String text() throws IOException {
    if (json.peek() == JsonToken.STRING || json.peek() == JsonToken.NUMBER) {
      return ENDS.matcher(Messages.oneLine(json.nextString())).replaceAll("");
    }
    json.skipValue();
    return "";
  }

  /** The value of the member, as the only element of an array. */
  private Nest coordinates() throws IOException {
    Nest outer = new Nest(new ArrayList<>(), new ArrayList<>());
    addArray(outer);
    return outer;
  }

  private void addArray(Nest outer) throws IOException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return;
    }
    if (++positions > MAX_POSITIONS) {
      throw new AltimetryException("it holds over " + MAX_POSITIONS + " points; simplify it");
    }
    json.beginArray();
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      Nest inner = new Nest(new ArrayList<>(), new ArrayList<>());
      while (json.hasNext()) {
        addArray(inner);
      }
      outer.arrays.add(inner);
    } else if (json.hasNext()) {
      outer.positions.add(position());
    }
    json.endArray();
  }

  private Coordinate position() throws IOException {
    Coordinate position = new Coordinate(json.nextDouble(), json.nextDouble());
    hasFractions |= position.x % 1 != 0 || position.y % 1 != 0;
    // A height and a measure may follow.
    for (int numbers = 3; json.hasNext(); numbers++) {
      if (numbers > 4) {
        throw new AltimetryException("a position has more than four numbers " + place());
      }
      if (numbers == 4 && fourNumbers.isEmpty()) {
        fourNumbers = Optional.of(place());
      }
      json.skipValue();
    }
    return position;
  }
}
