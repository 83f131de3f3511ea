package org.locationtech.jts.geom;

public class LineString extends Geometry {
  LineString() {}
}
