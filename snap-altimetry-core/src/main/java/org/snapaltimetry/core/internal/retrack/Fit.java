package org.snapaltimetry.core.internal.retrack;

import java.util.List;
import java.util.Optional;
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
    samples = Samples.where(candidates, sample -> model.looks(sample) > 0);
    int count = samples.length;
    curve = count == 0 ? new Curve(0, 0) : new Curve(samples[0], samples[count - 1] + 1);
    rootLooks = new double[count];
    observed = new double[count];
    floors = new double[count];
    noiseShares = new double[curve.to];
    tabulateSamples();
  }

  private void tabulateSamples() {
    for (int i = 0; i < samples.length; i++) {
      rootLooks[i] = Math.sqrt(model.looks(samples[i]));
      observed[i] = echo.power().at(samples[i]);
      floors[i] = weighting.floor(samples[i]);
      noiseShares[samples[i]] = model.noiseShare(samples[i]);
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
    double[] power = new double[samples.length];
    setExpected(at, power);
    return power;
  }

  private void setExpected(Guess at, double[] power) {
    double[] unit = curve(at).value;
    double amplitude = at.get(Parameter.AMPLITUDE);
    double noise = at.get(Parameter.NOISE);
    for (int i = 0; i < power.length; i++) {
      power[i] = amplitude * unit[samples[i]] + noise * noiseShares[samples[i]];
    }
  }

  /** The derivatives of {@link #expected}, a row for each parameter. */
  double[][] jacobian(Guess at, List<Parameter> parameters) {
    double[][] rows = Vectors.matrix(parameters.size(), samples.length);
    setJacobian(at, parameters, rows);
    return rows;
  }

  void setJacobian(Guess at, List<Parameter> parameters, double[][] rows) {
    Curve unit = curve(at);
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
      pick(source, parameter.isLinear() ? 1 : at.get(Parameter.AMPLITUDE), rows[p]);
    }
  }

  private void pick(double[] bySample, double scale, double[] fitted) {
    for (int i = 0; i < fitted.length; i++) {
      fitted[i] = scale * bySample[samples[i]];
    }
  }

  /** The weight of the i-th sample fitted, where the model has a given power. */
  double weight(int i, double expected) {
    double root = weighting.isEqual() ? 1 : rootLooks[i] / raised(i, expected);
    return root * root;
  }

  /** The derivative of each {@link #weight} by the model's power. */
  double[] weightSlopes(double[] expected) {
    double[] slopes = new double[expected.length];
    for (int i = 0; i < slopes.length && !weighting.isEqual(); i++) {
      slopes[i] = -2 * weight(i, expected[i]) / raised(i, expected[i]);
    }
    return slopes;
  }

  /** The variance that speckle gives each sample of the waveform, over its squared mean. */
  double[] relativeVariance(Guess at) {
    double noise = Math.max(0, at.get(Parameter.NOISE) / at.get(Parameter.AMPLITUDE));
    return model.relativeVariance(at.get(Parameter.EPOCH), at.get(Parameter.SWH_SQUARED), noise);
  }

  Fit overAllSamples() {
    int count = echo.power().count();
    return samples.length == count
        ? this
        : new Fit(echo, model, Samples.range(0, count), weighting);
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
    List<Parameter> free = start.freeParameters();
    return search(pinned).map(rest -> start.moved(free, rest.get(free)));
  }

  private Optional<Guess> search(Guess start) {
    List<Parameter> free = start.freeParameters();
    if (samples.length <= 2 * free.size() * echo.padding()) {
      return Optional.empty();
    }
    if (free.isEmpty()) {
      return Optional.of(start);
    }
    return TrustRegion.minimise(
            new Residuals(start, free), start.get(free), TOLERANCE, MAX_EVALUATIONS)
        .map(best -> start.moved(free, best));
  }

  /** The weighted residuals, as a function of the free parameters. */
  private final class Residuals implements TrustRegion.Problem {
    private final List<Parameter> free;

    /** The derivative of each residual by the model's power. */
    private final double[] slopes = new double[samples.length];

    private final double[] residuals = new double[samples.length];
    private final double[][] rows;
    private Guess at;

    Residuals(Guess start, List<Parameter> free) {
      rows = Vectors.matrix(free.size(), samples.length);
      this.free = free;
      at = start;
    }

    @Override
    public double[] residuals(double[] point) {
      at = at.moved(free, point);
      System.arraycopy(at.get(free), 0, point, 0, point.length);
      setExpected(at, residuals);
      if (weighting.isEqual()) {
        Vectors.addScaled(residuals, -1, observed);
      } else {
        toDeviances(residuals, slopes);
      }
      return residuals;
    }

    @Override
    public double[][] jacobian() {
      setJacobian(at, free, rows);
      for (int p = 0; p < rows.length && !weighting.isEqual(); p++) {
        Vectors.multiply(rows[p], slopes, 0, slopes.length);
      }
      return rows;
    }
  }

  private void toDeviances(double[] powers, double[] slopes) {
    for (int i = 0; i < powers.length; i++) {
      double inverse = 1 / raised(i, powers[i]);
      double excess = raised(i, observed[i]) * inverse - 1;
      double bend = bend(excess);
      powers[i] = -rootLooks[i] * excess * bend;
      slopes[i] = rootLooks[i] * inverse / bend;
    }
  }

  /** The root of the deviance 2 (x - ln(1 + x)) of a ratio 1 + x, over the size of x. */
  private static double bend(double x) {
    if (Math.abs(x) < SERIES_LIMIT) {
      return 1 + x * (-1.0 / 3 + x * (7.0 / 36 + x * (-73.0 / 540 + x * (1331.0 / 12_960))));
    }
    return Math.sqrt(2 * (x - Math.log(1 + x))) / Math.abs(x);
  }
}
