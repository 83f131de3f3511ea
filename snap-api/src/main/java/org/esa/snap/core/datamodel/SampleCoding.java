package org.esa.snap.core.datamodel;

public class SampleCoding extends MetadataElement {
  SampleCoding() {
    super("");
  }
}
