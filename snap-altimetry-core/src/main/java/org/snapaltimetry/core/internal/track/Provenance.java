package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Reads back from a header which steps made its track, and with what options. */
public final class Provenance {
  /** The notes on the characterisation file in use, whether an option named it or it was found. */
  public static final String CALIBRATION = "calibration_file";

  public static final String CALIBRATION_CHECKSUM = "calibration_checksum";

  private Provenance() {}

  /** The steps of ours that the track has been through; none for an agency's product. */
  public static List<Step> steps(Header header) {
    return Arrays.stream(Step.values())
        .filter(step -> header.note(step.noteName()).isPresent())
        .toList();
  }

  /** The first of those steps that has such a role. */
  public static Optional<Step> step(Header header, Predicate<Role> role) {
    return steps(header).stream().filter(step -> role.test(step.declaration().role())).findFirst();
  }

  /** Whether the track's estimates are ours rather than an agency's. */
  public static boolean isRetracked(Header header) {
    return step(header, Role::isRetracker).isPresent();
  }

  /** The release that computed an L2's values. */
  public static String computedBy(Header header) {
    return header.fact(Fact.COMPUTED_BY).orElse(Software.VERSION);
  }

  /** What a step recorded, by operator parameter. */
  public static Map<String, String> values(Header header, Step step) {
    return values(header.note(step.noteName()).orElse(""), step);
  }

  static Map<String, String> values(String note, Step step) {
    if (note.isEmpty()) {
      return new HashMap<>();
    }
    // A value may hold spaces, so only a known name starts the next pair.
    String names = step.options().stream().map(Option::name).collect(Collectors.joining("|"));
    Map<String, String> values = new HashMap<>();
    for (String pair : note.split(" (?=(" + names + ")=)", -1)) {
      int sign = pair.indexOf('=');
      if (sign > 0) {
        values.put(pair.substring(0, sign), pair.substring(sign + 1));
      }
    }
    return values;
  }

  /**
   * The header with a step's options. A revision that is run again leaves in place what its files
   * gave before, so they stay on record.
   *
   * @param files tells what to record of the file that an option names
   */
  public static Header noted(
      Header header, Step step, Settings settings, BiFunction<Option<?>, String, SideFile> files) {
    Map<String, String> earlier =
        step.declaration().role() == Role.REVISION ? values(header, step) : Map.of();
    Settings recorded = settings;
    for (Option<?> option : step.options()) {
      if (option.kind() == Option.Kind.FILE) {
        String file =
            settings
                .text(option)
                .map(path -> files.apply(option, path).toString())
                .orElse(earlier.get(option.name()));
        recorded = file == null ? recorded : recorded.withText(option, file);
      }
    }
    return header.withNote(step.noteName(), recorded.describe(step.options()));
  }

  /** The file that the track has its values from, for an option that names one. */
  public static Optional<SideFile> file(Header header, Option<?> option) {
    if (option.equals(InputOptions.CAL_FILE)) {
      return header
          .note(CALIBRATION)
          .map(name -> new SideFile(name, header.note(CALIBRATION_CHECKSUM).orElse("")));
    }
    return value(header, option).map(recorded -> SideFile.parse(recorded.toString()));
  }

  /** Whether the track has its values from a file of this very content. */
  public static boolean holds(Header header, Option<?> option, SideFile file) {
    return file(header, option).filter(file::hasContentOf).isPresent();
  }

  /** The settings that a step recorded, less its files; the defaults if it was not run. */
  public static Settings settings(Header header, Step step) {
    Map<String, String> values = values(header, step);
    Settings settings = Settings.defaults();
    for (Option<?> option : step.options()) {
      if (values.containsKey(option.name()) && option.kind() != Option.Kind.FILE) {
        settings = settings.withText(option, values.get(option.name()));
      }
    }
    return settings;
  }

  /** The settings that the sea level was made with, wherever each was first given. */
  public static Settings ofSeaLevel(Header header) {
    return withEarlierBudget(header, settings(header, Step.SEA_LEVEL));
  }

  /** The settings, with those of the height budget that they leave unset as the track has them. */
  public static Settings withEarlierBudget(Header header, Settings given) {
    Settings settings = given;
    for (Option<?> option : L2Options.BUDGET) {
      settings = given.isChosen(option) ? settings : withEarlier(header, settings, option);
    }
    return settings;
  }

  private static <T> Settings withEarlier(Header header, Settings settings, Option<T> option) {
    return value(header, option).map(earlier -> settings.with(option, earlier)).orElse(settings);
  }

  /** The value that the latest step to record an option had for it. */
  public static <T> Optional<T> value(Header header, Option<T> option) {
    return steps(header).stream()
        .filter(step -> option.equals(Preset.OPTION) || step.options().contains(option))
        .flatMap(step -> Stream.ofNullable(values(header, step).get(option.name())))
        .reduce((earlier, later) -> later)
        .map(option::parse);
  }

  /** The settings under the track's preset, and on a frozen sea if its maker chose one. */
  public static Settings inForce(Header header, Settings given) {
    Option<Boolean> motion = MotionOptions.WAVE_MOTION;
    boolean turnedOff =
        !value(header, motion).orElse(true) && Settings.of(preset(header)).get(motion);
    return (turnedOff && !given.isChosen(motion) ? given.with(motion, false) : given)
        .orPreset(preset(header));
  }

  /** The preset that stays in force for the track until another is given. */
  public static Preset preset(Header header) {
    return value(header, Preset.OPTION).orElse(Preset.OCEAN);
  }
}
