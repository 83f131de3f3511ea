package org.esa.snap.rcp;

import java.awt.Frame;
import java.util.prefs.Preferences;
import org.esa.snap.core.datamodel.ProductManager;
import org.esa.snap.rcp.util.SelectionSupport;
import org.esa.snap.ui.AppContext;
import org.esa.snap.ui.product.ProductSceneView;

public class SnapApp {
  public SnapApp() {}

  public static native SnapApp getDefault();

  public native AppContext getAppContext();

  public native Frame getMainFrame();

  public native Preferences getPreferences();

  public native ProductManager getProductManager();

  public native ProductSceneView getSelectedProductSceneView();

  public native <T> SelectionSupport<T> getSelectionSupport(Class<T> type);
}
