package org.esa.snap.core.datamodel;

import org.locationtech.jts.geom.Geometry;
import org.opengis.feature.simple.SimpleFeature;
import org.opengis.feature.simple.SimpleFeatureType;
import org.opengis.referencing.crs.CoordinateReferenceSystem;

public class PlainFeatureFactory {
  PlainFeatureFactory() {}

  public static native SimpleFeatureType createDefaultFeatureType(CoordinateReferenceSystem crs);

  public static native SimpleFeature createPlainFeature(
      SimpleFeatureType type, String id, Geometry geometry, String style);
}
