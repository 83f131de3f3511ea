package org.locationtech.jts.geom;

public class GeometryFactory {
  public GeometryFactory() {}

  public native LineString createLineString(Coordinate[] coordinates);
}
