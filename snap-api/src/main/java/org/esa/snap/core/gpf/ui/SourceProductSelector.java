package org.esa.snap.core.gpf.ui;

import javax.swing.JComboBox;
import javax.swing.JPanel;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.ui.AppContext;

public class SourceProductSelector {
  public SourceProductSelector(AppContext context) {}

  public native void initProducts();

  public native void releaseProducts();

  public native Product getSelectedProduct();

  public native JComboBox<Object> getProductNameComboBox();

  public native JPanel createDefaultPanel();
}
