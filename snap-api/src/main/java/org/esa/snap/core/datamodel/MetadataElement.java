package org.esa.snap.core.datamodel;

public class MetadataElement extends ProductNode {
  public MetadataElement(String name) {}

  public native void addElement(MetadataElement element);

  public native MetadataElement getElement(String name);

  public native MetadataElement createDeepClone();

  public native void addAttribute(MetadataAttribute attribute);

  public native MetadataAttribute[] getAttributes();
}
