package org.snapaltimetry.core.internal.orbit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.TrustedTimes;

/**
 * The pass of each record of a track. It follows from the record's time and place, not from what a
 * product says of itself, so it stays right in any cut. A record that is not where the mission's
 * orbit was at its time, as in a drift or a simulation, has none.
 */
public final class Passes {
  /** The mean orbit places the turn to within a second; so near it, the latitudes decide. */
  private static final double NEAR_TURN_SECONDS = 5;

  private final Pass[] passes;

  private Passes(Header header, Table columns) {
    passes = new Pass[columns.size()];
    // The reader gives such a product Sentinel-3A's constants, but two satellites may fly in
    // tandem.
    if (header.has(Concern.UNKNOWN_SATELLITE)) {
      return;
    }
    List<Phase> phases = Phase.of(header);
    double[] latitudes = columns.scalars(Field.LATITUDE);
    Map<Pass, List<Integer>> nearStart = new HashMap<>();
    for (int record : TrustedTimes.of(columns)) {
      Optional<Phase.Place> found = place(phases, columns, record);
      if (found.isPresent()) {
        Pass pass = found.get().pass();
        double seconds = found.get().secondsFromTurn();
        passes[record] = pass;
        if (Math.abs(seconds) < NEAR_TURN_SECONDS) {
          nearStart
              .computeIfAbsent(seconds < 0 ? pass.plus(1) : pass, next -> new ArrayList<>())
              .add(record);
        }
      }
    }
    nearStart.forEach((next, records) -> splitAtTurn(next, records, latitudes));
  }

  public static Passes of(Header header, Table columns) {
    return new Passes(header, columns);
  }

  public static Passes of(Track track) {
    return of(track.header(), track.columns());
  }

  public Optional<Pass> at(int record) {
    return Optional.ofNullable(passes[record]);
  }

  /** The number of records in each pass, in the order of the track. */
  public Map<Pass, Long> counts() {
    return Arrays.stream(passes)
        .filter(Objects::nonNull)
        .collect(Collectors.groupingBy(pass -> pass, LinkedHashMap::new, Collectors.counting()));
  }

  /**
   * The pass that names the whole track: the one with most of its records, the earlier of equals. A
   * track of separate overpasses has none.
   */
  public Optional<Pass> main() {
    Map<Pass, Long> counts = counts();
    List<Pass> flown = List.copyOf(counts.keySet());
    if (flown.isEmpty()
        || flown.get(flown.size() - 1).index() - flown.get(0).index() >= flown.size()) {
      return Optional.empty();
    }
    return Optional.of(Collections.max(flown, Comparator.comparing(counts::get)));
  }

  private static Optional<Phase.Place> place(List<Phase> phases, Table columns, int record) {
    for (Phase phase : phases) {
      Optional<Phase.Place> place =
          phase.place(
              columns.get(Field.TIME, record),
              columns.get(Field.LATITUDE, record),
              columns.get(Field.LONGITUDE, record));
      if (place.isPresent()) {
        return place;
      }
    }
    return Optional.empty();
  }

  /** The record nearest to the pole starts the next pass, unless the track ends with it. */
  private void splitAtTurn(Pass next, List<Integer> records, double[] latitudes) {
    if (records.size() > 1 && next.index() > 0) {
      int turn = Collections.max(records, Comparator.comparing(i -> Math.abs(latitudes[i])));
      boolean turns = turn != records.get(records.size() - 1);
      records.forEach(i -> passes[i] = turns && i >= turn ? next : next.plus(-1));
    }
  }
}
