package org.esa.snap.core.datamodel;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;

public class Band extends RasterDataNode {
  Band() {}

  public native void setSampleCoding(SampleCoding coding);

  public native void readRasterData(
      int x, int y, int width, int height, ProductData data, ProgressMonitor monitor)
      throws IOException;
}
