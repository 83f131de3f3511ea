package org.snapaltimetry.core.internal.track;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;

/**
 * The published biases of CryoSat-2's early baselines, each to be added to the range and the time.
 */
public enum KnownBias {
  SAR_BEFORE_C("SIR_SAR[_N]1B|SIR[12]SAR_FR", "[0AB]", -0.673, 0.520795, KnownBias.RADS),
  LRM_BEFORE_C("SIR_LRM_1B", "[0AB]", -0.673, -4.699112, KnownBias.RADS),
  SAR_C("SIR_SAR[_N]1B", "C", -0.047, 0.029, KnownBias.ARESYS),
  LRM_C("SIR_LRM_1B", "C", 0.022, 0, KnownBias.ARESYS);

  private static final String RADS = "RADS, after ESA";
  private static final String ARESYS = "Aresys, Known biases in CryoSat Level1b products";

  private final String types;
  private final String baselines;
  private final double metres;
  private final double milliseconds;
  private final String source;

  KnownBias(String types, String baselines, double metres, double milliseconds, String source) {
    this.types = types;
    this.baselines = baselines;
    this.metres = metres;
    this.milliseconds = milliseconds;
    this.source = source;
  }

  /** The bias that a track still has. */
  static Optional<KnownBias> in(Header header) {
    return Stream.of(values())
        .filter(bias -> header.fact(Fact.BIAS_REMOVED).isEmpty())
        .filter(bias -> header.note(Header.PRODUCT_TYPE).orElse("").matches(bias.types))
        .filter(bias -> header.note(Header.BASELINE).orElse("").matches(bias.baselines))
        .findFirst();
  }

  /** A track of any level without its bias, which its header then records. */
  public static Track removedFrom(Track track) {
    return in(track.header()).map(bias -> bias.removed(track)).orElse(track);
  }

  private Track removed(Track track) {
    Shifts shifts = new Shifts(track);
    shifts.addToRange(metres);
    shifts.add(List.of(Field.TRACKER_RANGE), i -> metres);
    // Without a rate the altitude stays, which costs up to 3 cm a millisecond.
    shifts.addToTime(milliseconds / 1000, i -> track.columns().get(Field.ALTITUDE_RATE, i, 0));
    return shifts.applied(track.header().with(Fact.BIAS_REMOVED, toString()));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "range %+.3f m, time %+.4f ms (%s)", metres, milliseconds, source);
  }
}
