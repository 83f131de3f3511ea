package org.esa.snap.core.util.io;

public class SnapFileFilter {
  public SnapFileFilter(String format, String[] extensions, String description) {}
}
