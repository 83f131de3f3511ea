package org.snapaltimetry.core.internal.height;

/** What a {@link Term} of a height accounts for. */
public enum Effect {
  DRY_DELAY,
  WET_DELAY,
  IONOSPHERE,
  SOLID_TIDE,
  POLE_TIDE,
  LOAD_TIDE,
  AIR_PRESSURE,
  OCEAN_TIDE,
  SEA_STATE,
  /** What makes the range that of the surface at the record's place; no geophysics. */
  RANGE,
  ROUNDING,
  /** Corrections that a product applies and does not hold. */
  UNITEMISED
}
