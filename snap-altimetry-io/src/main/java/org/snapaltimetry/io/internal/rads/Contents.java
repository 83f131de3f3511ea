package org.snapaltimetry.io.internal.rads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.track.Codings;

/**
 * The granules of one pass, each with the records that no better granule covers. A granule that has
 * lost all its records stays listed, so the result does not depend on the order of arrival. Only
 * between processings of one granule does the later win.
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

  /**
   * Adds a granule in place of its earlier processings. Returns whether anything changed.
   *
   * @param later the digests of the granules that it must not replace
   */
  boolean merge(Granule given, List<Sample> samples, Set<String> later, Consumer<String> warnings) {
    Granule granule = given;
    List<Sample> kept = new ArrayList<>(samples);
    List<Granule> rivals = granules().stream().filter(given::isOtherProcessingOf).toList();
    Predicate<Granule> stays =
        rival ->
            given.isOutdated() == rival.isOutdated()
                ? later.contains(rival.digest())
                : given.isOutdated();
    for (Granule rival : rivals) {
      int lost = stays.test(rival) ? remove(kept, rival) : 0;
      if (lost > 0) {
        granule = granule.without(rival);
        warn(warnings, lost + " records give way to those of a later processing of it");
      }
    }
    if (kept.isEmpty()) {
      return false;
    }
    boolean changed = false;
    for (Granule rival : rivals) {
      if (!stays.test(rival) && records.containsKey(rival)) {
        changed |= withdraw(rival, granule, warnings);
      }
    }
    return add(granule, kept, warnings) || changed;
  }

  /** Takes from an earlier processing the times that a later one covers. */
  private boolean withdraw(Granule earlier, Granule later, Consumer<String> warnings) {
    Granule rest = earlier.without(later);
    if (rest.text().equals(earlier.text())) {
      return false;
    }
    // What gave way to the earlier one has no records there, with which to oust the later one.
    for (Granule other : granules()) {
      if (Granule.PRECEDENCE.compare(earlier, other) < 0
          && Granule.PRECEDENCE.compare(other, later) < 0
          && !other.isOtherProcessingOf(later)) {
        relist(other.without(earlier.without(rest)));
      }
    }
    int replaced = remove(records.get(earlier), later);
    if (replaced > 0) {
      warn(warnings, "it replaces " + replaced + " records of another processing of it");
    }
    relist(rest);
    return true;
  }

  /** Gives a granule its shorter spans, or drops it if it has no record. */
  private void relist(Granule shortened) {
    List<Sample> left = records.remove(shortened);
    if (!left.isEmpty()) {
      records.put(shortened, left);
    }
  }

  boolean hasRecordsOf(Granule granule) {
    return !records.getOrDefault(granule, List.of()).isEmpty();
  }

  private void warn(Consumer<String> warnings, String text) {
    warnings.accept(satellite().fileName(pass) + ": " + text);
  }

  /**
   * Returns whether anything changed. One that is here already can only gain records or waveforms.
   */
  boolean add(Granule granule, List<Sample> samples, Consumer<String> warnings) {
    List<Sample> kept = new ArrayList<>(samples);
    for (Granule other : records.keySet()) {
      int order = Granule.PRECEDENCE.compare(granule, other);
      String rival =
          other.name().equals(granule.name()) ? "another processing of it" : other.name();
      int lost = order > 0 ? remove(kept, other) : 0;
      int replaced = order < 0 ? remove(records.get(other), granule) : 0;
      if (lost + replaced > 0) {
        warn(
            warnings,
            lost > 0
                ? lost + " records give way to those of " + rival
                : "it replaces " + replaced + " records of " + rival);
      }
    }
    List<Sample> known = records.get(granule);
    if (known != null
        && known.size() >= kept.size()
        && (hasWaveforms(known) || !hasWaveforms(kept))) {
      return false;
    }
    // The key too is replaced, since its spans may have been shortened.
    records.remove(granule);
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
