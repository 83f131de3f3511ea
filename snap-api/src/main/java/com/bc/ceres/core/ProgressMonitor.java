package com.bc.ceres.core;

public interface ProgressMonitor {
  ProgressMonitor NULL = new NullProgressMonitor();

  void beginTask(String name, int work);

  void worked(int work);

  boolean isCanceled();
}
