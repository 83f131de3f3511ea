package org.esa.snap.core.dataio;

public class EncodeQualification {
  public EncodeQualification(Preservation preservation, String info) {}

  public native Preservation getPreservation();

  public enum Preservation {
    FULL,
    PARTIAL,
    UNABLE
  }
}
