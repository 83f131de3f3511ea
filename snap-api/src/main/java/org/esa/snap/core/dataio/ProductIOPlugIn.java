package org.esa.snap.core.dataio;

import java.util.Locale;
import org.esa.snap.core.util.io.SnapFileFilter;

public interface ProductIOPlugIn {
  String[] getFormatNames();

  String[] getDefaultFileExtensions();

  String getDescription(Locale locale);

  SnapFileFilter getProductFileFilter();
}
