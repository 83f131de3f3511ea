package org.snapaltimetry.core.options;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.snapaltimetry.core.AltimetryException;

/** Places on the Earth, written {@code lon,lat;lon,lat}. */
public record Locations(List<Point> points) {
  static final Option.Range LATITUDES = new Option.Range(-90, 90, "degrees of latitude");
  static final Option.Range LONGITUDES = new Option.Range(-180, 360, "degrees of longitude");

  /** In degrees. */
  public record Point(double longitude, double latitude) {}

  public Locations {
    points = List.copyOf(points);
  }

  static Locations parse(String text) {
    List<Point> points = new ArrayList<>();
    for (String pair : text.split(";", -1)) {
      String[] parts = pair.split(",", -1);
      if (parts.length != 2) {
        throw new AltimetryException("must be lon,lat in degrees, with ; between places");
      }
      points.add(
          new Point(Option.within(LONGITUDES, parts[0]), Option.within(LATITUDES, parts[1])));
    }
    return new Locations(points);
  }

  @Override
  public String toString() {
    return points.stream()
        .map(point -> point.longitude + "," + point.latitude)
        .collect(Collectors.joining(";"));
  }
}
