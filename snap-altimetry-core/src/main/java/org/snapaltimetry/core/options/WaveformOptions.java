package org.snapaltimetry.core.options;

import java.util.List;
import org.snapaltimetry.core.BurstWindow;

/** How bursts become waveforms, by Delay-Doppler processing or by RDSAR. */
public final class WaveformOptions {
  /** How the beams of a burst are steered. */
  public enum BeamForming {
    APPROXIMATE,
    EXACT
  }

  /** Whose range window a stack is aligned to. */
  public enum WindowReference {
    SURFACE,
    STRONGEST_BEAM,
    OCEAN
  }

  private static final Option.Idle FOR_STACKS =
      Option.Idle.when(run -> run.get(WaveformOptions.OUTPUT_STACKS), "stacks are not multilooked");

  public static final Option<Integer> ZERO_PADDING =
      Option.integerAmong(
              "zeroPadding",
              List.of(1, 2, 4, 8),
              "Waveform samples for each of the 128 gates. RDSAR keeps 2 in atbd.")
          .orElse(2);

  public static final Option<BeamForming> BEAM_FORMING =
      Option.choice(
          "beamForming",
          BeamForming.APPROXIMATE,
          "approximate: one FFT a burst; exact: each beam steered to its own surface location.");

  public static final Option<BurstWindow> BURST_WINDOW =
      Option.choice(
              "burstWindow",
              BurstWindow.NONE,
              "Weighting of the pulses, which lowers along-track sidelobes and widens the footprint.")
          .unless(
              run ->
                  run.step().options().contains(WaveformOptions.BURST_WINDOW_FILE)
                      && run.has(WaveformOptions.BURST_WINDOW_FILE),
              "burstWindowFile replaces it");

  public static final Option<String> BURST_WINDOW_FILE =
      Option.file("burstWindowFile", "The weights of the 64 pulses, in place of burstWindow.");

  public static final Option<Integer> POSTING_RATE =
      Option.integerAmong("postingRate", List.of(20, 40, 80), "Waveforms a second, nominally.")
          .orElse(20);

  public static final Option<Locations> FOCUS_POINTS =
      Option.text(
          "focusPoints",
          Locations::parse,
          "Places to focus on, as lon,lat;lon,lat. The nearest record moves abeam of each.");

  public static final Option<WindowReference> WINDOW_REFERENCE =
      Option.choice(
          "windowReference",
          WindowReference.SURFACE,
          "The range window that a stack is aligned to: the surface's own, its strongest beam's,"
              + " or over land near a coast the nearest ocean surface's.");

  public static final Option<Boolean> INCLUDE_ZEROS =
      Option.flag("includeZeros", true, "Count masked samples as zeros in the mean over looks.")
          .unless(FOR_STACKS);

  public static final Option<Double> MIN_LOOK_ANGLE =
      Option.number(
          "minLookAngle",
          -2,
          2,
          "degrees",
          "Limit of the looks astern. Unset: minus maxLookAngle.");

  public static final Option<Double> MAX_LOOK_ANGLE =
      Option.number(
          "maxLookAngle",
          -2,
          2,
          "degrees",
          "Limit of the looks ahead. Unset: where the echo leaves the range window.");

  public static final Option<Boolean> ANTENNA_WEIGHTING =
      Option.flag("antennaWeighting", false, "Weight the looks to undo the antenna pattern.")
          .unless(
              run -> run.has(WaveformOptions.ANTENNA_WEIGHT_FILE), "antennaWeightFile replaces it")
          .unless(FOR_STACKS);

  public static final Option<String> ANTENNA_WEIGHT_FILE =
      Option.file(
              "antennaWeightFile",
              "Table of angle from boresight (degrees) and weight, in place of the built-in weighting.")
          .unless(FOR_STACKS);

  public static final Option<Double> SURFACE_WEIGHT_WIDTH =
      Option.number(
              "surfaceWeightWidth",
              0.05,
              10,
              "degrees",
              "Weight the looks by a Gaussian of this 3 dB width about nadir.")
          .unless(
              run -> run.has(WaveformOptions.SURFACE_WEIGHT_FILE), "surfaceWeightFile replaces it")
          .unless(FOR_STACKS);

  public static final Option<String> SURFACE_WEIGHT_FILE =
      Option.file(
              "surfaceWeightFile",
              "Table of look angle (degrees) and weight, in place of the Gaussian weighting.")
          .unless(FOR_STACKS);

  public static final Option<Boolean> PER_BEAM_SCALE_FACTOR =
      Option.flag(
          "perBeamScaleFactor",
          false,
          "Average the sigma0 scale factor over the looks, each at its own slant range.");

  public static final Option<String> SIGMA0_PATTERN_FILE =
      Option.file(
          "sigma0PatternFile",
          "Table of look angle (degrees) and sigma0 relative to nadir (linear). It turns the"
              + " per-beam scale factor on.");

  public static final Option<Boolean> STACK_STATISTICS =
      Option.flag(
          "stackStatistics",
          false,
          "Add each stack's centre, width, skewness, kurtosis and range-integrated power.");

  public static final Option<Integer> SUB_STACK_SIZE =
      Option.integer("subStackSize", 1, 32, "Looks averaged together for the stack statistics.")
          .orElse(5)
          .unless(run -> !run.get(STACK_STATISTICS), "it needs stackStatistics");

  public static final Option<Boolean> OUTPUT_STACKS =
      Option.flag("outputStacks", false, "Give the complex stacks (L1B-S) in place of waveforms.");

  public static final Option<Boolean> ADJUST_FAI =
      Option.flag(
          "adjustFai",
          true,
          "Align the four bursts by the orbit's altitude rather than by the on-board tracker.");

  public static final Option<Boolean> VERTICAL_ALIGNMENT =
      Option.flag(
          "verticalAlignment",
          false,
          "Remove the altitude rate's Doppler shift. It shows in doppler_centroid, not in power.");

  private WaveformOptions() {}
}
