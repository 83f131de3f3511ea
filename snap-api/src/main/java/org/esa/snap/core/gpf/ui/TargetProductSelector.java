package org.esa.snap.core.gpf.ui;

import javax.swing.JPanel;

public class TargetProductSelector {
  public TargetProductSelector(TargetProductSelectorModel model) {}

  public native JPanel createDefaultPanel();
}
