package org.snapaltimetry.core.internal.retrack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.model.StackShape;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.options.SamosaOptions;
import org.snapaltimetry.core.options.Settings;

/**
 * Finds the variance of the sea's vertical velocity in the mean echoes of groups of looks.
 *
 * <p>Motion blurs a beam along the track, which smears its echo in range in proportion to the look
 * angle. So with too little motion in the model, the outer looks read higher waves than the inner
 * ones. Each group is fitted by itself, and the variance is moved until their wave heights agree.
 * Whatever widens all groups alike, or moves or scales any one of them, drops out.
 */
public final class VelocityFit {

  private static final int MOST_ROUNDS = 4;

  /** In square metres. The outer looks read far below zero while the model moves too much. */
  private static final double LEAST_SWH_SQUARED = -25;

  private static final double EDGE_SHARE = 0.8;

  private final Header header;
  private final FitRules rules;
  private final SideInputs files;

  /**
   * The mean echo of the looks between two beams.
   *
   * @param looks how many independent ones went into it
   * @param from the first sample that all of them reach
   * @param to the sample after the last
   */
  @SuppressWarnings("ArrayRecordComponent") // Groups are neither compared nor changed once made.
  public record Group(double low, double high, int looks, int from, int to, double[] power) {}

  /**
   * A measurement.
   *
   * @param variance in m2/s2; noise can make it negative
   * @param error its standard error
   * @param swhSquared what the groups agree on, in square metres
   */
  public record Estimate(double variance, double error, double swhSquared) {

    /** The standard deviation of the velocity, in m/s. */
    public double velocity() {
      return Math.sqrt(Math.max(0, variance));
    }

    public double velocityError() {
      return WaveHeight.error(square -> Math.sqrt(Math.max(0, square)), variance, error);
    }
  }

  /**
   * A group's square of the wave height.
   *
   * @param lever how much each m2/s2 that the model lacks adds to it
   */
  private record Reading(double lever, double swhSquared, double weight, boolean fits) {}

  /** For waveforms with this header. No option of the retracker bears on it. */
  public VelocityFit(Header header, SideInputs files) {
    this.header = header;
    rules = new FitRules(header.layout(), Settings.defaults(), true);
    this.files = files;
  }

  /**
   * Measures under the orbit and attitude of a record, unless the groups are not those of a sea.
   *
   * @param slope of the surface in m/km, rising ahead; it sharpens the looks on one side
   */
  public Optional<Estimate> measure(Table records, int record, double slope, List<Group> groups) {
    if (Math.abs(slope) > SamosaOptions.SURFACE_SLOPE.range().orElseThrow().max()) {
      return Optional.empty();
    }
    SarModels models =
        new SarModels(header, Settings.defaults().with(SamosaOptions.SURFACE_SLOPE, slope), files);
    double variance = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Reading> readings = new ArrayList<>();
      for (Group group : groups) {
        Echo echo = new Echo(header, records, record, new Samples(group.power), 1);
        read(models, echo, group, WaveMotion.measured(variance)).ifPresent(readings::add);
      }
      Estimate found = agreement(readings, variance);
      if (!Double.isFinite(found.error)) {
        break;
      }
      // The levers are good to a tenth, so what a step of two errors leaves is far below one.
      if (Math.abs(Math.max(0, found.variance) - variance) <= 2 * found.error) {
        return readings.stream().allMatch(Reading::fits) ? Optional.of(found) : Optional.empty();
      }
      variance = Math.max(0, found.variance);
    }
    return Optional.empty();
  }

  /** None if the group's samples do not hold its leading edge. */
  private Optional<Reading> read(SarModels models, Echo echo, Group group, WaveMotion motion) {
    int top =
        echo.power().peakIn(Math.max(rules.from(), group.from), Math.min(rules.to(), group.to));
    double peak = echo.power().at(top);
    StackShape stack = models.group(echo, group);
    Guess guess = rules.guess(echo, echo.power(), top, EDGE_SHARE, LEAST_SWH_SQUARED);
    Fit fit =
        new Fit(
            echo,
            models.chosen(stack, motion),
            rules.samples(),
            rules.weighting(echo, peak, guess));
    Optional<Guess> found =
        peak > 0 ? fit.solve(fit.levelled(guess)).filter(FitRules::isInside) : Optional.empty();
    if (found.isEmpty() || !LeadingEdge.of(echo, found.get()).isSpanned(fit)) {
      return Optional.empty();
    }
    Scatter scatter = new Scatter(fit, found.get());
    return Optional.of(
        new Reading(
            stack.swhSquaredPerVelocityVariance(echo.instrument()),
            scatter.sensitivity().unbiased().get(Parameter.SWH_SQUARED),
            Math.pow(scatter.error(Parameter.SWH_SQUARED), -2),
            scatter.signalPeak() > found.get().get(Parameter.NOISE)
                && rules.misfitFlag(scatter, new FitRules.Level(peak, peak)) == 0));
  }

  /** The weighted line through the readings against their levers. Its slope is what is lacking. */
  private static Estimate agreement(List<Reading> readings, double modelled) {
    double total = 0;
    double lever = 0;
    double mean = 0;
    for (Reading reading : readings) {
      total += reading.weight;
      lever += reading.weight * reading.lever;
      mean += reading.weight * reading.swhSquared;
    }
    double information = 0;
    double product = 0;
    for (Reading reading : readings) {
      double arm = reading.lever - lever / total;
      information += reading.weight * arm * arm;
      product += reading.weight * arm * reading.swhSquared;
    }
    double slope = product / information;
    return new Estimate(
        modelled + slope, 1 / Math.sqrt(information), (mean - slope * lever) / total);
  }
}
