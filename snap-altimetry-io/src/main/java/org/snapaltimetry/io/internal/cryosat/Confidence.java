package org.snapaltimetry.io.internal.cryosat;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.io.internal.common.Columns;

/**
 * The bits of ESA's confidence word that bear on a result, at their places in FBR and L1b. The
 * others tell of SARIn, of a change of orbit file, of the noise measurement, or of which
 * calibration was used.
 */
enum Confidence {
  DEGRADED(31, QualityFlag.BAD_INPUT, "degraded", "block_degraded", "blank_block"),
  TIME(29, QualityFlag.BAD_INPUT, "bad time tag", "datation_degraded", "delta_time_error"),
  ORBIT(28, QualityFlag.BAD_INPUT, "orbit error", "orbit_prop_error", "orbit_error"),
  ORBIT_GAP(26, QualityFlag.BAD_INPUT, "orbit gap", "orbit_gap", "orbit_discontinuity"),
  WINDOW_DELAY(21, QualityFlag.BAD_INPUT, "window delay out of range", "window_delay_error"),
  AGC(20, QualityFlag.BAD_INPUT, "AGC out of range", "agc_error"),
  POWER_SCALE(4, QualityFlag.BAD_INPUT, "power scaling error", "power_scale_error"),
  ATTITUDE(
      3, QualityFlag.BAD_INPUT, "attitude missing", "attitude_cor_missing", "mispointing_error"),

  /** From the report of a whole radar cycle, so it does not say that this echo is clipped. */
  SATURATION(25, QualityFlag.AGENCY_DOUBT, "saturation", "echo_saturated"),
  /** An echo that is in fact empty is found from its samples. */
  ECHO(24, QualityFlag.AGENCY_DOUBT, "echo error", "other_echo_error"),
  CAL1(19, QualityFlag.UNCALIBRATED, "no CAL1 correction", "cal1_missing"),
  OSCILLATOR(17, QualityFlag.UNCALIBRATED, "no oscillator correction", "doris_uso_missing"),
  CAL2(6, QualityFlag.UNCALIBRATED, "no CAL2 correction", "cal2_missing");

  private final int mask;
  private final QualityFlag flag;
  private final String text;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> meanings;

  Confidence(int bit, QualityFlag flag, String text, String... meanings) {
    this.mask = 1 << bit;
    this.flag = flag;
    this.text = text;
    this.meanings = List.of(meanings);
  }

  /** A netCDF series' words, with each bit moved to its place here if the file names its bits. */
  static double[] words(NcSeries series) {
    NcFlags flags = NcFlags.of(series, "flag_mcd", "flag_prod_status");
    boolean byPlace = !flags.knows("block_degraded") && series.find("flag_mcd").isPresent();
    return Columns.of(
        series.size(),
        record -> {
          if (flags.word(record) == -1) {
            return DEGRADED.mask;
          }
          return byPlace ? flags.word(record) : named(flags, record);
        });
  }

  private static int named(NcFlags flags, int record) {
    int word = 0;
    for (Confidence bit : flags.word(record) == 0 ? new Confidence[0] : values()) {
      word |= bit.meanings.stream().anyMatch(name -> flags.isSet(name, record)) ? bit.mask : 0;
    }
    return word;
  }

  /** A record's quality flags. It is unusable where the word itself is unknown. */
  static int flags(double word, Level level) {
    int flags = Double.isNaN(word) ? QualityFlag.BAD_INPUT.mask() : 0;
    for (Confidence bit : word == 0 ? new Confidence[0] : values()) {
      flags |= bit.isSet(word, level) ? bit.flag.mask() : 0;
    }
    return flags;
  }

  /** The header, with a count of the records that have each bit. */
  static Header report(Header header, double[] words) {
    Level level = header.level();
    String records = level == Level.L1A ? "bursts" : "records";
    Header reported = header;
    for (QualityFlag flag : Stream.of(values()).map(bit -> bit.flag).distinct().toList()) {
      StringJoiner counts = new StringJoiner(", ");
      for (Confidence bit : values()) {
        long count =
            bit.flag != flag
                ? 0
                : IntStream.range(0, words.length).filter(i -> bit.isSet(words[i], level)).count();
        if (count > 0) {
          counts.add(bit.text + " " + count);
        }
      }
      if (counts.length() > 0) {
        String fate =
            flag == QualityFlag.BAD_INPUT && level == Level.L1A
                ? "dropped"
                : "flagged " + flag.id();
        reported =
            reported.with(
                Concern.BAD_RECORDS,
                records + " that ESA marks, and that are " + fate + ": " + counts);
      }
    }
    return reported;
  }

  /** The bits of L1b's own processing are spare in FBR. */
  private boolean isSet(double word, Level level) {
    boolean spare = level == Level.L1A && (this == POWER_SCALE || this == CAL2);
    return !spare && ((int) word & mask) != 0;
  }
}
