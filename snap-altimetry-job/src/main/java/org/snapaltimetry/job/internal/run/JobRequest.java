package org.snapaltimetry.job.internal.run;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/**
 * What the user asked for, whatever the input turns out to be. It is plain data, so that it can
 * travel to another machine.
 *
 * @param goal {@link Level#L1B} or {@link Level#L2}
 * @param chain the keyword of how bursts become waveforms, or of which waveforms to take
 * @param retracker the keyword of the retracker
 * @param choices the options that the user set, the preset among them, by operator parameter
 */
public record JobRequest(Level goal, String chain, String retracker, Map<String, String> choices)
    implements Serializable {

  /** The keyword that leaves the chain or the retracker to the input. */
  public static final String AUTO = "auto";

  public JobRequest {
    choices = Collections.unmodifiableMap(new TreeMap<>(choices));
  }

  Optional<Step> askedChain() {
    return named(chain);
  }

  Optional<Step> askedRetracker() {
    return named(retracker);
  }

  /** Whether the chain asked for gives pulse-limited waveforms. */
  boolean wantsPulseLimited() {
    return askedChain().filter(step -> !step.declaration().isForSar()).isPresent();
  }

  private static Optional<Step> named(String keyword) {
    return Arrays.stream(Step.values())
        .filter(step -> step.declaration().keyword().equals(keyword))
        .findFirst();
  }

  /** The options of all steps, each once. */
  public static List<Option<?>> catalogue() {
    return Arrays.stream(Step.values())
        .flatMap(step -> step.options().stream())
        .distinct()
        .toList();
  }

  public Settings settings() {
    String preset = choices.get(Preset.OPTION.name());
    Settings settings =
        preset == null ? Settings.defaults() : Settings.of(Preset.OPTION.parse(preset));
    for (Option<?> option : chosen()) {
      settings = settings.withText(option, choices.get(option.name()));
    }
    return settings;
  }

  /** The options of steps that the user set. */
  List<Option<?>> chosen() {
    return catalogue().stream()
        .filter(option -> sets(option) && meaning(option).equals(option))
        .toList();
  }

  /**
   * The option that this one's name stands for. Steps that never run together may each have their
   * own under one name, and then it is that of the chain or the retracker asked for, else the
   * first.
   */
  public Option<?> meaning(Option<?> option) {
    Stream<Option<?>> asked =
        Stream.concat(askedChain().stream(), askedRetracker().stream())
            .flatMap(step -> step.options().stream());
    return Stream.concat(asked, catalogue().stream())
        .filter(other -> other.name().equals(option.name()))
        .findFirst()
        .orElse(option);
  }

  /** Whether the options set call for a step that revises or reduces an L2. */
  public boolean asksFor(Step step) {
    return step.declaration().role() == Role.REDUCTION
        ? sets(step.options().get(0))
        : step.options().stream().anyMatch(this::sets);
  }

  public boolean sets(Option<?> option) {
    return choices.containsKey(option.name());
  }

  /** The files that the options name, by operator parameter. */
  public Map<String, Path> sideFiles() {
    Map<String, Path> files = new TreeMap<>();
    fileOptions().forEach(name -> files.put(name, LocalPaths.of(choices.get(name))));
    return files;
  }

  /** The same as the user gave them, which on another machine need not be paths. */
  public Stream<String> sideFileNames() {
    return fileOptions().map(choices::get);
  }

  private Stream<String> fileOptions() {
    return chosen().stream().filter(option -> option.kind() == Option.Kind.FILE).map(Option::name);
  }

  /** The same request with some values replaced. */
  public JobRequest withSideFiles(Function<Path, String> replacement) {
    Map<String, String> changed = new TreeMap<>(choices);
    sideFiles().forEach((name, file) -> changed.put(name, replacement.apply(file)));
    return new JobRequest(goal, chain, retracker, changed);
  }
}
