package org.esa.snap.core.gpf;

import org.esa.snap.core.gpf.descriptor.OperatorDescriptor;

public abstract class OperatorSpi {
  protected OperatorSpi(Class<? extends Operator> operator) {}

  public native OperatorDescriptor getOperatorDescriptor();
}
