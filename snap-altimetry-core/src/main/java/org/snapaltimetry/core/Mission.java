package org.snapaltimetry.core;

/** The satellite that took the data. */
public enum Mission {
  SENTINEL_3A("Sentinel-3A"),
  SENTINEL_3B("Sentinel-3B"),
  CRYOSAT_2("CryoSat-2");

  private final String title;

  Mission(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
