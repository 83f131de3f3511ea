package org.snapaltimetry.core.internal.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.height.SeaEchoes;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.internal.station.Station;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.core.options.SeriesOptions;
import org.snapaltimetry.core.options.SeriesOptions.AgencyRetracker;
import org.snapaltimetry.core.options.SeriesOptions.Corrections;
import org.snapaltimetry.core.options.Settings;

/** Gives a station's level in each overpass, by rules that are the same for all of them. */
public final class Gauge {
  /**
   * The standard error in metres of a height that states none. The agency's 20 Hz heights scatter
   * by 4 to 15 cm, at sea and on lakes.
   */
  private static final double USUAL_NOISE = 0.1;

  /** In seconds: the same record in two products, whose times were rounded differently. */
  private static final double SAME_INSTANT = 1e-5;

  /** Of one overpass's pieces, the better first; the heights decide between two of one name. */
  private static final Comparator<Piece> PRECEDENCE =
      Comparator.comparing((Piece piece) -> piece.source().edition())
          .thenComparingDouble(Piece::start)
          .thenComparing(piece -> -piece.samples().size())
          .thenComparing(piece -> piece.samples().toString());

  private final String name;
  private final boolean atSea;
  private final Corrections corrections;
  private final AgencyRetracker retracker;

  /** The flags that do not count against a record here. */
  private final int tolerated;

  /**
   * Settles the rules.
   *
   * @param seaVotes the sum of {@link #seaVotes} over all the station's pieces
   */
  public Gauge(Station station, long seaVotes, Settings settings) {
    name = station.name();
    Corrections asked =
        station.corrections() == Corrections.AUTO
            ? settings.get(SeriesOptions.CORRECTIONS)
            : station.corrections();
    atSea = asked == Corrections.OCEAN || seaVotes > 0;
    Corrections bySurface = atSea ? Corrections.OCEAN : Corrections.INLAND;
    corrections = asked == Corrections.AUTO ? bySurface : asked;
    AgencyRetracker chosen = settings.get(SeriesOptions.AGENCY_RETRACKER);
    AgencyRetracker usual = atSea ? AgencyRetracker.OCEAN : AgencyRetracker.OCOG;
    retracker = chosen == AgencyRetracker.AUTO ? usual : chosen;
    // The editing limits are the open ocean's, and a river that the mask calls sea is far outside.
    boolean edits = atSea && corrections != Corrections.INLAND;
    tolerated =
        (edits ? 0 : QualityFlag.EDITING)
            | (corrections == Corrections.OCEAN ? 0 : QualityFlag.UNKNOWN_SURFACE.mask())
            | (atSea && chosen != AgencyRetracker.OCOG ? 0 : QualityFlag.UNSUITED_RETRACKER.mask());
  }

  /** How many more of a piece's measured records are at sea than are not. */
  public static long seaVotes(Piece piece) {
    return piece.samples().stream()
        .filter(sample -> Double.isFinite(sample.uncorrected().metres()))
        .filter(sample -> QualityFlag.isMeasured(sample.flags()))
        .mapToLong(sample -> looksLikeSea(sample) ? 1 : -1)
        .sum();
  }

  /** A coarse mask calls many a river and lagoon sea, which their heights or their calm belie. */
  private static boolean looksLikeSea(Sample sample) {
    return sample.atSea()
        && (sample.flags() & QualityFlag.EDITING) == 0
        && SeaEchoes.isAtSeaLevel(sample.uncorrected().metres(), sample.geoid());
  }

  /** The level of each version of an overpass that has a good record, by method and baseline. */
  public List<WaterLevel> levels(List<Piece> overpass) {
    Map<List<Object>, List<Piece>> versions =
        overpass.stream()
            .filter(piece -> overpass.stream().noneMatch(other -> replaces(other, piece)))
            .filter(
                piece ->
                    List.of(AgencyRetracker.AUTO, retracker).contains(piece.source().alternative()))
            .sorted(PRECEDENCE)
            .collect(
                Collectors.groupingBy(
                    piece -> List.of(piece.source().method(), piece.source().edition().baseline()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return versions.values().stream()
        .flatMap(
            pieces -> level(pieces, corrections).or(() -> level(pieces, Corrections.NONE)).stream())
        .toList();
  }

  /** What an earlier release made of a product gives way, even to records that are all flagged. */
  private static boolean replaces(Piece later, Piece earlier) {
    return later.source().release().equals(Software.VERSION)
        && !earlier.source().release().equals(Software.VERSION)
        && later.source().edition().equals(earlier.source().edition());
  }

  private Optional<WaterLevel> level(List<Piece> pieces, Corrections tried) {
    boolean anyInside =
        pieces.stream().flatMap(p -> p.samples().stream()).anyMatch(s -> s.distance() == 0);
    boolean seaOnly =
        atSea && pieces.stream().flatMap(p -> p.samples().stream()).anyMatch(Sample::atSea);
    List<Sample> good = new ArrayList<>();
    List<Piece> used = new ArrayList<>();
    NavigableSet<Double> seen = new TreeSet<>();
    for (Piece piece : pieces) {
      List<Sample> here =
          piece.samples().stream().filter(s -> !anyInside || s.distance() == 0).toList();
      here.stream()
          .map(Sample::time)
          .filter(time -> seen.subSet(time - SAME_INSTANT, time + SAME_INSTANT).isEmpty())
          .forEach(seen::add);
      List<Sample> fresh =
          here.stream()
              .filter(sample -> used.stream().noneMatch(earlier -> covers(earlier, sample)))
              .filter(sample -> (sample.flags() & ~tolerated) == 0)
              .filter(sample -> sample.atSea() || !seaOnly)
              .filter(sample -> Double.isFinite(sample.height(tried).metres()))
              .toList();
      if (good.addAll(fresh)) {
        used.add(piece);
      }
    }
    good.sort(Comparator.comparingDouble(Sample::time));
    List<Source> sources = used.stream().map(Piece::source).distinct().toList();
    return good.isEmpty()
        ? Optional.empty()
        : Optional.of(estimate(good, seen.size(), tried, sources));
  }

  private static boolean covers(Piece piece, Sample sample) {
    return sample.time() >= piece.start() - SAME_INSTANT
        && sample.time() <= piece.stop() + SAME_INSTANT;
  }

  private WaterLevel estimate(
      List<Sample> good, int records, Corrections used, List<Source> sources) {
    ToDoubleFunction<Sample> height = sample -> sample.height(used).metres();
    ToDoubleFunction<Sample> reference = reference(good);
    ToDoubleFunction<Sample> level = s -> height.applyAsDouble(s) - reference.applyAsDouble(s);
    // Among waves a bright echo is a ship, a harbour or a slick, and no better than the others.
    boolean amongWaves = atSea && Double.isFinite(median(good, Sample::swh));
    WaterSurface surface =
        new WaterSurface(
            values(good, level),
            values(good, s -> amongWaves ? Double.NaN : s.sigma0()),
            noise(good));
    List<Sample> water = Arrays.stream(surface.records()).mapToObj(good::get).toList();
    double base = mean(water, reference);
    double error =
        StandardError.of(values(water, Sample::time), values(water, level), noise(water));
    Sample first = water.get(0);
    double east = mean(water, s -> Math.IEEEremainder(s.longitude() - first.longitude(), 360));
    // A height without the station's corrections does not belong in its column.
    double hidden = used == corrections ? 0 : Double.NaN;
    double distance = water.stream().mapToDouble(Sample::distance).max().orElseThrow();
    boolean unsuited =
        atSea && water.stream().anyMatch(s -> QualityFlag.UNSUITED_RETRACKER.isSet(s.flags()));
    return new WaterLevel(
        name,
        first.time() + mean(water, s -> s.time() - first.time()),
        mean(water, Sample::latitude),
        Math.IEEEremainder(first.longitude() + east, 360),
        base + median(water, level) + hidden,
        Math.hypot(error, surface.doubt()),
        water.size(),
        records,
        corrections,
        water.stream().map(s -> s.height(used).terms()).reduce(Terms.NONE, Terms::with),
        SurfaceClass.commonest(water.stream().map(Sample::surface).toList()),
        LevelFlag.NO_CORRECTIONS.maskIf(used != corrections)
            | LevelFlag.OUTSIDE.maskIf(distance > 0)
            | LevelFlag.UNSUITED_RETRACKER.maskIf(unsuited),
        base + median(water, s -> s.uncorrected().metres() - reference.applyAsDouble(s)),
        median(water, s -> height.applyAsDouble(s) - s.geoid()) + hidden,
        used == Corrections.OCEAN
            ? median(
                water,
                s ->
                    s.surface().isSeaSurface()
                        ? s.ocean().metres() - s.meanSeaSurface()
                        : Double.NaN)
            : Double.NaN,
        median(water, Sample::swh),
        median(water, Sample::sigma0),
        distance,
        sources);
  }

  /** The surface that the water runs parallel to, as far as it is known at every record. */
  private ToDoubleFunction<Sample> reference(List<Sample> samples) {
    List<ToDoubleFunction<Sample>> surfaces =
        atSea ? List.of(Sample::meanSeaSurface, Sample::geoid) : List.of(Sample::geoid);
    return surfaces.stream()
        .filter(surface -> Double.isFinite(mean(samples, surface)))
        .findFirst()
        .orElse(sample -> 0);
  }

  private static double noise(List<Sample> samples) {
    double stated = median(samples, Sample::noise);
    return stated > 0 ? stated : USUAL_NOISE;
  }

  private static double[] values(List<Sample> samples, ToDoubleFunction<Sample> value) {
    return samples.stream().mapToDouble(value).toArray();
  }

  private static double median(List<Sample> samples, ToDoubleFunction<Sample> value) {
    return Robust.median(values(samples, value));
  }

  private static double mean(List<Sample> samples, ToDoubleFunction<Sample> value) {
    return samples.stream().mapToDouble(value).average().orElseThrow();
  }
}
