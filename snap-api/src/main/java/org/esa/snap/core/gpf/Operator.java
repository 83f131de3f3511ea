package org.esa.snap.core.gpf;

import org.esa.snap.core.datamodel.Product;

public abstract class Operator {
  protected Operator() {}

  public abstract void initialize();

  public native Object getParameter(String name);

  public native Product getTargetProduct();

  public native void setTargetProduct(Product product);
}
