package org.snapaltimetry.reader.internal;

import org.esa.snap.core.dataio.DecodeQualification;
import org.snapaltimetry.io.ProductKind;

/** Reads CryoSat-2 SIRAL products. */
public final class CryoSat2ReaderPlugIn extends TrackReaderPlugIn {
  public static final String FORMAT_NAME = "Altimetry-CryoSat2";

  public CryoSat2ReaderPlugIn() {
    super(FORMAT_NAME, "CryoSat-2 SIRAL altimetry", ".DBL", ".HDR", ".nc", ".zip", ".tgz");
  }

  @Override
  protected DecodeQualification qualification(ProductKind kind) {
    return kind == ProductKind.CRYOSAT_2
        ? DecodeQualification.INTENDED
        : DecodeQualification.UNABLE;
  }
}
