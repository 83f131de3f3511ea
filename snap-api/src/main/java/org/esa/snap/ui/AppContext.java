package org.esa.snap.ui;

import org.esa.snap.core.datamodel.Product;

public interface AppContext {
  Product getSelectedProduct();
}
