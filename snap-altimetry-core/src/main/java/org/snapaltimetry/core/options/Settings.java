package org.snapaltimetry.core.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A preset, and the options that the user set over it. Each step reads the ones it knows. */
public final class Settings {
  private final Optional<Preset> preset;
  private final Map<Option<?>, String> chosen;
  private final Optional<Step> step;

  /** Steps ask for each record, so a text is parsed once. */
  private final Map<Option<?>, Optional<?>> parsed = new ConcurrentHashMap<>();

  private Settings(Optional<Preset> preset, Map<Option<?>, String> chosen, Optional<Step> step) {
    this.step = step;
    this.preset = preset;
    this.chosen = chosen;
  }

  /** No option is set, and no preset: a step keeps that of its input, or else takes ocean. */
  public static Settings defaults() {
    return new Settings(Optional.empty(), Map.of(), Optional.empty());
  }

  public static Settings of(Preset preset) {
    return new Settings(Optional.of(preset), Map.of(), Optional.empty());
  }

  public Preset preset() {
    return preset.orElse(Preset.OCEAN);
  }

  /** These settings, under the given preset unless they name one. */
  public Settings orPreset(Preset fallback) {
    return new Settings(Optional.of(preset.orElse(fallback)), chosen, step);
  }

  /** These settings as one step takes them, since a preset's value may depend on the step. */
  public Settings in(Step taker) {
    return new Settings(preset, chosen, Optional.of(taker));
  }

  public <T> Settings with(Option<T> option, T value) {
    return withText(option, option.format(value));
  }

  /** Sets an option from what a user typed; a value that it does not admit is refused. */
  public <T> Settings withText(Option<T> option, String text) {
    Map<Option<?>, String> changed = new HashMap<>(chosen);
    changed.put(option, option.format(option.parse(text)));
    return new Settings(preset, changed, step);
  }

  /** These settings, with some options left unset. */
  public Settings without(List<Option<?>> options) {
    Map<Option<?>, String> kept = new HashMap<>(chosen);
    options.forEach(kept::remove);
    return new Settings(preset, kept, step);
  }

  /** The user's value, else the preset's, else the default. */
  @SuppressWarnings("unchecked") // An option's entry is made by that option.
  public <T> Optional<T> find(Option<T> option) {
    Optional<?> known = parsed.get(option);
    if (known == null) {
      known = parse(option);
      parsed.put(option, known);
    }
    return (Optional<T>) known;
  }

  private <T> Optional<T> parse(Option<T> option) {
    String text =
        chosen.getOrDefault(option, preset().departures(step, chosen.keySet()).get(option));
    return text == null ? option.defaultValue() : Optional.of(option.parse(text));
  }

  /** The value of an option that has a default. */
  public <T> T get(Option<T> option) {
    return find(option).orElseThrow(() -> new IllegalStateException(option + " has no default"));
  }

  /** The value in force, as text. */
  public <T> Optional<String> text(Option<T> option) {
    return find(option).map(option::format);
  }

  /** Whether the user set the option, rather than leaving it to the preset. */
  public boolean isChosen(Option<?> option) {
    return chosen.containsKey(option);
  }

  /** The values in force, and the preset if it bears on them, as {@code name=value} pairs. */
  public String describe(List<Option<?>> options) {
    List<String> pairs = new ArrayList<>();
    if (options.stream().anyMatch(Preset::governs)) {
      pairs.add(Preset.OPTION + "=" + Preset.OPTION.format(preset()));
    }
    options.forEach(option -> text(option).ifPresent(value -> pairs.add(option + "=" + value)));
    return String.join(" ", pairs);
  }
}
