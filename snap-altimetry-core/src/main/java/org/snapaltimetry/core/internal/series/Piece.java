package org.snapaltimetry.core.internal.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.internal.station.Visit;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.WaveformOptions;

/**
 * What one source has of one overpass of one station.
 *
 * @param station its place in the list of stations
 * @param samples at least one, in order of time
 */
public record Piece(int station, Source source, List<Sample> samples) {
  /** In seconds: the longest break within an overpass. The next one comes 100 minutes later. */
  public static final double LONGEST_BREAK = 1200;

  /** Focused records are neighbours up to this many of their steps apart. */
  private static final double WIDEST_STEPS = 1.5;

  /**
   * Hands over every piece in a product.
   *
   * @param name stands for the product if it does not name its origin
   */
  public static void forEach(Track track, String name, Stations stations, Consumer<Piece> action) {
    Readings.requireHeights(track);
    Table columns = track.columns();
    Map<Integer, Visit> visits = stations.visits(columns);
    if (visits.isEmpty()) {
      return;
    }
    Readings readings = new Readings(track, name);
    double widest = widestStep(track);
    visits.forEach(
        (station, visit) -> {
          for (SortedMap<Integer, Double> records : overpasses(columns, visit, widest)) {
            readings
                .samples(records)
                .forEach((source, samples) -> action.accept(new Piece(station, source, samples)));
          }
        });
  }

  /**
   * In seconds. An unfocused echo covers the 330 m between two records, but a focused one only its
   * own step, so records that a selection has made neighbours tell nothing of what lay between.
   */
  private static double widestStep(Track track) {
    Header header = track.header();
    if (header.layout().focus().isEmpty()) {
      return 1;
    }
    return Provenance.step(header, Role.CHAIN::equals)
        .map(chain -> Provenance.values(header, chain).get(WaveformOptions.POSTING_RATE.name()))
        .map(rate -> WIDEST_STEPS / Double.parseDouble(rate))
        .orElse(0.0);
  }

  /** Each overpass's records with their distances from the station. */
  private static List<SortedMap<Integer, Double>> overpasses(
      Table columns, Visit visit, double widestStep) {
    double[] times = columns.scalars(Field.TIME);
    SortedMap<Integer, Double> all = new TreeMap<>();
    visit.inside().forEach(record -> all.put(record, 0.0));
    for (Visit.Crossing crossing : visit.crossings()) {
      if (Math.abs(times[crossing.before() + 1] - times[crossing.before()]) <= widestStep) {
        all.merge(crossing.nearest(), crossing.distance(), Math::min);
      }
    }
    List<SortedMap<Integer, Double>> overpasses = new ArrayList<>();
    double last = Double.NaN;
    for (Map.Entry<Integer, Double> record : all.entrySet()) {
      double time = times[record.getKey()];
      if (Double.isFinite(time)) {
        if (!(time >= last && time <= last + LONGEST_BREAK)) {
          overpasses.add(new TreeMap<>());
        }
        overpasses.get(overpasses.size() - 1).put(record.getKey(), record.getValue());
        last = time;
      }
    }
    return overpasses;
  }

  public double start() {
    return samples.get(0).time();
  }

  public double stop() {
    return samples.get(samples.size() - 1).time();
  }
}
