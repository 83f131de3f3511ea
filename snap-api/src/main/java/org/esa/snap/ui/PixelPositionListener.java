package org.esa.snap.ui;

import com.bc.ceres.glayer.support.ImageLayer;
import java.awt.event.MouseEvent;

public interface PixelPositionListener {
  void pixelPosChanged(ImageLayer layer, int x, int y, int level, boolean valid, MouseEvent event);

  void pixelPosNotAvailable();
}
