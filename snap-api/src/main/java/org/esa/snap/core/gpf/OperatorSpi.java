package org.esa.snap.core.gpf;

public abstract class OperatorSpi {
  protected OperatorSpi(Class<? extends Operator> operator) {}
}
