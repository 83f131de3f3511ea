package org.snapaltimetry.core.internal.retrack;

/** The parameters of a fit: waveform = amplitude x model(epoch, swhSquared, shape) + noise. */
enum Parameter {
  EPOCH,
  SWH_SQUARED,
  SHAPE,
  AMPLITUDE,
  NOISE;

  boolean isLinear() {
    return this == AMPLITUDE || this == NOISE;
  }
}
