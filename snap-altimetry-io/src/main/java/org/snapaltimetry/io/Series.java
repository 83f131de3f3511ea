package org.snapaltimetry.io;

/** Which waveforms to read from a product that holds two series of them. */
public enum Series {
  /** The product's main series: SAR where it has one. */
  PRIMARY,
  /** The pulse-limited waveforms, such as Sentinel-3's PLRM. */
  PULSE_LIMITED
}
