package org.snapaltimetry.core.internal.focus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.Bursts.Segment;
import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.track.Pool;
import org.snapaltimetry.core.options.Settings;

/**
 * Tells from a small sample whether bursts come into focus. It focuses the brightest places that a
 * few bursts see, once as the instrument's constants say, once with each burst's phase scrambled,
 * and once with each constant changed. The first has to be the sharpest. The sample depends on the
 * bursts alone, not on the options.
 */
final class CoherenceCheck {
  private static final int MOST_PROBES = 24;

  /** A burst sees the track this many seconds to either side within its range window, and well. */
  private static final double PROBE_REACH_SECONDS = 0.5;

  private static final int MOST_SITES = 6;

  /** A kilometre, which holds a target with its ghosts wherever a changed constant moves it. */
  private static final int STRIPS_PER_SITE = 3;

  /** In standard errors: what counts as a difference, and what ends the search. */
  private static final double SIGNIFICANT = 4;

  private static final double CONCLUSIVE = 12;

  /** In standard errors of one contrast, since two focusings of the same speckle err alike. */
  private static final double SIGNIFICANT_GAIN = 3;

  /** A changed constant must gain this share, since a calm surface is sharp under almost any. */
  private static final double LEAST_GAIN = 0.08;

  /** From this much more contrast than scrambled bursts give, targets outweigh the speckle. */
  private static final double TARGET_CONTRAST = 1;

  private static final List<Change> CHANGES =
      List.of(
          new Change(Constant.BURST_PHASE_RAD, Math.PI),
          new Change(Constant.BURST_PHASE_RAD, Math.PI / 2),
          new Change(Constant.BURST_PHASE_RAD, -Math.PI / 2),
          new Change(Constant.TRACKER_STEP_PHASE_RAD, Math.PI),
          new Change(Constant.TRACKER_STEP_PHASE_RAD, 1),
          new Change(Constant.TRACKER_STEP_PHASE_RAD, -1),
          new Change(Constant.CARRIER_SAMPLE, 1),
          new Change(Constant.CARRIER_SAMPLE, -1));

  private record Change(Constant constant, double by) {}

  private record Site(Segment segment, double time, double power, boolean ashore) {}

  private final BurstTrain train;
  private final Design design;
  private final Workers workers;
  private final Fans fans;
  private final Pool<Tile> tiles;

  private CoherenceCheck(BurstTrain train, Workers workers) {
    this.train = train;
    this.workers = workers;
    design = Design.of(Settings.defaults(), train.instrument());
    fans = new Fans(train.bursts(), design.burstWindow(), workers);
    tiles = Tile.pool(train, design);
  }

  /**
   * Whether anything comes into focus.
   *
   * @throws AltimetryException if it does so better with another constant
   */
  static boolean focuses(BurstTrain train, Workers workers) {
    return new CoherenceCheck(train, workers).judge();
  }

  /** Whether a record lies off wide water, so that its height depends on its exact place. */
  static boolean isAshore(Table columns, int record) {
    return !SurfaceClass.of(columns, record).mayHaveWaves();
  }

  private boolean judge() {
    Phases stated = Phases.of(train.instrument());
    Trials search = new Trials(stated, List.of());
    Trials contest = new Trials(stated, CHANGES);
    for (List<Strip> strips : sample()) {
      fans.hold(strips.get(0).firstBurst(), strips.get(strips.size() - 1).endBurst());
      if (!(search.significance() >= SIGNIFICANT)) {
        search.add(strips);
      }
      if (search.significance() >= SIGNIFICANT) {
        contest.add(strips);
      }
      if (contest.significance() >= CONCLUSIVE || contest.excess() > TARGET_CONTRAST) {
        break;
      }
    }
    if (!(search.significance() >= SIGNIFICANT)) {
      return false;
    }
    Optional<Change> better = contest.betterChange();
    if (better.isPresent()) {
      Constant constant = better.get().constant;
      double value = train.instrument().get(constant) + better.get().by;
      throw new AltimetryException(
          String.format(
              Locale.ROOT,
              "the bursts are not coherent under the instrument's phase constants, so places and powers would be wrong; they focus better with %s = %.4f, which an instrumentFile sets",
              constant.id(),
              constant == Constant.CARRIER_SAMPLE
                  ? value
                  : Math.IEEEremainder(value, 2 * Math.PI)));
    }
    return true;
  }

  /** The strips around each of the brightest places, brightest first. */
  private List<List<Strip>> sample() {
    double length = STRIPS_PER_SITE * design.posting().stripSeconds();
    List<Site> sites = new ArrayList<>();
    for (Site site : probe()) {
      // A bright sea, which never focuses, must not speak for the land beside it.
      long rivals = sites.stream().filter(other -> other.ashore || !site.ashore).count();
      if (rivals < MOST_SITES
          && sites.stream().allMatch(other -> Math.abs(other.time - site.time) > length)) {
        sites.add(site);
      }
    }
    return sites.stream()
        .map(
            site ->
                IntStream.range(0, STRIPS_PER_SITE)
                    .mapToObj(
                        i ->
                            Strip.at(
                                train,
                                design,
                                site.segment,
                                site.time + ((i + 0.5) / STRIPS_PER_SITE - 0.5) * length))
                    .toList())
        .toList();
  }

  /** The brightest place that each of some evenly spread bursts sees, brightest first. */
  private List<Site> probe() {
    int bursts = train.bursts().columns().size();
    int probes =
        (int) Math.min(MOST_PROBES, Math.ceil(bursts * train.interval() / PROBE_REACH_SECONDS));
    List<Site> sites = new ArrayList<>();
    for (int probe = 0; probe < probes; probe++) {
      int burst = (int) ((probe + 0.5) * bursts / probes);
      fans.hold(burst, burst + 1);
      if (!fans.get(burst).lost) {
        sites.add(brightest(burst));
      }
    }
    sites.sort(Comparator.comparingDouble(Site::power).reversed());
    return sites;
  }

  private Site brightest(int burst) {
    Segment segment =
        train.bursts().segments().stream()
            .filter(each -> burst < each.to())
            .findFirst()
            .orElseThrow();
    double now = train.seconds(burst);
    double secondsPerBeam =
        train.instrument().get(Constant.PULSE_RATE_HZ)
            / (Fan.BEAMS * train.dopplerRate(segment, now, train.trackedHeight(burst)));
    double scale = Decibels.toRatio(train.bursts().columns().get(Field.POWER_SCALE, burst));
    boolean ashore = isAshore(train.bursts().columns(), burst);
    Site best = new Site(segment, now, 0, ashore);
    float[] samples = new float[Pulses.SAMPLES];
    for (int beam = 0; beam < Fan.BEAMS; beam++) {
      double time = now + (beam - (Fan.BEAMS - 1) / 2.0) * secondsPerBeam;
      fans.get(burst).beams.power(beam, samples, samples.length);
      double power = scale * IntStream.range(0, samples.length).mapToDouble(n -> samples[n]).sum();
      boolean seen =
          Math.abs(time - now) <= PROBE_REACH_SECONDS
              && time >= train.seconds(segment.from())
              && time <= train.seconds(segment.to() - 1);
      best = seen && power > best.power ? new Site(segment, time, power, ashore) : best;
    }
    return best;
  }

  /** The same strips under the stated phases, scrambled ones, and some changes. */
  private final class Trials {
    private static final int FIRST_CHANGE = 2;

    private final List<Change> changes;
    private final List<Phases> tried = new ArrayList<>();
    private final List<Sharpness> results;

    Trials(Phases stated, List<Change> changes) {
      this.changes = changes;
      tried.add(stated);
      tried.add(stated.withoutCoherence());
      changes.forEach(change -> tried.add(stated.plus(change.constant, change.by)));
      results = Stream.generate(Sharpness::new).limit(tried.size()).toList();
    }

    void add(List<Strip> strips) {
      workers.forEach(
          tried.size(),
          i ->
              tiles.use(
                  tile ->
                      strips.forEach(
                          strip -> results.get(i).add(strip, design, tile, fans, tried.get(i)))));
    }

    private double excess() {
      return results.get(0).contrast() - results.get(1).contrast();
    }

    /** Of a difference between two contrasts. */
    private double error() {
      return Math.sqrt(2) * results.get(1).error();
    }

    /** NaN before any echo has been added. */
    double significance() {
      return excess() / error();
    }

    Optional<Change> betterChange() {
      return IntStream.range(0, changes.size())
          .boxed()
          .filter(i -> gain(results.get(FIRST_CHANGE + i)) > LEAST_GAIN)
          .max(Comparator.comparingDouble(i -> gain(results.get(FIRST_CHANGE + i))))
          .map(changes::get);
    }

    private double gain(Sharpness changed) {
      Sharpness stated = results.get(0);
      double more = changed.contrast() - stated.contrast();
      if (excess() > TARGET_CONTRAST) {
        return Math.min(more / excess(), changed.concentration() / stated.concentration() - 1);
      }
      return more > SIGNIFICANT_GAIN * results.get(1).error() ? more / Math.abs(excess()) : 0;
    }
  }
}
