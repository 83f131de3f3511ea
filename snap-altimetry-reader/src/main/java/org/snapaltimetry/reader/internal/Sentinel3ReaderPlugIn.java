package org.snapaltimetry.reader.internal;

import org.esa.snap.core.dataio.DecodeQualification;
import org.snapaltimetry.io.ProductKind;

/** Reads Sentinel-3 SRAL products. */
public final class Sentinel3ReaderPlugIn extends TrackReaderPlugIn {
  public static final String FORMAT_NAME = "Altimetry-Sentinel3";

  public Sentinel3ReaderPlugIn() {
    super(FORMAT_NAME, "Sentinel-3 SRAL altimetry", ".xml", ".nc", ".zip", ".SEN3");
  }

  @Override
  protected DecodeQualification qualification(ProductKind kind) {
    return kind == ProductKind.SENTINEL_3
        ? DecodeQualification.INTENDED
        : DecodeQualification.UNABLE;
  }
}
