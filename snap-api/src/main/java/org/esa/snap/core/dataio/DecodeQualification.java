package org.esa.snap.core.dataio;

public enum DecodeQualification {
  INTENDED,
  SUITABLE,
  UNABLE
}
