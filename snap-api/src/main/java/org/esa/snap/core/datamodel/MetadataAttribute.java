package org.esa.snap.core.datamodel;

public class MetadataAttribute extends DataNode {
  public MetadataAttribute(String name, ProductData data, boolean readOnly) {}
}
