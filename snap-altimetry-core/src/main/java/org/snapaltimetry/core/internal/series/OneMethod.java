package org.snapaltimetry.core.internal.series;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Makes one series of the versions of a station's overpasses. The method that has most of them is
 * the station's, and no choice depends on the order or the file names of the inputs.
 */
public final class OneMethod {
  /** As for the granules of a RADS file; and then the plainer method. */
  private static final Comparator<WaterLevel> PREFERENCE =
      Comparator.comparing((WaterLevel level) -> level.source().edition().pulseLimited())
          .thenComparing(level -> level.source().edition().agencys())
          .thenComparing(level -> level.method().options().length())
          .thenComparing(level -> level.method().toString());

  private final Map<Source.Method, Long> votes;
  private final Source.Method chosen;

  private OneMethod(List<List<WaterLevel>> overpasses) {
    List<WaterLevel> all = overpasses.stream().flatMap(List::stream).toList();
    votes =
        overpasses.stream()
            .flatMap(
                versions ->
                    versions.stream()
                        .filter(level -> level.quality() == 0)
                        .map(WaterLevel::method)
                        .distinct())
            .collect(Collectors.groupingBy(method -> method, Collectors.counting()));
    chosen =
        Collections.min(
                all,
                Comparator.comparing((WaterLevel level) -> -votesOf(level))
                    .thenComparing(PREFERENCE))
            .method();
  }

  /** The rows of a station, in order of time, from the levels of each overpass's versions. */
  public static List<WaterLevel> of(List<List<WaterLevel>> overpasses) {
    List<List<WaterLevel>> seen =
        overpasses.stream().filter(versions -> !versions.isEmpty()).toList();
    if (seen.isEmpty()) {
      return List.of();
    }
    OneMethod series = new OneMethod(seen);
    return seen.stream()
        .flatMap(versions -> series.rows(versions).stream())
        .sorted(Comparator.comparingDouble(WaterLevel::time).thenComparing(PREFERENCE))
        .toList();
  }

  private long votesOf(WaterLevel level) {
    return votes.getOrDefault(level.method(), 0L);
  }

  private List<WaterLevel> rows(List<WaterLevel> versions) {
    List<WaterLevel> ranked =
        versions.stream()
            .sorted(
                Comparator.comparing((WaterLevel level) -> Double.isNaN(level.height()))
                    .thenComparing(level -> !level.method().equals(chosen))
                    .thenComparing(level -> level.source().edition())
                    .thenComparing(PREFERENCE))
            .toList();
    WaterLevel best = ranked.get(0);
    Set<Source.Method> taken = new HashSet<>();
    List<WaterLevel> rivals =
        ranked.stream()
            .filter(level -> isRival(level, best))
            .filter(level -> taken.add(level.method()))
            .toList();
    if (rivals.size() > 1) {
      return rivals.stream().map(level -> level.with(LevelFlag.RIVAL_VERSIONS)).toList();
    }
    return List.of(best.method().equals(chosen) ? best : best.with(LevelFlag.OTHER_METHOD));
  }

  /** Nothing tells which of two runs of one retracker is meant, unless the other overpasses do. */
  private boolean isRival(WaterLevel level, WaterLevel best) {
    return level.method().retracker().equals(best.method().retracker())
        && level.method().echoes().equals(best.method().echoes())
        && votesOf(level) == votesOf(best);
  }
}
