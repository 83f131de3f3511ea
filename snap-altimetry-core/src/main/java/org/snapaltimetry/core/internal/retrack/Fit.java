package org.snapaltimetry.core.internal.retrack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.snapaltimetry.core.internal.model.Curve;
import org.snapaltimetry.core.internal.model.EchoModel;

/**
 * Fits a model to chosen samples of an echo by Levenberg-Marquardt.
 *
 * <p>With speckle weighting the residuals are those of the gamma likelihood. Each sample then
 * counts by the inverse square of the model, never of the noisy data, so the weights add no bias.
 */
final class Fit {
  private static final int MAX_EVALUATIONS = 80;

  /** Of the cost, which is about 1 for each sample; this ends within 3 % of a standard error. */
  private static final double TOLERANCE = 1e-5;

  private static final LevenbergMarquardtOptimizer OPTIMIZER =
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(TOLERANCE)
          .withParameterRelativeTolerance(1e-8);

  private final Echo echo;
  private final EchoModel model;
  private final int[] samples;
  private final double floor;
  private final double[] rootLooks;
  private final Curve curve;
  private Guess evaluated = new Guess().fixed(Parameter.EPOCH, Double.NaN);

  /**
   * A fit, yet to be solved.
   *
   * @param candidates the samples to fit, in order; those without a look are left out
   * @param floor the power below which a sample's weight stops growing; infinite for equal weights
   */
  Fit(Echo echo, EchoModel model, int[] candidates, double floor) {
    this.echo = echo;
    this.model = model;
    this.floor = floor;
    samples = Arrays.stream(candidates).filter(sample -> model.looks(sample) > 0).toArray();
    rootLooks =
        Arrays.stream(samples).mapToDouble(sample -> Math.sqrt(model.looks(sample))).toArray();
    curve =
        samples.length == 0
            ? new Curve(0, 0)
            : new Curve(samples[0], samples[samples.length - 1] + 1);
  }

  Echo echo() {
    return echo;
  }

  EchoModel model() {
    return model;
  }

  int[] samples() {
    return samples;
  }

  boolean isWeighted() {
    return Double.isFinite(floor);
  }

  /** The model at unit amplitude. The curve is overwritten by the next call. */
  Curve curve(Guess at) {
    if (at.get(Parameter.EPOCH) != evaluated.get(Parameter.EPOCH)
        || at.get(Parameter.SWH_SQUARED) != evaluated.get(Parameter.SWH_SQUARED)
        || at.get(Parameter.SHAPE) != evaluated.get(Parameter.SHAPE)) {
      model.evaluate(
          at.get(Parameter.EPOCH), at.get(Parameter.SWH_SQUARED), at.get(Parameter.SHAPE), curve);
      evaluated = at;
    }
    return curve;
  }

  /** The modelled power of each sample fitted. */
  double[] expected(Guess at) {
    double[] unit = curve(at).value;
    double amplitude = at.get(Parameter.AMPLITUDE);
    double noise = at.get(Parameter.NOISE);
    double[] power = new double[samples.length];
    for (int i = 0; i < power.length; i++) {
      power[i] = amplitude * unit[samples[i]] + noise * model.noiseShare(samples[i]);
    }
    return power;
  }

  /** The derivatives of {@link #expected}, a row for each sample. */
  double[][] jacobian(Guess at, List<Parameter> parameters) {
    Curve unit = curve(at);
    double[][] rows = new double[samples.length][parameters.size()];
    for (int column = 0; column < parameters.size(); column++) {
      Parameter parameter = parameters.get(column);
      double[] source =
          switch (parameter) {
            case EPOCH -> unit.byEpoch;
            case SWH_SQUARED -> unit.bySwhSquared;
            case SHAPE -> unit.byShape;
            case AMPLITUDE, NOISE -> unit.value;
          };
      double scale = parameter == Parameter.AMPLITUDE ? 1 : at.get(Parameter.AMPLITUDE);
      for (int i = 0; i < rows.length; i++) {
        rows[i][column] =
            parameter == Parameter.NOISE
                ? model.noiseShare(samples[i])
                : scale * source[samples[i]];
      }
    }
    return rows;
  }

  /** The factor on the residual of the i-th sample fitted, where the model has a given power. */
  double rootWeight(int i, double expected) {
    return isWeighted() ? rootLooks[i] / raised(expected) : 1;
  }

  /** The variance that speckle gives each sample of the waveform, over its squared mean. */
  double[] relativeVariance(Guess at) {
    double noise = Math.max(0, at.get(Parameter.NOISE) / at.get(Parameter.AMPLITUDE));
    return model.relativeVariance(at.get(Parameter.EPOCH), at.get(Parameter.SWH_SQUARED), noise);
  }

  Fit overAllSamples() {
    return new Fit(echo, model, IntStream.range(0, echo.power().count()).toArray(), floor);
  }

  private double raised(double power) {
    return power > -0.9 * floor ? power + floor : 0.1 * floor;
  }

  /** The guess with the amplitude, if it is free, that brings the model closest to the echo. */
  Guess levelled(Guess guess) {
    double[] unit = curve(guess).value;
    double product = 0;
    double square = 0;
    for (int sample : samples) {
      product += unit[sample] * (echo.power().at(sample) - guess.get(Parameter.NOISE));
      square += unit[sample] * unit[sample];
    }
    return square > 0 ? guess.moved(Parameter.AMPLITUDE, product / square) : guess;
  }

  /** The best parameters within their bounds, unless the search does not settle. */
  Optional<Guess> solve(Guess start) {
    Optional<Guess> found = search(start);
    if (found.isEmpty()) {
      return found;
    }
    // A step cut short by a bound can end the search before the other parameters have settled.
    Guess pinned = found.get();
    for (Parameter parameter : start.freeParameters()) {
      if (pinned.isAtLowerBound(parameter) || pinned.isAtUpperBound(parameter)) {
        pinned = pinned.fixed(parameter, pinned.get(parameter));
      }
    }
    if (pinned.freeParameters().equals(start.freeParameters())) {
      return found;
    }
    return search(pinned)
        .map(
            rest ->
                withValues(start, start.freeParameters(), vector(rest, start.freeParameters())));
  }

  private Optional<Guess> search(Guess start) {
    List<Parameter> free = start.freeParameters();
    if (samples.length <= 2 * free.size() * echo.padding()) {
      return Optional.empty();
    }
    if (free.isEmpty()) {
      return Optional.of(start);
    }
    LeastSquaresProblem problem =
        new LeastSquaresBuilder()
            .start(vector(start, free))
            .target(new ArrayRealVector(samples.length))
            .model(point -> residuals(withValues(start, free, point), free))
            .parameterValidator(point -> vector(withValues(start, free, point), free))
            .maxEvaluations(MAX_EVALUATIONS)
            .maxIterations(MAX_EVALUATIONS)
            .build();
    try {
      RealVector best = OPTIMIZER.optimize(problem).getPoint();
      return best.isNaN() ? Optional.empty() : Optional.of(withValues(start, free, best));
    } catch (MathIllegalStateException noConvergence) {
      return Optional.empty();
    }
  }

  private static RealVector vector(Guess guess, List<Parameter> parameters) {
    double[] values = new double[parameters.size()];
    Arrays.setAll(values, i -> guess.get(parameters.get(i)));
    return new ArrayRealVector(values, false);
  }

  private static Guess withValues(Guess guess, List<Parameter> parameters, RealVector values) {
    Guess moved = guess;
    for (int i = 0; i < parameters.size(); i++) {
      moved = moved.moved(parameters.get(i), values.getEntry(i));
    }
    return moved;
  }

  private Pair<RealVector, RealMatrix> residuals(Guess at, List<Parameter> free) {
    double[] residuals = expected(at);
    double[][] jacobian = jacobian(at, free);
    for (int i = 0; i < residuals.length; i++) {
      double observed = echo.power().at(samples[i]);
      if (!isWeighted()) {
        residuals[i] -= observed;
        continue;
      }
      // The deviance of a ratio 1 + x is 2 (x - ln(1 + x)); its signed root is -x times bend.
      double modelled = raised(residuals[i]);
      double x = raised(observed) / modelled - 1;
      double bend =
          Math.abs(x) < 1e-3 ? 1 - x / 3 : Math.sqrt(2 * (x - Math.log(1 + x))) / Math.abs(x);
      residuals[i] = -rootLooks[i] * x * bend;
      double slope = rootLooks[i] / (modelled * bend);
      for (int column = 0; column < free.size(); column++) {
        jacobian[i][column] *= slope;
      }
    }
    return new Pair<>(
        new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(jacobian, false));
  }
}
