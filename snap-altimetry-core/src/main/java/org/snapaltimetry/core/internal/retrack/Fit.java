package org.snapaltimetry.core.internal.retrack;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.snapaltimetry.core.internal.dsp.Vectors;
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

  /** Below this the series for the deviance is good to 1e-6, and saves a logarithm. */
  private static final double SERIES_LIMIT = 0.1;

  private static final LevenbergMarquardtOptimizer OPTIMIZER =
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(TOLERANCE)
          .withParameterRelativeTolerance(1e-8);

  private final Echo echo;
  private final EchoModel model;
  private final int[] samples;
  private final Weighting weighting;
  private final double[] observed;
  private final double[] floors;
  private final double[] rootLooks;
  private final double[] noiseShares;
  private final Curve curve;
  private Guess evaluated = new Guess().fixed(Parameter.EPOCH, Double.NaN);

  /**
   * A fit, yet to be solved.
   *
   * @param candidates the samples to fit, in order; those without a look are left out
   */
  Fit(Echo echo, EchoModel model, int[] candidates, Weighting weighting) {
    this.echo = echo;
    this.model = model;
    this.weighting = weighting;
    int[] kept = new int[candidates.length];
    int count = 0;
    for (int sample : candidates) {
      if (model.looks(sample) > 0) {
        kept[count++] = sample;
      }
    }
    samples = Arrays.copyOf(kept, count);
    curve = count == 0 ? new Curve(0, 0) : new Curve(kept[0], kept[count - 1] + 1);
    rootLooks = new double[count];
    observed = new double[count];
    floors = new double[count];
    noiseShares = new double[curve.to];
    for (int i = 0; i < count; i++) {
      rootLooks[i] = Math.sqrt(model.looks(kept[i]));
      observed[i] = echo.power().at(kept[i]);
      floors[i] = weighting.floor(kept[i]);
      noiseShares[kept[i]] = model.noiseShare(kept[i]);
    }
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
      power[i] = amplitude * unit[samples[i]] + noise * noiseShares[samples[i]];
    }
    return power;
  }

  /** The derivatives of {@link #expected}, a row for each parameter. */
  double[][] jacobian(Guess at, List<Parameter> parameters) {
    Curve unit = curve(at);
    double[][] rows = new double[parameters.size()][samples.length];
    for (int p = 0; p < rows.length; p++) {
      Parameter parameter = parameters.get(p);
      double[] source =
          switch (parameter) {
            case EPOCH -> unit.byEpoch;
            case SWH_SQUARED -> unit.bySwhSquared;
            case SHAPE -> unit.byShape;
            case AMPLITUDE -> unit.value;
            case NOISE -> noiseShares;
          };
      double scale = parameter.isLinear() ? 1 : at.get(Parameter.AMPLITUDE);
      for (int i = 0; i < samples.length; i++) {
        rows[p][i] = scale * source[samples[i]];
      }
    }
    return rows;
  }

  /** The weight of the i-th sample fitted, where the model has a given power. */
  double weight(int i, double expected) {
    double root = weighting.isEqual() ? 1 : rootLooks[i] / raised(i, expected);
    return root * root;
  }

  /** The derivative of {@link #weight} by the model's power. */
  double weightSlope(int i, double expected) {
    return weighting.isEqual() ? 0 : -2 * weight(i, expected) / raised(i, expected);
  }

  /** The variance that speckle gives each sample of the waveform, over its squared mean. */
  double[] relativeVariance(Guess at) {
    double noise = Math.max(0, at.get(Parameter.NOISE) / at.get(Parameter.AMPLITUDE));
    return model.relativeVariance(at.get(Parameter.EPOCH), at.get(Parameter.SWH_SQUARED), noise);
  }

  Fit overAllSamples() {
    return new Fit(echo, model, IntStream.range(0, echo.power().count()).toArray(), weighting);
  }

  private double raised(int i, double power) {
    double floor = floors[i];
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
            .target(new ArrayRealVector(free.size() + 1))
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
    double[][] rows = jacobian(at, free);
    if (weighting.isEqual()) {
      Vectors.addScaled(residuals, -1, observed);
      return ReducedProblem.of(residuals, rows);
    }
    double[] slopes = new double[residuals.length];
    for (int i = 0; i < residuals.length; i++) {
      double inverse = 1 / raised(i, residuals[i]);
      double excess = raised(i, observed[i]) * inverse - 1;
      double bend = bend(excess);
      residuals[i] = -rootLooks[i] * excess * bend;
      slopes[i] = rootLooks[i] * inverse / bend;
    }
    Arrays.setAll(rows, p -> Vectors.times(rows[p], slopes));
    return ReducedProblem.of(residuals, rows);
  }

  /** The root of the deviance 2 (x - ln(1 + x)) of a ratio 1 + x, over the size of x. */
  private static double bend(double x) {
    if (Math.abs(x) < SERIES_LIMIT) {
      return 1 + x * (-1.0 / 3 + x * (7.0 / 36 + x * (-73.0 / 540 + x * (1331.0 / 12_960))));
    }
    return Math.sqrt(2 * (x - Math.log(1 + x))) / Math.abs(x);
  }
}
