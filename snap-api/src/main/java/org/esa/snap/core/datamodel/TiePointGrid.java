package org.esa.snap.core.datamodel;

public class TiePointGrid extends RasterDataNode {
  public static final int DISCONT_NONE = 0;

  public static final int DISCONT_AT_180 = 180;

  public TiePointGrid(
      String name,
      int width,
      int height,
      double offsetX,
      double offsetY,
      double stepX,
      double stepY,
      float[] tiePoints,
      int discontinuity) {}

  public native double getPixelDouble(int x, int y);
}
