package org.esa.snap.core.dataio;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.esa.snap.core.datamodel.ProductNode;

public interface ProductWriter {
  void writeProductNodes(Product product, Object output) throws IOException;

  void writeBandRasterData(
      Band band, int x, int y, int width, int height, ProductData data, ProgressMonitor monitor)
      throws IOException;

  void flush() throws IOException;

  void close() throws IOException;

  void deleteOutput() throws IOException;

  boolean shouldWrite(ProductNode node);
}
