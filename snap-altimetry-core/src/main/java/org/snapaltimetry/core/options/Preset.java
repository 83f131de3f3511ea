package org.snapaltimetry.core.options;

import java.util.Map;

/** A named set of option values. */
public enum Preset {
  /** Closest to the physical truth on the open sea: every option at its default. */
  OCEAN,
  /** The Sentinel-3 configuration of the SCOOP ATBD, which agrees with EUMETSAT's products. */
  SENTINEL3,
  /** SAMOSA+ with masking of bright interference. */
  COASTAL;

  /** The option that names the preset. */
  public static final Option<Preset> OPTION =
      Option.choice(
          "preset",
          OCEAN,
          "Values for the options left unset. ocean: closest to the physical truth; sentinel3:"
              + " agrees with EUMETSAT's products; coastal: resists land and bright targets.");

  private static final Map<Option<?>, String> SENTINEL3_VALUES =
      Map.of(
          WaveformOptions.ZERO_PADDING,
          "1",
          SamosaOptions.MODEL,
          "samosa2",
          SamosaOptions.RESPONSE_AREA,
          "gaussian",
          BrownOptions.POINT_RESPONSE,
          "gaussian",
          FitOptions.SPECKLE_WEIGHTING,
          "false",
          FitOptions.REMOVE_NOISE_BIAS,
          "false",
          FitOptions.NOISE_METHOD,
          "leading-edge");

  private static final Map<Option<?>, String> COASTAL_VALUES =
      Map.of(
          SamosaOptions.NEIGHBOURS, "20",
          SamosaOptions.INTERFERENCE_MASKING, "true",
          SamosaOptions.SPECULAR_FIT, "true");

  /** Whether any preset departs from the option's default, so that it has no single one. */
  public static boolean governs(Option<?> option) {
    return SENTINEL3_VALUES.containsKey(option) || COASTAL_VALUES.containsKey(option);
  }

  Map<Option<?>, String> departures() {
    return switch (this) {
      case OCEAN -> Map.of();
      case SENTINEL3 -> SENTINEL3_VALUES;
      case COASTAL -> COASTAL_VALUES;
    };
  }
}
