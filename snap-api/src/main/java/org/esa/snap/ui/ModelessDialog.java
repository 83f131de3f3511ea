package org.esa.snap.ui;

import java.awt.Component;
import java.awt.Window;
import javax.swing.AbstractButton;
import javax.swing.JDialog;

public class ModelessDialog {
  public static final int ID_APPLY = 0x08;
  public static final int ID_APPLY_CLOSE_HELP = 0x98;

  public ModelessDialog(Window parent, String title, int buttons, String helpId) {}

  public native JDialog getJDialog();

  public native AbstractButton getButton(int id);

  public native void setContent(Component content);

  public native int show();

  public native void hide();

  protected native void onApply();
}
