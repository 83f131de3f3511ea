package org.esa.snap.core.dataio;

import java.io.IOException;
import org.esa.snap.core.datamodel.Product;

public class ProductSubsetBuilder {
  ProductSubsetBuilder() {}

  public static native Product createProductSubset(
      Product source, boolean ownsSource, ProductSubsetDef subset, String name, String description)
      throws IOException;
}
