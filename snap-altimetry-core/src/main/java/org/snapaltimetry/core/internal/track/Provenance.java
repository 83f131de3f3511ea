package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Reads back from a header which steps made its track, and with what options. */
public final class Provenance {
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
    // A value may hold spaces, so only a known name starts the next pair.
    String names = step.options().stream().map(Option::name).collect(Collectors.joining("|"));
    Map<String, String> values = new HashMap<>();
    for (String pair : header.note(step.noteName()).orElse("").split(" (?=(" + names + ")=)", -1)) {
      int sign = pair.indexOf('=');
      if (sign > 0) {
        values.put(pair.substring(0, sign), pair.substring(sign + 1));
      }
    }
    return values;
  }

  /** The settings that a step recorded; the defaults if it was not run. */
  public static Settings settings(Header header, Step step) {
    Map<String, String> values = values(header, step);
    Settings settings = Settings.defaults();
    for (Option<?> option : step.options()) {
      if (values.containsKey(option.name())) {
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
