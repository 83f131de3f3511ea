package org.snapaltimetry.core.options;

import org.snapaltimetry.core.internal.step.StepRun;

/** How a model, SAMOSA or Brown, is fitted to a waveform. */
public final class FitOptions {
  /** Where the thermal noise comes from. */
  public enum NoiseMethod {
    FIT,
    LEADING_EDGE,
    LOWEST
  }

  public static final Option<Boolean> SPECKLE_WEIGHTING =
      Option.flag(
              "speckleWeighting",
              true,
              "Weight the gates for speckle (maximum likelihood) rather than equally. Models with a"
                  + " Gaussian response are always fitted with equal weights.")
          .unless(FitOptions::isGaussian, "a Gaussian response is fitted with equal weights");

  public static final Option<Boolean> REMOVE_NOISE_BIAS =
      Option.flag(
          "removeNoiseBias",
          true,
          "Remove the bias that speckle gives a nonlinear fit, and the wave height's square root."
              + " Off: the plain fit, with a signed wave height.");

  public static final Option<NoiseMethod> NOISE_METHOD =
      Option.choice(
          "noiseMethod",
          NoiseMethod.FIT,
          "fit: thermal noise is a free parameter; leading-edge: it is read ahead of the edge;"
              + " lowest: it is the fourth lowest gate of the first half of the window, as in SAMOSA+. Brown takes leading-edge in sentinel3.");

  public static final Option<Integer> FIRST_GATE =
      Option.integer("firstGate", 0, 127, "First gate fitted, unpadded and counted from 0.")
          .orElse(12);

  public static final Option<Integer> LAST_GATE =
      Option.integer("lastGate", 0, 127, "Last gate fitted, unpadded and counted from 0.")
          .orElse(115);

  public static final Option<Integer> NORMALISATION_WIDTH =
      Option.integer(
              "normalisationWidth",
              1,
              32,
              "Samples in the sliding mean whose maximum the misfit is a percentage of. It changes no flag.")
          .orElse(1);

  public static final Option<Double> MAX_MISFIT =
      Option.number(
              "maxMisfit",
              0.1,
              100,
              "percent",
              "Flag residuals above this share of the highest sample, unless speckle alone explains them.")
          // The usual limit of 4 is for residuals averaged over all 128 gates, not the 104 fitted.
          .orElse(4.4);

  public static final Option<Double> RANGE_PTR_WIDTH =
      Option.number(
              "rangePtrWidth",
              0.2,
              2,
              "gates",
              "Standard deviation of the range response, in the models that take it as Gaussian.")
          .orElse(0.513)
          .unless(SamosaOptions.FOR_NUMERICAL)
          .unless(SamosaOptions.FOR_TABLED_WIDTHS)
          .unless(
              run -> run.step() == Step.BROWN && !isGaussian(run),
              "it needs pointResponse gaussian");

  public static final Option<Double> PITCH_BIAS =
      Option.number(
          "pitchBias", -1, 1, "degrees", "Subtracted from the pitch. Unset: the baseline's own.");

  public static final Option<Double> ROLL_BIAS =
      Option.number(
          "rollBias", -1, 1, "degrees", "Subtracted from the roll. Unset: the baseline's own.");

  private FitOptions() {}

  static boolean isGaussian(StepRun run) {
    return run.step() == Step.BROWN
        ? run.get(BrownOptions.POINT_RESPONSE) == BrownOptions.PointResponse.GAUSSIAN
        : run.get(SamosaOptions.MODEL) != SamosaOptions.Model.NUMERICAL;
  }
}
