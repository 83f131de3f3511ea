package org.snapaltimetry.core;

/** How far a track has been processed. */
public enum Level {
  /** Bursts of raw complex echoes: Sentinel-3 L1A and CryoSat-2 FBR. */
  L1A,
  /** Aligned complex stacks, before multilooking. */
  L1BS,
  /** Power waveforms. */
  L1B,
  /** Range, wave height and backscatter. */
  L2
}
