package com.bc.ceres.core;

public interface ProgressMonitor {
  ProgressMonitor NULL = new NullProgressMonitor();
}
