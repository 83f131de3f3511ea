package org.snapaltimetry.core.internal.retrack;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.internal.model.Curve;
import org.snapaltimetry.core.internal.model.EchoModel;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.Settings;

/** What the options say about fitting any model: its gates, noise, bounds, misfit and outputs. */
final class FitRules {
  static final Set<Field> FIELDS =
      Set.of(
          Field.EPOCH,
          Field.AMPLITUDE,
          Field.SWH,
          Field.SWH_SQUARED,
          Field.NOISE,
          Field.MISFIT,
          Field.RANGE_UNCERTAINTY,
          Field.SWH_UNCERTAINTY,
          Field.SIGMA0_UNCERTAINTY,
          Field.FITTED_WAVEFORM);

  /** In square metres: 25 m is beyond any sea on record. */
  static final double MAX_SWH_SQUARED = 25 * 25;

  /** The ATBD's margin between the foot of the leading edge and the noise gates. */
  private static final int NOISE_MARGIN_GATES = 16;

  /** The first gates hold power that wrapped round from the end of the window. */
  static final int FIRST_CLEAN_GATE = 8;

  /** SAMOSA+ takes the median of the second to sixth lowest gates for the noise. */
  private static final int NOISE_RANK = 4;

  private static final int FEWEST_GATES = 16;

  private final int from;
  private final int to;
  private final boolean trueResponse;
  private final boolean weighted;
  private final boolean fitsNoise;
  private final boolean lowestIsNoise;
  private final boolean removesBias;
  private final int normalisationWidth;
  private final double maxMisfit;

  /** A Gaussian response has no sidelobes, so weights that stress the echo's foot would bias it. */
  FitRules(EchoLayout layout, Settings settings, boolean trueResponse) {
    this.trueResponse = trueResponse;
    int padding = layout.zeroPadding();
    from = settings.get(FitOptions.FIRST_GATE) * padding;
    to = Math.min(layout.gates(), (settings.get(FitOptions.LAST_GATE) + 1) * padding);
    if (to - from < FEWEST_GATES * padding) {
      throw new AltimetryException(
          "firstGate to lastGate must span " + FEWEST_GATES + " gates or more");
    }
    weighted = trueResponse && settings.get(FitOptions.SPECKLE_WEIGHTING);
    fitsNoise = settings.get(FitOptions.NOISE_METHOD) == FitOptions.NoiseMethod.FIT;
    lowestIsNoise = settings.get(FitOptions.NOISE_METHOD) == FitOptions.NoiseMethod.LOWEST;
    removesBias = settings.get(FitOptions.REMOVE_NOISE_BIAS);
    normalisationWidth = settings.get(FitOptions.NORMALISATION_WIDTH);
    maxMisfit = settings.get(FitOptions.MAX_MISFIT);
  }

  /** The first sample fitted. */
  int from() {
    return from;
  }

  /** The sample after the last one fitted. */
  int to() {
    return to;
  }

  int[] samples() {
    return Samples.range(from, to);
  }

  /**
   * What an echo's residuals are measured against.
   *
   * @param peak the highest sample, which every threshold and weight refers to
   * @param smoothed the highest sliding mean, which the misfit is stated in
   */
  record Level(double peak, double smoothed) {}

  /** The echo's level among some samples. */
  Level level(Echo echo, int first, int end) {
    Samples smooth = echo.power().smoothed(normalisationWidth);
    return new Level(
        echo.power().at(echo.power().peakIn(first, end)), smooth.at(smooth.peakIn(first, end)));
  }

  Weighting weighting(Echo echo, double level, Guess guess) {
    double edge = guess.get(Parameter.EPOCH) * echo.padding();
    return weighted ? new Weighting(echo.layout(), level, edge) : Weighting.equal(echo.layout());
  }

  /**
   * A first guess from the leading edge.
   *
   * @param top the sample at the top of the leading edge
   * @param edgeShare the share of the top's power at which the mean surface lies
   */
  Guess guess(Echo echo, Samples power, int top, double edgeShare, double leastSwhSquared) {
    int padding = echo.padding();
    double height = power.at(top);
    double noise =
        lowestIsNoise
            ? lowest(echo.power(), padding)
            : quietMean(echo.power(), quietSample(power, top, padding), padding);
    // An error function climbs from 20 % to 75 % in 1.5 deviations, of which the pulse has one.
    double rise =
        (power.riseBefore(top, 0.75 * height) - power.riseBefore(top, 0.2 * height)) / padding;
    double swhSquared =
        (Math.pow(rise / 1.5, 2) - 1) * Math.pow(4 * echo.instrument().gateSize(), 2);
    Guess guess =
        new Guess()
            .free(
                Parameter.EPOCH,
                power.riseBefore(top, edgeShare * height) / padding,
                (double) from / padding,
                (to - 1.0) / padding)
            .free(
                Parameter.SWH_SQUARED,
                Math.min(100, Math.max(0.5, swhSquared)),
                leastSwhSquared,
                MAX_SWH_SQUARED)
            .free(Parameter.AMPLITUDE, height, 1e-6, Double.MAX_VALUE);
    return fitsNoise
        ? guess.free(Parameter.NOISE, noise, -Weighting.FLOOR / 2 * height, 1)
        : guess.fixed(Parameter.NOISE, noise);
  }

  private static double lowest(Samples power, int padding) {
    return power.lowest(NOISE_RANK * padding, power.count() / 2);
  }

  private static int quietSample(Samples power, int top, int padding) {
    double foot = top - 2 * (top - power.riseBefore(top, power.at(top) / 2));
    return (int) Math.max(FIRST_CLEAN_GATE * padding, foot - NOISE_MARGIN_GATES * padding);
  }

  private static double quietMean(Samples power, int quiet, int padding) {
    return power.mean(quiet - padding, quiet + padding + 1);
  }

  /** Noise read ahead of the edge includes sidelobes, which a true response models itself. */
  Guess withoutSidelobes(Guess guess, Echo echo, EchoModel model, Samples power, int top) {
    if (fitsNoise || !trueResponse) {
      return guess;
    }
    Curve curve = new Curve(0, power.count());
    model.evaluate(
        guess.get(Parameter.EPOCH),
        guess.get(Parameter.SWH_SQUARED),
        guess.get(Parameter.SHAPE),
        curve);
    double noise = guess.get(Parameter.NOISE);
    Samples unit = new Samples(curve.value);
    int padding = echo.padding();
    double share =
        (lowestIsNoise
                ? lowest(unit, padding)
                : quietMean(unit, quietSample(power, top, padding), padding))
            / curve.peak();
    return guess.fixed(Parameter.NOISE, noise - (power.at(top) - noise) * share);
  }

  /** Whether a solution lies inside the bounds that only a false one reaches. */
  static boolean isInside(Guess solution) {
    return !solution.isAtLowerBound(Parameter.EPOCH)
        && !solution.isAtUpperBound(Parameter.EPOCH)
        && !solution.isAtUpperBound(Parameter.SWH_SQUARED)
        && !solution.isAtLowerBound(Parameter.AMPLITUDE);
  }

  /** The values to report for a solution. */
  Guess reported(Guess solution, Scatter scatter) {
    return removesBias ? scatter.sensitivity().unbiased() : solution;
  }

  /**
   * Writes the wave height and its error. A fit that stopped at its lower bound has not found one,
   * and gives only the square.
   *
   * @param found the solution before any bias was removed from it
   */
  void writeWaves(Guess found, Guess solution, Scatter scatter, Results out, int record) {
    double squared = solution.get(Parameter.SWH_SQUARED);
    double error = scatter.error(Parameter.SWH_SQUARED);
    DoubleUnaryOperator estimate =
        removesBias ? value -> WaveHeight.unbiased(value, error) : WaveHeight::signedRoot;
    out.set(Field.SWH_SQUARED, record, squared);
    if (!found.isAtLowerBound(Parameter.SWH_SQUARED)) {
      out.set(Field.SWH, record, estimate.applyAsDouble(squared));
      out.set(Field.SWH_UNCERTAINTY, record, WaveHeight.error(estimate, squared, error));
    }
  }

  /** Writes all but the wave height. */
  void write(Fit fit, Guess solution, Scatter scatter, Level level, Results out, int record) {
    Echo echo = fit.echo();
    double amplitude = solution.get(Parameter.AMPLITUDE);
    out.set(Field.EPOCH, record, echo.metresAt(solution.get(Parameter.EPOCH)));
    out.set(Field.AMPLITUDE, record, amplitude * echo.unit());
    out.set(Field.NOISE, record, solution.get(Parameter.NOISE) * echo.unit());
    out.set(
        Field.RANGE_UNCERTAINTY,
        record,
        scatter.error(Parameter.EPOCH) * echo.instrument().gateSize());
    out.set(
        Field.SIGMA0_UNCERTAINTY,
        record,
        10 / Math.log(10) * scatter.error(Parameter.AMPLITUDE) / amplitude);
    out.set(Field.MISFIT, record, 100 * scatter.rmsResidual() / level.smoothed);
    if (out.wants(Field.FITTED_WAVEFORM)) {
      out.set(Field.FITTED_WAVEFORM, record, wholeWaveform(fit, solution));
    }
  }

  /** The quality flags of a solution. */
  int flags(Fit fit, Guess solution, Scatter scatter, Level level) {
    return misfitFlag(scatter, level)
        | (scatter.signalPeak() > solution.get(Parameter.NOISE) ? 0 : QualityFlag.NO_ECHO.mask())
        | (LeadingEdge.isMeasured(fit, solution, scatter, to) ? 0 : QualityFlag.FIT_FAILED.mask());
  }

  int misfitFlag(Scatter scatter, Level level) {
    boolean fits =
        100 * scatter.rmsResidual() / level.peak <= maxMisfit || scatter.isSpeckleAlone();
    return fits ? 0 : QualityFlag.HIGH_MISFIT.mask();
  }

  private static float[] wholeWaveform(Fit fit, Guess solution) {
    Echo echo = fit.echo();
    Fit whole = fit.overAllSamples();
    double[] expected = whole.expected(solution);
    float[] waveform = new float[echo.power().count()];
    for (int i = 0; i < expected.length; i++) {
      waveform[whole.samples()[i]] = (float) (expected[i] * echo.unit());
    }
    return waveform;
  }
}
