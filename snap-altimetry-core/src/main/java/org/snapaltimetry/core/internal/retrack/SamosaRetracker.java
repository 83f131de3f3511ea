package org.snapaltimetry.core.internal.retrack;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.model.EchoModel;
import org.snapaltimetry.core.internal.model.StackShape;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.SamosaOptions;
import org.snapaltimetry.core.options.Settings;

/**
 * Fits a Delay-Doppler echo, with the steps of SAMOSA+ and CORAL where the options ask for them.
 */
public final class SamosaRetracker implements Retracker {
  /** The share of the peak at which a sea's mean surface lies; it is only a first guess. */
  private static final double EDGE_SHARE = 0.8;

  /** The epoch stays within this many gates of the neighbours' first guess. */
  private static final int EPOCH_REACH_GATES = 10;

  /** A mirror more than this many gates behind the neighbours' surface is off nadir. */
  private static final double MIRROR_REACH_GATES = 1;

  /** Inverse mean square slopes: from no effect on the echo to a mirror, and where to start. */
  private static final double LEAST_NU = 1e2;

  private static final double MOST_NU = 1e9;
  private static final double FIRST_NU = 1e5;

  private static final Set<Field> WAVES =
      Set.of(Field.SWH, Field.SWH_SQUARED, Field.SWH_UNCERTAINTY);

  private final FitRules rules;
  private final SarModels models;
  private final MotionChoice motions;
  private final int neighbours;
  private final boolean masksInterference;
  private final boolean fitsSpecular;

  private record Outcome(Fit fit, Guess solution) {}

  public SamosaRetracker(Header header, Settings settings, SideInputs files) {
    if (settings.get(SamosaOptions.MODEL) != SamosaOptions.Model.NUMERICAL
        && header.layout().rangeWindow() != BurstWindow.NONE) {
      throw new AltimetryException(
          "the waves would read too high: only model numerical knows of the waveforms' rangeWindow");
    }
    rules =
        new FitRules(
            header.layout(),
            settings,
            settings.get(SamosaOptions.MODEL) == SamosaOptions.Model.NUMERICAL);
    models = new SarModels(header, settings, files);
    motions = new MotionChoice(settings);
    neighbours = settings.get(SamosaOptions.NEIGHBOURS);
    masksInterference = settings.get(SamosaOptions.INTERFERENCE_MASKING);
    fitsSpecular = settings.get(SamosaOptions.SPECULAR_FIT);
  }

  @Override
  public Set<Field> fields() {
    Set<Field> fields = EnumSet.copyOf(FitRules.FIELDS);
    fields.addAll(MotionChoice.FIELDS);
    if (masksInterference) {
      fields.add(Field.MASKED_GATES);
    }
    if (fitsSpecular) {
      fields.add(Field.MEAN_SQUARE_SLOPE);
    }
    return fields;
  }

  @Override
  public Header described(Track waveforms) {
    return motions.described(waveforms);
  }

  @Override
  public int neighbours() {
    return neighbours;
  }

  @Override
  public int retrack(Echo echo, Results out, int record) {
    int from = rules.from();
    int to = rules.to();
    double latestMirror = Double.POSITIVE_INFINITY;
    if (neighbours > 0) {
      int surface = AlignedNeighbours.peak(echo, neighbours, from, to);
      latestMirror = (double) surface / echo.padding() + MIRROR_REACH_GATES;
      from = Math.max(from, surface - InterferenceMask.GUARD_GATES * echo.padding());
      to = Math.min(to, surface + InterferenceMask.GUARD_GATES * echo.padding() + 1);
    }
    int top = echo.power().peakIn(from, to);
    FitRules.Level levels = rules.level(echo, from, to);
    double level = levels.peak();
    if (!(level > 0)) {
      return QualityFlag.NO_ECHO.mask();
    }
    StackShape stack = models.stack(echo);
    WaveMotion motion = motions.of(echo);
    EchoModel model = models.chosen(stack, motion);
    Guess guess = rules.withoutSidelobes(guess(echo, top), echo, model, echo.power(), top);
    Weighting weighting = rules.weighting(echo, level, guess);
    Optional<Outcome> found =
        masksInterference
            ? fitClear(echo, model, weighting, guess, top, level)
            : solve(new Fit(echo, model, rules.samples(), weighting), guess);
    if (found.isEmpty()) {
      MotionChoice.write(motion, echo, Double.NaN, out, record);
      return QualityFlag.FIT_FAILED.mask();
    }
    Outcome sea = found.get();
    Scatter scatter = new Scatter(sea.fit, sea.solution);
    Guess solution = rules.reported(sea.solution, scatter);
    rules.writeWaves(sea.solution, solution, scatter, out, record);
    MotionChoice.write(motion, echo, solution.get(Parameter.SWH_SQUARED), out, record);
    if (masksInterference) {
      out.set(Field.MASKED_GATES, record, maskedGates(sea.fit));
    }
    if (fitsSpecular
        && !scatter.isSpeckleAlone()
        && !isOceanLike(echo, level, 100 * scatter.rmsResidual() / level)) {
      Optional<Outcome> specular = fitSpecular(sea, stack, guess);
      if (specular.isPresent() && specular.get().solution.get(Parameter.EPOCH) <= latestMirror) {
        Outcome mirror = specular.get();
        Scatter mirrorScatter = new Scatter(mirror.fit, mirror.solution);
        if (mirrorScatter.rmsResidual() < scatter.rmsResidual()) {
          out.set(Field.MEAN_SQUARE_SLOPE, record, Math.exp(-mirror.solution.get(Parameter.SHAPE)));
          MotionChoice.write(WaveMotion.FROZEN, echo, 0, out, record);
          if (!LeadingEdge.isMeasured(sea.fit, sea.solution, scatter, rules.to())) {
            // The mirror vouches for the range, not for the waves of a fit that missed the edge.
            WAVES.forEach(field -> out.set(field, record, Double.NaN));
          }
          rules.write(mirror.fit, mirror.solution, mirrorScatter, levels, out, record);
          return rules.flags(mirror.fit, mirror.solution, mirrorScatter, levels);
        }
      }
    }
    rules.write(sea.fit, solution, scatter, levels, out, record);
    boolean capped = motion.exceedsModels(echo.instrument(), solution.get(Parameter.SWH_SQUARED));
    return rules.flags(sea.fit, sea.solution, scatter, levels)
        | (capped ? QualityFlag.FIT_FAILED.mask() : 0);
  }

  private Guess guess(Echo echo, int top) {
    Guess guess =
        rules
            .guess(echo, echo.power(), top, EDGE_SHARE, models.leastSwhSquared())
            .fixed(Parameter.SHAPE, models.logNu());
    if (neighbours == 0) {
      return guess;
    }
    double gate = (double) top / echo.padding();
    return guess.free(
        Parameter.EPOCH,
        guess.get(Parameter.EPOCH),
        guess.bounded(Parameter.EPOCH, gate - EPOCH_REACH_GATES),
        guess.bounded(Parameter.EPOCH, gate + EPOCH_REACH_GATES));
  }

  private static Optional<Outcome> solve(Fit fit, Guess guess) {
    return fit.solve(fit.levelled(guess))
        .filter(FitRules::isInside)
        .map(solution -> new Outcome(fit, solution));
  }

  private Optional<Outcome> fitClear(
      Echo echo, EchoModel model, Weighting weighting, Guess guess, int top, double level) {
    InterferenceMask mask =
        new InterferenceMask(echo, models.analytic(models.nadirLook(echo)), top, level);
    int[] firstClear = mask.clear(rules.samples(), mask.envelope(InterferenceMask.FIRST_SWH));
    return solve(new Fit(echo, model, firstClear, weighting), guess)
        .flatMap(
            first -> {
              double swh = Math.sqrt(Math.max(0, first.solution.get(Parameter.SWH_SQUARED)));
              double[] envelope =
                  InterferenceMask.aboveSpeckle(
                      mask.envelope(swh + InterferenceMask.SWH_MARGIN), first.fit, first.solution);
              int[] clear = mask.clear(rules.samples(), envelope);
              return Arrays.equals(clear, firstClear)
                  ? Optional.of(first)
                  : solve(new Fit(echo, model, clear, weighting), first.solution);
            });
  }

  private double maskedGates(Fit fit) {
    int open = Samples.where(rules.samples(), s -> fit.model().looks(s) > 0).length;
    return Math.ceil((double) (open - fit.samples().length) / fit.echo().padding());
  }

  /** SAMOSA+'s test on entropy, peakiness and misfit, with its published thresholds. */
  private static boolean isOceanLike(Echo echo, double level, double misfit) {
    double entropy = 0;
    double sum = 0;
    for (int sample = 0; sample < echo.power().count(); sample++) {
      double power = Math.min(1, echo.power().at(sample) / level);
      sum += power;
      entropy -= power > 0 ? power * power * Math.log(power * power) / Math.log(2) : 0;
    }
    return entropy / sum >= 0.68
        && entropy / sum <= 0.78
        && 100 / sum * echo.padding() <= 8
        && entropy / (misfit * echo.padding()) >= 4;
  }

  private Optional<Outcome> fitSpecular(Outcome sea, StackShape stack, Guess first) {
    Guess guess =
        first
            .fixed(Parameter.SWH_SQUARED, 0)
            .free(Parameter.SHAPE, Math.log(FIRST_NU), Math.log(LEAST_NU), Math.log(MOST_NU));
    // Equal weights: the Gaussian response has no sidelobes to explain the foot of a peaky echo.
    return solve(
        new Fit(
            sea.fit.echo(),
            models.analytic(stack),
            sea.fit.samples(),
            Weighting.equal(sea.fit.echo().layout())),
        guess);
  }
}
