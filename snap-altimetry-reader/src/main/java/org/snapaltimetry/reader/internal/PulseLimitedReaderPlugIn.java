package org.snapaltimetry.reader.internal;

import org.esa.snap.core.dataio.DecodeQualification;
import org.esa.snap.core.dataio.ProductReader;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Series;

/** Reads the pulse-limited series of a product that has two. It is used only when it is named. */
public final class PulseLimitedReaderPlugIn extends TrackReaderPlugIn {
  public static final String FORMAT_NAME = "Altimetry-PLRM";

  public PulseLimitedReaderPlugIn() {
    super(FORMAT_NAME, "Altimetry, pulse-limited series (PLRM)", ".xml", ".nc", ".zip", ".SEN3");
  }

  @Override
  protected DecodeQualification qualification(ProductKind kind) {
    return kind == ProductKind.OWN ? DecodeQualification.UNABLE : DecodeQualification.SUITABLE;
  }

  @Override
  public ProductReader createReaderInstance() {
    return new TrackReader(this, Series.PULSE_LIMITED);
  }
}
