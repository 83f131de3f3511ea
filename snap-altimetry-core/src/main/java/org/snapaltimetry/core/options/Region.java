package org.snapaltimetry.core.options;

import org.snapaltimetry.core.AltimetryException;

/** A box in degrees that runs east from {@code west}, across longitude 180 if need be. */
public record Region(double west, double south, double east, double north) {

  static Region parse(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 4) {
      throw new AltimetryException("must be west,south,east,north in degrees");
    }
    Region region =
        new Region(
            Option.within(Locations.LONGITUDES, parts[0]),
            Option.within(Locations.LATITUDES, parts[1]),
            Option.within(Locations.LONGITUDES, parts[2]),
            Option.within(Locations.LATITUDES, parts[3]));
    if (region.south >= region.north) {
      throw new AltimetryException("south must be less than north");
    }
    return region;
  }

  public boolean contains(double latitude, double longitude) {
    double width = east - west >= 360 ? 360 : eastward(east - west);
    return latitude >= south && latitude <= north && eastward(longitude - west) <= width;
  }

  private static double eastward(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360);
  }

  @Override
  public String toString() {
    return west + "," + south + "," + east + "," + north;
  }
}
