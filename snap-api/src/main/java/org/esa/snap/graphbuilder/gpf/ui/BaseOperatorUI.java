package org.esa.snap.graphbuilder.gpf.ui;

import java.util.Map;
import javax.swing.JComponent;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.ui.AppContext;

public abstract class BaseOperatorUI {
  protected Map<String, Object> paramMap;
  protected Product[] sourceProducts;
  protected String operatorName;

  public BaseOperatorUI() {}

  public abstract JComponent CreateOpTab(
      String alias, Map<String, Object> parameters, AppContext context);

  public abstract void initParameters();

  public abstract UIValidation validateParameters();

  public abstract void updateParameters();
}
