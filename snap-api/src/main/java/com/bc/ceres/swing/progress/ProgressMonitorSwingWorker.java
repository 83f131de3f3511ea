package com.bc.ceres.swing.progress;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Component;
import javax.swing.SwingWorker;

public abstract class ProgressMonitorSwingWorker<T, V> extends SwingWorker<T, V> {
  protected ProgressMonitorSwingWorker(Component parent, String title) {}

  @Override
  protected final native T doInBackground() throws Exception;

  protected abstract T doInBackground(ProgressMonitor monitor) throws Exception;

  public final native void executeWithBlocking();
}
