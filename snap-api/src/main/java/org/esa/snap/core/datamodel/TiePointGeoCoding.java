package org.esa.snap.core.datamodel;

public class TiePointGeoCoding implements GeoCoding {
  public TiePointGeoCoding(TiePointGrid latitudes, TiePointGrid longitudes) {}
}
