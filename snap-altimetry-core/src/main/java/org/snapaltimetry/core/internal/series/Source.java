package org.snapaltimetry.core.internal.series;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.internal.track.Edition;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.FitOptions;
import org.snapaltimetry.core.options.FocusOptions;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.SeriesOptions.AgencyRetracker;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;

/**
 * One product's estimates by one method.
 *
 * @param input the product's name
 * @param alternative which of a product's two retrackers this is; AUTO if it has only the one
 * @param release that of ours which computed the heights
 */
public record Source(
    Edition edition,
    String input,
    String satellite,
    AgencyRetracker alternative,
    String release,
    Method method) {
  /**
   * How heights were made. A station's good levels are all of one method.
   *
   * @param echoes such as {@code sar} or {@code ffsar}
   * @param retracker such as {@code ptr} or {@code agency_ocog}
   * @param options those that bear on heights and are not at their defaults, as {@code name=value}
   */
  public record Method(String echoes, String retracker, String options) {
    /**
     * The options that choose records, outputs or a pass's own files, or that a series overrules.
     */
    private static final Set<Option<?>> NEUTRAL =
        Set.of(
            InputOptions.REGION,
            InputOptions.STATIONS,
            InputOptions.START_TIME,
            InputOptions.STOP_TIME,
            InputOptions.STRIDE,
            InputOptions.FOOTPRINT_RADIUS,
            InputOptions.CAL_FILE,
            WaveformOptions.FOCUS_POINTS,
            WaveformOptions.STACK_STATISTICS,
            WaveformOptions.SUB_STACK_SIZE,
            FocusOptions.FOCUS_HEIGHT,
            FitOptions.NORMALISATION_WIDTH,
            L2Options.CORRECTIONS_FILE,
            L2Options.ELLIPSOID,
            L2Options.INCLUDE_WAVEFORMS,
            L2Options.AVERAGE_RATE,
            L2Options.OUTLIER_THRESHOLD,
            SeaLevelOptions.MEAN_SEA_SURFACE_FILE,
            SeaLevelOptions.GRID_ELLIPSOID,
            SeaLevelOptions.GEOID_FILE,
            SeaLevelOptions.GEOID_TIDE_SYSTEM,
            SeaLevelOptions.EDIT_LIMITS);

    /**
     * The options of a track's method. A file's name may change from pass to pass, so it is left
     * out.
     */
    static String optionsOf(Header header) {
      SortedMap<String, String> departures = new TreeMap<>();
      for (Step step : Provenance.steps(header)) {
        Map<String, String> recorded = Provenance.values(header, step);
        for (Option<?> option : step == Step.SIGMA0 ? List.<Option<?>>of() : step.options()) {
          String value = recorded.get(option.name());
          boolean usual =
              value == null
                  || Settings.defaults().text(option).equals(Optional.of(value))
                  || (option.equals(L2Options.CORRECTION_SET)
                      && L2Options.CORRECTION_SET.parse(value) == L2Options.CorrectionSet.INLAND);
          if (!usual && !NEUTRAL.contains(option)) {
            departures.put(option.name(), option.kind() == Option.Kind.FILE ? "given" : value);
          } else if (value != null) {
            departures.remove(option.name());
          }
        }
      }
      return departures.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
  }
}
