package org.snapaltimetry.core.internal.retrack;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.model.BrownModel;
import org.snapaltimetry.core.internal.model.EchoModel;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.BrownOptions;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Settings;

/** Fits the Brown model to pulse-limited waveforms. */
public final class BrownRetracker implements Retracker {
  /** RED3 fits from this many gates before the leading edge to twice as many after it. */
  private static final int RED3_GATES = 10;

  /**
   * On a high sea that grows to this many times half the rise, to keep the foot and the plateau.
   */
  private static final double RED3_REACHES = 1.5;

  /** In square metres: some four standard errors below a flat calm. */
  private static final double LEAST_SWH_SQUARED = -9;

  /** The mispointing loss at about half the beam width, where I0's expansions give out. */
  private static final double MOST_MISPOINTING = 2;

  /** On-board averages, for a product that does not say. */
  private static final int LRM_LOOKS = 91;

  private final Settings settings;
  private final FitRules rules;
  private final BrownOptions.Estimator estimator;
  private final int besselOrder;
  private final double[] response;

  public BrownRetracker(Header header, Settings settings) {
    this.settings = settings;
    boolean sinc = settings.get(BrownOptions.POINT_RESPONSE) == BrownOptions.PointResponse.SINC;
    rules = new FitRules(header.layout(), settings, sinc);
    estimator = settings.get(BrownOptions.ESTIMATOR);
    besselOrder =
        settings
            .find(BrownOptions.BESSEL_ORDER)
            .orElse(estimator == BrownOptions.Estimator.MLE4 ? 2 : 1);
    if (besselOrder == 0
        && estimator == BrownOptions.Estimator.MLE4
        && settings.find(BrownOptions.FIXED_MISPOINTING).isEmpty()
        && settings.find(BrownOptions.FIXED_AMPLITUDE).isEmpty()) {
      throw new AltimetryException(
          "mle4 needs besselOrder 1 or 2: at order 0 mispointing cannot be told from amplitude");
    }
    response =
        sinc
            ? BrownModel.sincResponse()
            : BrownModel.gaussianResponse(settings.get(FitOptions.RANGE_PTR_WIDTH));
  }

  @Override
  public Set<Field> fields() {
    Set<Field> fields = EnumSet.copyOf(FitRules.FIELDS);
    fields.add(Field.MISPOINTING_SQUARED);
    return fields;
  }

  @Override
  public int retrack(Echo echo, Results out, int record) {
    Footprint footprint = echo.footprint();
    double decay = footprint.antennaDecayCircular();
    EchoModel model = new BrownModel(echo.layout(), footprint, looks(echo), besselOrder, response);
    Guess guess = guess(echo, model, decay);
    FitRules.Level level = rules.level(echo, rules.from(), rules.to());
    Weighting weighting = rules.weighting(echo, level.peak(), guess);
    boolean reduced = estimator == BrownOptions.Estimator.RED3;
    double edge = guess.get(Parameter.EPOCH);
    Fit fit =
        new Fit(echo, model, reduced ? around(echo, edge, RED3_GATES) : rules.samples(), weighting);
    Optional<Guess> found = solve(fit, guess);
    int wholeFlags = 0;
    if (reduced) {
      // A few gates of land pass for a sea's edge, so the whole echo is asked whether it is one.
      int[] clear = found.isEmpty() ? rules.samples() : withoutBrightTail(fit, found.get());
      Fit whole = new Fit(echo, model, clear, weighting);
      Optional<Guess> sea = solve(whole, guess);
      wholeFlags =
          sea.map(s -> rules.flags(whole, s, new Scatter(whole, s), level))
              .orElse(QualityFlag.HIGH_MISFIT.mask());
      Optional<LeadingEdge> wide =
          sea.map(s -> LeadingEdge.of(echo, s)).filter(e -> RED3_REACHES * e.reach() > RED3_GATES);
      if (wide.isPresent()) {
        fit =
            new Fit(
                echo,
                model,
                around(echo, wide.get().epoch(), RED3_REACHES * wide.get().reach()),
                weighting);
        found = solve(fit, sea.orElseThrow());
      }
    }
    if (found.isEmpty()) {
      return QualityFlag.FIT_FAILED.mask();
    }
    Scatter scatter = new Scatter(fit, found.get());
    Guess solution = rules.reported(found.get(), scatter);
    double squareDegrees = Math.pow(Math.toDegrees(1), 2);
    out.set(
        Field.MISPOINTING_SQUARED, record, solution.get(Parameter.SHAPE) / decay * squareDegrees);
    rules.writeWaves(found.get(), solution, scatter, out, record);
    rules.write(fit, solution, scatter, level, out, record);
    return wholeFlags | rules.flags(fit, found.get(), scatter, level);
  }

  private static Optional<Guess> solve(Fit fit, Guess guess) {
    return fit.solve(fit.levelled(guess)).filter(FitRules::isInside);
  }

  /**
   * All samples but the bright targets behind a reduced fit, which are what it is there to avoid.
   */
  private int[] withoutBrightTail(Fit reduced, Guess sea) {
    Samples power = reduced.echo().power();
    double[] highest = InterferenceMask.aboveSpeckle(new double[power.count()], reduced, sea);
    int last = reduced.samples()[reduced.samples().length - 1];
    return Arrays.stream(rules.samples())
        .filter(s -> s <= last || power.at(s) <= highest[s])
        .toArray();
  }

  private static double looks(Echo echo) {
    double looks = echo.get(Field.LOOKS) - echo.records().get(Field.LOST_LOOKS, echo.record(), 0);
    if (looks > 0) {
      return looks;
    }
    return echo.layout().mode() == EchoLayout.Mode.LRM
        ? LRM_LOOKS
        : Instrument.BURSTS_PER_CYCLE * Instrument.PULSES_PER_BURST;
  }

  private Guess guess(Echo echo, EchoModel model, double decay) {
    // Speckle puts the highest sample anywhere on the plateau, so the edge is sought from the
    // front.
    Samples smooth = echo.power().smoothed(2 * echo.padding() + 1);
    double plateau = smooth.riseAfter(rules.from(), 0.9 * smooth.ocogAmplitude());
    int reached = Double.isNaN(plateau) ? rules.from() : (int) plateau;
    int top = smooth.peakIn(reached, reached + 3 * echo.padding());
    double mispointing = decay * echo.attitude().offNadirSquared();
    Guess guess = rules.guess(echo, smooth, top, 0.5, LEAST_SWH_SQUARED);
    guess =
        estimator == BrownOptions.Estimator.MLE4
            ? guess.free(Parameter.SHAPE, mispointing, -MOST_MISPOINTING, MOST_MISPOINTING)
            : guess.fixed(Parameter.SHAPE, mispointing);
    guess = rules.withoutSidelobes(guess, echo, model, smooth, top);
    double unit = echo.unit();
    guess = hold(guess, BrownOptions.FIXED_EPOCH, Parameter.EPOCH, echo::gateAt);
    guess = hold(guess, BrownOptions.FIXED_SWH, Parameter.SWH_SQUARED, swh -> swh * swh);
    guess = hold(guess, BrownOptions.FIXED_AMPLITUDE, Parameter.AMPLITUDE, power -> power / unit);
    guess = hold(guess, BrownOptions.FIXED_NOISE, Parameter.NOISE, power -> power / unit);
    return hold(
        guess,
        BrownOptions.FIXED_MISPOINTING,
        Parameter.SHAPE,
        degrees -> decay * Math.pow(Math.toRadians(degrees), 2));
  }

  private Guess hold(
      Guess guess, Option<Double> option, Parameter parameter, DoubleUnaryOperator conversion) {
    return settings
        .find(option)
        .map(value -> guess.fixed(parameter, conversion.applyAsDouble(value)))
        .orElse(guess);
  }

  private int[] around(Echo echo, double edge, double gates) {
    return Arrays.stream(rules.samples())
        .filter(sample -> sample >= (edge - gates) * echo.padding())
        .filter(sample -> sample <= (edge + 2 * gates) * echo.padding())
        .toArray();
  }
}
