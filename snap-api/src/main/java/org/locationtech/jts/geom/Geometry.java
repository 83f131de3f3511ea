package org.locationtech.jts.geom;

public abstract class Geometry {
  Geometry() {}
}
