package org.esa.snap.core.datamodel;

public abstract class ProductNode {
  ProductNode() {}

  public native String getName();

  public native void setDescription(String description);

  public native void setName(String name);

  public native Product getProduct();
}
