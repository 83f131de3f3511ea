package org.esa.snap.core.datamodel;

public class ProductNodeGroup<T extends ProductNode> extends ProductNode {
  ProductNodeGroup() {}

  public native boolean add(T node);
}
