package org.geotools.feature;

import org.opengis.feature.simple.SimpleFeature;

public class DefaultFeatureCollection {
  DefaultFeatureCollection() {}

  public native boolean add(SimpleFeature feature);
}
