package org.esa.snap.core.dataio;

import java.io.IOException;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductNode;

public abstract class AbstractProductWriter implements ProductWriter {
  public AbstractProductWriter(ProductWriterPlugIn plugIn) {}

  public native Object getOutput();

  protected native Product getSourceProduct();

  @Override
  public native void writeProductNodes(Product product, Object output) throws IOException;

  @Override
  public native boolean shouldWrite(ProductNode node);

  protected abstract void writeProductNodesImpl() throws IOException;
}
