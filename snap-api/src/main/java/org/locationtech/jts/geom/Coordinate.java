package org.locationtech.jts.geom;

public class Coordinate {
  public Coordinate(double x, double y) {}
}
