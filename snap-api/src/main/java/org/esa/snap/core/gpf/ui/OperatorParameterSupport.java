package org.esa.snap.core.gpf.ui;

import com.bc.ceres.binding.PropertySet;
import java.util.Map;
import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;

public class OperatorParameterSupport {
  public OperatorParameterSupport(
      OperatorDescriptor operator,
      PropertySet properties,
      Map<String, Object> parameters,
      ParameterUpdater updater) {}

  public native PropertySet getPropertySet();

  public native Map<String, Object> getParameterMap();
}
