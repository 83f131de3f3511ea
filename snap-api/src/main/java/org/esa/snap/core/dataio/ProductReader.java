package org.esa.snap.core.dataio;

import java.io.IOException;
import org.esa.snap.core.datamodel.Product;

public interface ProductReader {
  Product readProductNodes(Object input, ProductSubsetDef subset) throws IOException;

  void close() throws IOException;
}
