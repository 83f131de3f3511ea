package org.esa.snap.core.gpf;

public interface OperatorSpiRegistry {
  OperatorSpi getOperatorSpi(String alias);
}
