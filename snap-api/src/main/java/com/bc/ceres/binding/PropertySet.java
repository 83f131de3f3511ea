package com.bc.ceres.binding;

public interface PropertySet {
  Property getProperty(String name);
}
