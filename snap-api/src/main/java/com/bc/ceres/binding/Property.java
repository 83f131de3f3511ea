package com.bc.ceres.binding;

public class Property {
  private Property() {}

  public native void setValueFromText(String text) throws ValidationException;
}
