package com.bc.ceres.multilevel;

import java.awt.Rectangle;
import java.awt.image.Raster;

public abstract class MultiLevelImage {
  MultiLevelImage() {}

  public native Raster getData(Rectangle area);
}
