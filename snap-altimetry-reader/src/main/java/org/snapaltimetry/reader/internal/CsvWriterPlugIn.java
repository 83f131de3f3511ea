package org.snapaltimetry.reader.internal;

import org.esa.snap.core.dataio.EncodeQualification;
import org.esa.snap.core.datamodel.Product;
import org.snapaltimetry.core.Level;

/** Writes L2 as CSV, one row a record. */
public final class CsvWriterPlugIn extends TrackWriterPlugIn {
  public CsvWriterPlugIn() {
    super("Altimetry-CSV", "SNAP Altimetry CSV", ".csv");
  }

  @Override
  public EncodeQualification getEncodeQualification(Product product) {
    if (TrackProducts.isAltimetry(product) && TrackProducts.header(product).level() != Level.L2) {
      return new EncodeQualification(
          EncodeQualification.Preservation.UNABLE, "CSV holds no echoes; only L2 can be written");
    }
    return super.getEncodeQualification(product);
  }
}
