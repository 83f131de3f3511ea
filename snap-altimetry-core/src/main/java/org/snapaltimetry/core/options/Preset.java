package org.snapaltimetry.core.options;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A named set of option values. */
public enum Preset {
  /** Closest to the physical truth on the open sea: every option at its default. */
  OCEAN,
  /**
   * Agrees with EUMETSAT's products: {@link #ATBD}, with widths that follow the wave height, whole
   * beams and SAMOSA+'s noise.
   */
  SENTINEL3,
  /** SAMOSA+ with masking of bright interference. */
  COASTAL,
  /** The Sentinel-3 configuration of the SCOOP ATBD, with its constant widths. */
  ATBD;

  /** The option that names the preset. */
  public static final Option<Preset> OPTION =
      Option.choice(
          "preset",
          OCEAN,
          "Values for the options left unset. ocean: closest to the physical truth; sentinel3:"
              + " agrees with EUMETSAT's products; coastal: resists land and bright targets;"
              + " atbd: the SCOOP ATBD's configuration, with constant widths.");

  private static final Map<Option<?>, String> ATBD_VALUES =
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
          "leading-edge",
          MotionOptions.WAVE_MOTION,
          "false");

  private static final Map<Option<?>, String> SENTINEL3_VALUES = eumetsatValues();

  private static final Map<Option<?>, String> COASTAL_VALUES =
      Map.of(
          SamosaOptions.NEIGHBOURS, "20",
          SamosaOptions.INTERFERENCE_MASKING, "true",
          SamosaOptions.SPECULAR_FIT, "true");

  private static Map<Option<?>, String> eumetsatValues() {
    Map<Option<?>, String> values = new HashMap<>(ATBD_VALUES);
    values.put(SamosaOptions.PTR_WIDTHS, "wave-height");
    values.put(FitOptions.NOISE_METHOD, "lowest");
    values.put(SamosaOptions.WHOLE_BEAMS, "true");
    return Map.copyOf(values);
  }

  /** Whether any preset departs from the option's default, so that it has no single one. */
  public static boolean governs(Option<?> option) {
    return SENTINEL3_VALUES.containsKey(option) || COASTAL_VALUES.containsKey(option);
  }

  /** The preset's values in a step, if one is known, beside the options that the user set. */
  Map<Option<?>, String> departures(Optional<Step> step, Set<Option<?>> chosen) {
    Map<Option<?>, String> values =
        new HashMap<>(
            switch (this) {
              case OCEAN -> Map.of();
              case SENTINEL3 -> SENTINEL3_VALUES;
              case ATBD -> ATBD_VALUES;
              case COASTAL -> COASTAL_VALUES;
            });
    if (chosen.contains(FitOptions.RANGE_PTR_WIDTH)
        || chosen.contains(SamosaOptions.AZIMUTH_PTR_WIDTH)) {
      values.remove(SamosaOptions.PTR_WIDTHS);
    }
    if (this == ATBD && step.equals(Optional.of(Step.RDSAR))) {
      // ATBD 3.2.1.6 pads the pulses of RDSAR.
      values.put(WaveformOptions.ZERO_PADDING, "2");
    }
    if (this == SENTINEL3 && step.equals(Optional.of(Step.BROWN))) {
      // SAMOSA+'s noise is a rule for SAR echoes.
      values.put(FitOptions.NOISE_METHOD, ATBD_VALUES.get(FitOptions.NOISE_METHOD));
    }
    return values;
  }
}
