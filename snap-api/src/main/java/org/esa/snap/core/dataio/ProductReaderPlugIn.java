package org.esa.snap.core.dataio;

public interface ProductReaderPlugIn extends ProductIOPlugIn {
  DecodeQualification getDecodeQualification(Object input);

  Class<?>[] getInputTypes();

  ProductReader createReaderInstance();
}
