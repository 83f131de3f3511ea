package org.esa.snap.core.datamodel;

public class FlagCoding extends SampleCoding {
  public FlagCoding(String name) {}

  public native MetadataAttribute addFlag(String name, int mask, String description);
}
