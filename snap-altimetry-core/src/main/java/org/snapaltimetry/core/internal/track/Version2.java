package org.snapaltimetry.core.internal.track;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;

/** Gives a header of format version 2 or earlier the codes and facts that it had only in words. */
final class Version2 {
  private static final Pattern SATELLITE = Pattern.compile("unknown satellite( Sentinel-3\\w)?");

  private static final Map<Concern, Pattern> WORDS =
      Map.ofEntries(
          words(Concern.UNKNOWN_SATELLITE, "unknown satellite"),
          words(Concern.BAD_TIMES, ".*backward time$"),
          words(Concern.GUESSED_WINDOW, "the burst window is taken as none"),
          words(
              Concern.PREDICTED_ORBIT, "the product('s orbit is a predicted| reports a predicted)"),
          words(
              Concern.LACKING_CORRECTIONS,
              "ssh is missing |the input has no load_tide|\\d+ records near sea level"),
          words(Concern.IDLE_SEA_LEVEL_OPTION, ".* has no effect on the sea level: "),
          words(Concern.UNSTATED_ELLIPSOID, "the mean_sea_surface grid names no"),
          words(Concern.GRID_DISAGREES, "the mean_sea_surface grid differs"),
          words(Concern.MEAN_SEA_SURFACE_GRID, "the mean_sea_surface grid has no"),
          words(Concern.GEOID_GRID, "the geoid grid "),
          words(Concern.LAND_MASK_GRID, "the surface_type grid "),
          words(Concern.EARLY_GATE, ".* made this L2 from Sentinel-3 bursts"),
          words(
              Concern.WRONG_SIGMA0,
              ".*(left ESA's power fault|1\\.6 dB (too low )?in 2020|both correct it)"),
          words(Concern.NO_CALIBRATION, "CAL1 and CAL2 are not|.*that calibration is not applied"),
          words(Concern.OSCILLATOR_ERROR, "Sentinel-3B's ranges before"),
          words(Concern.RANGE_CHECK, "range differs from"),
          words(Concern.SWH_CHECK, "swh differs from"),
          words(Concern.SIGMA0_CHECK, "sigma0 differs from"),
          words(Concern.WEAK_ECHOES, "ocean echoes peak at"),
          words(Concern.MIRRORED_ECHOES, "the ocean echoes come out"),
          words(Concern.MISPLACED_EDGE, "the ocean echoes' leading edge"),
          words(Concern.HEIGHTS_DISAGREE, "ESA's heights are"),
          words(
              Concern.UNSETTLED_RANGE,
              "256-sample waveforms: the reference gate is taken as (?!88, since)"),
          words(Concern.LOST_FLAGS, "the file has lost its quality"),
          words(
              Concern.WRONG_HEIGHTS,
              ".*(whole nanoseconds|single precision|too few digits|placed at nadir)"),
          words(Concern.WRONG_WAVES, "the waves read too high|waveformWindow differs"));

  private Version2() {}

  private static Map.Entry<Concern, Pattern> words(Concern concern, String start) {
    return Map.entry(concern, Pattern.compile(start));
  }

  static Header migrate(Header stored) {
    Header header =
        stored.withFindings(
            stored.findings().stream()
                .map(
                    finding ->
                        finding.concern() == Concern.OTHER ? coded(finding.warning()) : finding)
                .filter(
                    finding ->
                        !finding.warning().startsWith("CryoSat-2 SAR L1b of Baseline B has known"))
                .toList());
    if (stored.note(Header.INPUT).orElse("").startsWith("CS_TEST_SIR1SAR_FR_20230218T014640")) {
      // Our simulator's flights all start then, and its receiver is ideal unless it was told
      // otherwise.
      header = header.without(Concern.NO_CALIBRATION).with(Fact.IDEAL_RECEIVER, true);
    }
    for (String warning : stored.warnings()) {
      Matcher unknown = SATELLITE.matcher(warning);
      if (unknown.lookingAt()) {
        header =
            header.with(
                Fact.SATELLITE, unknown.group(1) == null ? "Sentinel-3" : unknown.group(1).strip());
      }
    }
    Optional<String> excess = stored.note("scale_factor_minus_product");
    return excess.isEmpty()
        ? header
        : header.with(Fact.SCALE_FACTOR_EXCESS, Double.valueOf(excess.get().replace("dB", "")));
  }

  private static Finding coded(String warning) {
    return WORDS.entrySet().stream()
        .filter(words -> words.getValue().matcher(warning).lookingAt())
        .map(Map.Entry::getKey)
        .min(Comparator.naturalOrder())
        .orElse(Concern.OTHER)
        .finding(warning);
  }
}
