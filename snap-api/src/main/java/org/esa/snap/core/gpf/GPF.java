package org.esa.snap.core.gpf;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.RenderingHints;
import java.io.File;
import java.util.Map;
import org.esa.snap.core.datamodel.Product;

public class GPF {
  protected GPF() {}

  public static native GPF getDefaultInstance();

  public native Operator createOperator(
      String alias,
      Map<String, Object> parameters,
      Map<String, Product> sources,
      RenderingHints hints);

  public static native void writeProduct(
      Product product, File file, String format, boolean incremental, ProgressMonitor monitor);

  public native OperatorSpiRegistry getOperatorSpiRegistry();
}
