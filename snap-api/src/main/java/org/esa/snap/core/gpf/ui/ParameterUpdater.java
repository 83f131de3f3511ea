package org.esa.snap.core.gpf.ui;

import com.bc.ceres.binding.ConversionException;
import com.bc.ceres.binding.ValidationException;
import java.util.Map;

public interface ParameterUpdater {
  void handleParameterSaveRequest(Map<String, Object> parameters)
      throws ValidationException, ConversionException;

  void handleParameterLoadRequest(Map<String, Object> parameters)
      throws ValidationException, ConversionException;
}
