package org.snapaltimetry.reader.internal;

import org.esa.snap.core.dataio.DecodeQualification;
import org.snapaltimetry.io.ProductKind;

/** Reads the netCDF that we write. */
public final class OwnReaderPlugIn extends TrackReaderPlugIn {
  public static final String FORMAT_NAME = "Altimetry-NetCDF";

  public OwnReaderPlugIn() {
    super(FORMAT_NAME, "SNAP Altimetry netCDF", ".nc");
  }

  @Override
  protected DecodeQualification qualification(ProductKind kind) {
    return kind == ProductKind.OWN ? DecodeQualification.INTENDED : DecodeQualification.UNABLE;
  }
}
