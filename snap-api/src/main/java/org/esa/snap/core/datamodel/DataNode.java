package org.esa.snap.core.datamodel;

public abstract class DataNode extends ProductNode {
  DataNode() {}

  public native int getDataType();

  public native ProductData getData();

  public native void setUnit(String unit);
}
