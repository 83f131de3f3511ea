package com.bc.ceres.core;

public class NullProgressMonitor implements ProgressMonitor {
  public NullProgressMonitor() {}

  @Override
  public native void beginTask(String name, int work);

  @Override
  public native void worked(int work);

  @Override
  public native boolean isCanceled();
}
