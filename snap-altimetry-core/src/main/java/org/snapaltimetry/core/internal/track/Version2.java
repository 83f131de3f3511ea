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
      Map.of(
          Concern.UNKNOWN_SATELLITE, SATELLITE,
          Concern.BAD_TIMES, Pattern.compile(".*backward time"),
          Concern.GUESSED_WINDOW, Pattern.compile("the burst window is taken as "),
          Concern.PREDICTED_ORBIT,
              Pattern.compile("the product('s orbit is a predicted| reports a predicted)"),
          Concern.LACKING_CORRECTIONS,
              Pattern.compile(
                  "ssh is missing |the input has no load_tide|\\d+ records near sea level"),
          Concern.IDLE_SEA_LEVEL_OPTION, Pattern.compile(".* has no effect on the sea level: "),
          Concern.MEAN_SEA_SURFACE_GRID, Pattern.compile("the mean_sea_surface grid "),
          Concern.GEOID_GRID, Pattern.compile("the geoid grid "),
          Concern.LAND_MASK_GRID, Pattern.compile("the surface_type grid "));

  private Version2() {}

  static Header migrate(Header stored) {
    Header header = stored.withFindings(stored.warnings().stream().map(Version2::coded).toList());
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
