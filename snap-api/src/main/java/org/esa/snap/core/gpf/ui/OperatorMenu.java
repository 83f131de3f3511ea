package org.esa.snap.core.gpf.ui;

import java.awt.Component;
import javax.swing.JMenuBar;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;
import org.esa.snap.ui.AppContext;

public class OperatorMenu {
  public OperatorMenu(
      Component parent,
      OperatorDescriptor operator,
      OperatorParameterSupport parameters,
      AppContext context,
      String helpId) {}

  public native JMenuBar createDefaultMenu();
}
