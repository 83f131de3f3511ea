package org.snapaltimetry.core.internal.track;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.SeaLevelOptions;

/** Mends the ranges that releases up to 1.1.0 stored with a known error, or else flags them. */
public final class StoredFaults {
  private StoredFaults() {}

  /** A track of any level and of the given format version, whose header is migrated already. */
  public static Track mend(Track stored, int version) {
    if (version > 2) {
      return stored;
    }
    Header header = stored.header();
    if (header.level() != Level.L2) {
      return KnownBias.removedFrom(stored);
    }
    Optional<KnownBias> bias = KnownBias.in(header);
    boolean early = header.has(Concern.EARLY_GATE);
    if (bias.isEmpty() && !early) {
      return stored;
    }
    String fault =
        early
            ? String.format(
                Locale.ROOT,
                "release 1.0.0 made this L2 with the reference gate one gate early, %.3f m too low",
                header.instrument().gateSize())
            : "this L2 was stored without the correction of ESA's bias: " + bias.get();
    Header rest = header.without(Concern.EARLY_GATE);
    if (Stream.of(L2Options.RANGE_BIAS, SeaLevelOptions.TIME_TAG_BIAS)
        .anyMatch(own -> Provenance.value(header, own).orElse(0.0) != 0)) {
      return LazyTrack.relabel(
          stored,
          rest.with(
              Concern.WRONG_HEIGHTS,
              fault
                  + ". Its own bias may or may not make up for that, so heights are flagged: process the input again"),
          stored.columns());
    }
    Header mended =
        History.add(
            rest.with(Concern.KNOWN_BIAS, fault + ". That is mended on reading"),
            Software.title(),
            "migrated: the range is corrected");
    if (!early) {
      return KnownBias.removedFrom(LazyTrack.relabel(stored, mended, stored.columns()));
    }
    Shifts shifts = new Shifts(stored);
    shifts.addToRange(-header.instrument().gateSize());
    shifts.add(List.of(Field.EPOCH), i -> -header.instrument().gateSize());
    return shifts.applied(mended);
  }
}
