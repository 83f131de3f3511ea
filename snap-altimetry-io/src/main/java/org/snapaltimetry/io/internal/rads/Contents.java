package org.snapaltimetry.io.internal.rads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.track.Codings;

/**
 * The granules of one pass, each with the records that no better granule covers. A granule that has
 * lost all its records stays listed, so the result never depends on the order of arrival.
 */
final class Contents {
  private final Pass pass;
  private final SortedMap<Granule, List<Sample>> records = new TreeMap<>(Granule.PRECEDENCE);

  /** A record, and the place of its granule in {@link #granules}. */
  record Entry(Sample sample, Granule granule, int rank) {
    boolean isSar() {
      return granule.isSar() && sample.get(Quantity.MODE) != Codings.LRM_MODE;
    }
  }

  Contents(Pass pass) {
    this.pass = pass;
  }

  Pass pass() {
    return pass;
  }

  Satellite satellite() {
    return Satellite.of(pass.mission());
  }

  /** The best first. */
  List<Granule> granules() {
    return List.copyOf(records.keySet());
  }

  /** Returns whether anything changed. A granule that is here already can only gain waveforms. */
  boolean add(Granule granule, List<Sample> samples, Consumer<String> warnings) {
    List<Sample> kept = new ArrayList<>(samples);
    for (Granule other : records.keySet()) {
      int order = Granule.PRECEDENCE.compare(granule, other);
      String rival =
          other.name().equals(granule.name()) ? "another processing of it" : other.name();
      int lost = order > 0 ? remove(kept, other) : 0;
      int replaced = order < 0 ? remove(records.get(other), granule) : 0;
      if (lost + replaced > 0) {
        warnings.accept(
            satellite().fileName(pass)
                + (lost > 0
                    ? ": " + lost + " records give way to those of " + rival
                    : ": it replaces " + replaced + " records of " + rival));
      }
    }
    List<Sample> known = records.get(granule);
    if (known != null && (hasWaveforms(known) || !hasWaveforms(kept))) {
      return false;
    }
    records.put(granule, kept);
    return true;
  }

  /** Every record, in the order of time. */
  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    List<Granule> granules = granules();
    for (int rank = 0; rank < granules.size(); rank++) {
      for (Sample sample : records.get(granules.get(rank))) {
        entries.add(new Entry(sample, granules.get(rank), rank));
      }
    }
    entries.sort(Comparator.comparingDouble(entry -> entry.sample.time()));
    return entries;
  }

  /** Returns how many of the samples the winner covers. */
  private static int remove(List<Sample> samples, Granule winner) {
    int before = samples.size();
    samples.removeIf(sample -> winner.covers(sample.time()));
    return before - samples.size();
  }

  private static boolean hasWaveforms(List<Sample> samples) {
    return samples.stream().anyMatch(sample -> sample.waveform().length > 0);
  }
}
