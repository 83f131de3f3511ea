package org.esa.snap.core.datamodel;

import com.bc.ceres.multilevel.MultiLevelImage;
import java.io.IOException;

public abstract class RasterDataNode extends DataNode {
  RasterDataNode() {}

  public native int getRasterWidth();

  public native int getRasterHeight();

  public native boolean hasRasterData();

  public native ProductData getRasterData();

  public native boolean isSourceImageSet();

  public native void setSourceImage(MultiLevelImage image);

  public native MultiLevelImage getSourceImage();

  public native boolean isScalingApplied();

  public native double scale(double raw);

  public native boolean isNoDataValueUsed();

  public native void setNoDataValueUsed(boolean used);

  public native double getNoDataValue();

  public native void setNoDataValue(double value);

  public native String getValidPixelExpression();

  public native void setValidPixelExpression(String expression);

  public native void setScalingFactor(double factor);

  public native boolean[] readValidMask(int x, int y, int width, int height, boolean[] mask)
      throws IOException;
}
