package org.snapaltimetry.io.internal.sentinel3;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.io.internal.common.Columns;

/** The states of the platform and the altimeter that a product reports, at any level. */
final class Status {
  /**
   * A state, which holds where one of its variables lies from {@code low} to {@code high}.
   *
   * @param flag what a record in this state gets; without one, there is only the warning
   */
  private record State(
      String meaning, Optional<QualityFlag> flag, int low, int high, List<String> stems) {}

  private static final Optional<QualityFlag> UNUSABLE = Optional.of(QualityFlag.BAD_INPUT);

  /** The echo is sound and is processed, but its place or pointing may be wrong. */
  private static final Optional<QualityFlag> DOUBTFUL = Optional.of(QualityFlag.PLATFORM_STATE);

  private static final List<State> STATES =
      List.of(
          // The 1 Hz flag is 10 or 20 by the plane of the manoeuvre, plus 1 under thrust.
          new State(
              "a manoeuvre, which spoils the orbit and the pointing",
              DOUBTFUL,
              1,
              21,
              List.of("flag_man_pres", "flag_man_thrust", "manoeuvre_flag")),
          new State("loss of track", UNUSABLE, 1, 1, List.of("loss_track")),
          new State("the tracker's acquisition phase", UNUSABLE, 1, 1, List.of("acq_stat")),
          new State("an invalid navigation bulletin", DOUBTFUL, 1, 1, List.of("nav_bul_status")),
          new State(
              "an invalid time correlation",
              DOUBTFUL,
              2,
              2,
              List.of("time_time_corr_val", "flag_time_corr_val")),
          // No flight file has shown how common these two are, and the ground may mend both.
          new State("an unsynchronised clock", Optional.empty(), 1, 1, List.of("flag_time_status")),
          new State("no valid GNSS data", Optional.empty(), 1, 1, List.of("flag_gnss_status")),
          // The orbit scenario file, that of flight operations, and the platform's own solution.
          new State(
              "a predicted or on-board orbit, too coarse for sea level",
              Optional.of(QualityFlag.COARSE_ORBIT),
              0,
              2,
              List.of("orbit_type")));

  private Status() {}

  /** The quality flag of each record. Warns of every state that occurs, with its count. */
  static double[] flags(Records records) {
    int[] flags = new int[records.size()];
    for (State state : STATES) {
      BitSet found = new BitSet();
      for (String stem : state.stems()) {
        records
            .mark(stem)
            .ifPresent(
                values ->
                    IntStream.range(0, values.length)
                        .filter(i -> values[i] >= state.low() && values[i] <= state.high())
                        .forEach(found::set));
      }
      if (!found.isEmpty()) {
        records.warn(
            state.flag().isPresent() ? Concern.BAD_RECORDS : Concern.PLATFORM_NOTICE,
            ("the product reports " + state.meaning())
                + (", for " + found.cardinality() + " of " + records.size() + " records")
                + state
                    .flag()
                    .map(flag -> ": they are flagged " + flag.id())
                    .orElse(": they are not flagged"));
      }
      int mask = state.flag().map(QualityFlag::mask).orElse(0);
      found.stream().forEach(i -> flags[i] |= mask);
    }
    return Columns.of(records.size(), i -> flags[i]);
  }
}
