package org.esa.snap.core.dataio;

import java.io.File;
import java.io.IOException;
import org.esa.snap.core.datamodel.Product;

public class ProductIO {
  public static final String DEFAULT_FORMAT_NAME = "BEAM-DIMAP";

  private ProductIO() {}

  public static native Product readProduct(File file) throws IOException;
}
