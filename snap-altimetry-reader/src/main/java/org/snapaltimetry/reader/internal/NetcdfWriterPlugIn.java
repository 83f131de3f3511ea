package org.snapaltimetry.reader.internal;

/** Writes a CF trajectory, one row a record. */
public final class NetcdfWriterPlugIn extends TrackWriterPlugIn {
  public NetcdfWriterPlugIn() {
    super(OwnReaderPlugIn.FORMAT_NAME, "SNAP Altimetry netCDF (CF trajectory)", ".nc");
  }
}
