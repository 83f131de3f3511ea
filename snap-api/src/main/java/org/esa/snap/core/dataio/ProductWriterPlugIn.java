package org.esa.snap.core.dataio;

import org.esa.snap.core.datamodel.Product;

public interface ProductWriterPlugIn extends ProductIOPlugIn {
  EncodeQualification getEncodeQualification(Product product);

  Class<?>[] getOutputTypes();

  ProductWriter createWriterInstance();
}
