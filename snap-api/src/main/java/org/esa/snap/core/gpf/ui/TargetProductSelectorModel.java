package org.esa.snap.core.gpf.ui;

import java.io.File;

public class TargetProductSelectorModel {
  public TargetProductSelectorModel(String[] formats) {}

  public native String getProductName();

  public native void setProductName(String name);

  public native File getProductDir();

  public native void setProductDir(File folder);

  public native File getProductFile();

  public native String getFormatName();

  public native void setFormatName(String format);

  public native boolean isSaveToFileSelected();

  public native boolean isOpenInAppSelected();
}
