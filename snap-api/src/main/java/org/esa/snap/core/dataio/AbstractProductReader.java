package org.esa.snap.core.dataio;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;

public abstract class AbstractProductReader implements ProductReader {
  protected AbstractProductReader(ProductReaderPlugIn plugIn) {}

  public static native void configurePreferredTileSize(Product product);

  public native ProductReaderPlugIn getReaderPlugIn();

  public native Object getInput();

  public native ProductSubsetDef getSubsetDef();

  @Override
  public native Product readProductNodes(Object input, ProductSubsetDef subset) throws IOException;

  @Override
  public native void close() throws IOException;

  protected abstract Product readProductNodesImpl() throws IOException;

  protected abstract void readBandRasterDataImpl(
      int sourceX,
      int sourceY,
      int sourceWidth,
      int sourceHeight,
      int stepX,
      int stepY,
      Band band,
      int x,
      int y,
      int width,
      int height,
      ProductData data,
      ProgressMonitor monitor)
      throws IOException;
}
