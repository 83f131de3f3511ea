package org.snapaltimetry.core.options;

/** The Brown model of a pulse-limited echo, and which of its parameters are free. */
public final class BrownOptions {
  /** The classic choices of free parameters and gates. */
  public enum Estimator {
    MLE3,
    MLE4,
    RED3
  }

  /** The range response in the model. */
  public enum PointResponse {
    SINC,
    GAUSSIAN
  }

  public static final Option<Estimator> ESTIMATOR =
      Option.choice(
          "estimator",
          Estimator.MLE3,
          "mle3: epoch, width and amplitude, with the star trackers' attitude; mle4: mispointing"
              + " too; red3: mle3 on the gates around the leading edge.");

  public static final Option<Integer> BESSEL_ORDER =
      Option.integer(
          "besselOrder", 0, 2, "Order of the mispointing term. Unset: 2 for mle4, else 1.");

  public static final Option<PointResponse> POINT_RESPONSE =
      Option.choice(
          "pointResponse",
          PointResponse.SINC,
          "sinc: the true range response; gaussian: the classic stand-in.");

  public static final Option<Double> FIXED_EPOCH =
      Option.number(
          "fixedEpoch", -60, 60, "m", "Hold the epoch at this range beyond the reference gate.");

  public static final Option<Double> FIXED_SWH =
      Option.number("fixedSwh", 0, 25, "m", "Hold the width at this wave height.");

  public static final Option<Double> FIXED_AMPLITUDE =
      Option.number("fixedAmplitude", 0, 1e12, "", "Hold the amplitude at this waveform power.");

  public static final Option<Double> FIXED_MISPOINTING =
      Option.number("fixedMispointing", 0, 1, "degrees", "Hold the off-nadir angle at this value.");

  public static final Option<Double> FIXED_NOISE =
      Option.number("fixedNoise", 0, 1e12, "", "Hold the noise at this waveform power.");

  private BrownOptions() {}
}
