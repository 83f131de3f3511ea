package com.bc.ceres.core;

public class NullProgressMonitor implements ProgressMonitor {
  public NullProgressMonitor() {}
}
