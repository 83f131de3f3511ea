package org.snapaltimetry.job.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.snapaltimetry.core.internal.series.Gauge;
import org.snapaltimetry.core.internal.series.OneMethod;
import org.snapaltimetry.core.internal.series.Piece;
import org.snapaltimetry.core.internal.series.WaterLevel;
import org.snapaltimetry.core.internal.station.Station;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.options.Settings;

/** Joins stored pieces into overpasses, one at a time, and notes what could mislead in a series. */
final class Levels {
  private static final String MISSED = "no input passes over";
  private static final String NO_GOOD_RECORD =
      "overpasses without a good record have no row (see ssh_flag in their L2; inland try the retracker ocog or ptr, and at sea a sea's model), at";
  private static final String VERSIONS =
      "an overpass is given in several versions, so see the columns input and retracker for the one used, at";
  private static final String MIXED_BASELINES = "baselines are mixed, so the heights may step, at";

  private final List<WaterLevel> levels = new ArrayList<>();

  /** The stations that each warning is of. */
  private final Map<String, Set<String>> remarks = new LinkedHashMap<>();

  Levels(Stations stations, Settings settings, Spool spool, List<Spool.Entry> entries) {
    Map<Integer, List<Spool.Entry>> byStation =
        entries.stream().collect(Collectors.groupingBy(Spool.Entry::station));
    for (int i = 0; i < stations.list().size(); i++) {
      Station station = stations.list().get(i);
      List<Spool.Entry> own = byStation.getOrDefault(i, List.of());
      Gauge gauge =
          new Gauge(station, own.stream().mapToLong(Spool.Entry::seaVotes).sum(), settings);
      List<List<WaterLevel>> overpasses = new ArrayList<>();
      for (List<Spool.Entry> overpass : overpasses(own)) {
        List<WaterLevel> versions = gauge.levels(overpass.stream().map(spool::read).toList());
        overpasses.add(versions);
        remark(versions.isEmpty(), NO_GOOD_RECORD, station);
        remark(versions.size() > 1, VERSIONS, station);
      }
      List<WaterLevel> series = OneMethod.of(overpasses);
      levels.addAll(series);
      remark(own.isEmpty(), MISSED, station);
      review(station, series);
    }
  }

  List<WaterLevel> list() {
    return Collections.unmodifiableList(levels);
  }

  List<String> warnings() {
    return remarks.entrySet().stream()
        .map(remark -> remark.getKey() + ": " + Stations.some(List.copyOf(remark.getValue())))
        .toList();
  }

  /** Two satellites in tandem make two overpasses. */
  private static List<List<Spool.Entry>> overpasses(List<Spool.Entry> entries) {
    List<Spool.Entry> sorted = new ArrayList<>(entries);
    sorted.sort(
        Comparator.comparing((Spool.Entry entry) -> entry.source().satellite())
            .thenComparingDouble(Spool.Entry::start));
    List<List<Spool.Entry>> overpasses = new ArrayList<>();
    double stop = 0;
    for (int i = 0; i < sorted.size(); i++) {
      Spool.Entry entry = sorted.get(i);
      if (i == 0
          || !entry.source().satellite().equals(sorted.get(i - 1).source().satellite())
          || entry.start() > stop + Piece.LONGEST_BREAK) {
        overpasses.add(new ArrayList<>());
        stop = entry.stop();
      }
      overpasses.get(overpasses.size() - 1).add(entry);
      stop = Math.max(stop, entry.stop());
    }
    return overpasses;
  }

  private void review(Station station, List<WaterLevel> series) {
    series.stream()
        .flatMap(level -> level.flags().stream())
        .distinct()
        .forEach(
            flag ->
                remark(
                    true,
                    "rows are marked " + flag.id() + ": " + flag.description() + ", at",
                    station));
    remark(
        series.stream().map(level -> level.source().edition().baseline()).distinct().count() > 1,
        MIXED_BASELINES,
        station);
  }

  private void remark(boolean applies, String remark, Station station) {
    if (applies) {
      remarks.computeIfAbsent(remark, none -> new LinkedHashSet<>()).add(station.name());
    }
  }
}
