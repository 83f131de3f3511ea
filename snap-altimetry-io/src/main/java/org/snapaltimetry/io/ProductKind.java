package org.snapaltimetry.io;

/** The families of products that can be opened. */
public enum ProductKind {
  SENTINEL_3,
  CRYOSAT_2,
  /** A netCDF file written by SNAP Altimetry. */
  OWN
}
