package org.esa.snap.core.dataio;

public class ProductSubsetDef {
  ProductSubsetDef() {}
}
