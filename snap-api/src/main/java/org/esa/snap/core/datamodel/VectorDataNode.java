package org.esa.snap.core.datamodel;

import org.geotools.feature.DefaultFeatureCollection;
import org.opengis.feature.simple.SimpleFeatureType;

public class VectorDataNode extends ProductNode {
  public VectorDataNode(String name, SimpleFeatureType type) {}

  public native DefaultFeatureCollection getFeatureCollection();
}
