package org.esa.snap.core.util;

import java.util.logging.Logger;

public class SystemUtils {
  SystemUtils() {}

  public static final Logger LOG = null;
}
