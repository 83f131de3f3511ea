package org.snapaltimetry.job.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.step.Declaration;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.core.options.WaveformOptions;
import org.snapaltimetry.io.SideFiles;

/** The steps that take one product to a request's goal. */
final class StepSequence {
  private final JobRequest request;
  private final Header input;
  private final List<Step> steps = new ArrayList<>();
  private final Settings settings;

  /** Refuses a product that the request cannot be followed with. */
  StepSequence(JobRequest request, Track source) {
    this.request = request;
    input = source.header();
    requireUsable();
    EchoLayout.Mode echoes = input.layout().mode();
    if (input.level() == Level.L1A) {
      steps.add(request.askedChain().orElse(Declaration.usual(Role.CHAIN, true)));
      echoes = steps.get(0).declaration().echoes().iterator().next();
    }
    if (request.goal() == Level.L2 && input.level() != Level.L2) {
      steps.add(retracker(echoes));
    }
    if (steps.isEmpty() && request.asksFor(Step.SELECTION)) {
      steps.add(Step.SELECTION);
    }
    if (request.goal() == Level.L2) {
      for (Role role : List.of(Role.REVISION, Role.REDUCTION)) {
        Declaration.steps(role).stream().filter(step -> isDue(step, source)).forEach(steps::add);
      }
    }
    settings = withEarlierRevisions(request.settings().orPreset(Provenance.preset(input)));
  }

  /**
   * Our retrackers finish their sea level themselves, with those of its options that they share.
   */
  private boolean isDue(Step step, Track source) {
    if (step != Step.SEA_LEVEL) {
      return request.asksFor(step);
    }
    return SeaLevel.isDue(source)
        || step.options().stream()
            .filter(request::sets)
            .anyMatch(
                option -> steps.stream().noneMatch(earlier -> earlier.options().contains(option)));
  }

  /**
   * A retracker needs each record's neighbours, so it alone selects, and the chain computes what it
   * asks for. Focusing plans by the selection, and cannot wait for that.
   */
  private Settings settingsOf(Step step) {
    boolean waits =
        step.declaration().role() == Role.CHAIN
            && step != Step.FULLY_FOCUSED
            && request.goal() == Level.L2;
    return waits ? settings.without(Step.SELECTION.options()) : settings;
  }

  /** Applies those of the steps that have such a role. */
  Track apply(Track source, Workers workers, Predicate<Role> stage) {
    Track track = source;
    for (Step step : steps) {
      if (stage.test(step.declaration().role())) {
        track = Processing.apply(step, track, settingsOf(step), new SideFiles(), workers);
      }
    }
    return track;
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  /** A warning for each thing that the user set and this run does not read. */
  List<String> unread() {
    List<String> warnings = new ArrayList<>();
    for (Option<?> option : request.chosen()) {
      if (steps.stream().noneMatch(step -> step.options().contains(option))) {
        warnings.add(noEffect(option.commandLineName(), whyUnread(option)));
      }
    }
    if (request.sets(Preset.OPTION) && steps.stream().noneMatch(Step::hasPresets)) {
      warnings.add(noEffect(Preset.OPTION.commandLineName(), noStepReads()));
    }
    if (request.askedRetracker().isPresent() && input.level() == Level.L2) {
      warnings.add(noEffect("--retracker", "the input is retracked already"));
    }
    if (steps.contains(Step.AVERAGE) && settings.get(InputOptions.STRIDE) > 2) {
      warnings.add(
          "--stride leaves under half of each interval's records, so every average is flagged too_few_values");
    }
    // The usual chains also choose between the two series of a product.
    Step usual = Declaration.usual(Role.CHAIN, !input.layout().isPulseLimited());
    if (input.level() != Level.L1A && request.askedChain().orElse(usual) != usual) {
      warnings.add(noEffect("--chain", "the input holds no bursts"));
    }
    return warnings;
  }

  private String whyUnread(Option<?> option) {
    return Declaration.steps(Role.REDUCTION).stream()
        .filter(step -> step.options().contains(option))
        .map(step -> "it needs " + step.options().get(0).commandLineName())
        .findFirst()
        .orElseGet(this::noStepReads);
  }

  static String noEffect(String option, String why) {
    return option + " has no effect: " + why;
  }

  private String noStepReads() {
    return steps.isEmpty()
        ? "this run only converts the input"
        : "no step of this run reads it (" + JobSummary.titles(steps) + ")";
  }

  private void requireUsable() {
    if (input.level() == Level.L1BS) {
      throw new AltimetryException(
          "it holds complex stacks (L1B-S), which are not processed further; start from the bursts");
    }
    if (input.level() == Level.L2 && request.goal() == Level.L1B) {
      throw new AltimetryException("it is retracked already; l1b needs bursts or waveforms");
    }
    if (request.askedChain().isPresent()
        && !request.wantsPulseLimited()
        && input.layout().isPulseLimited()) {
      throw new AltimetryException(
          "its waveforms are pulse-limited; leave out --chain " + request.chain());
    }
    if (request.goal() == Level.L2 && request.settings().get(WaveformOptions.OUTPUT_STACKS)) {
      throw new AltimetryException("stacks cannot be retracked; use --output-stacks with l1b");
    }
  }

  private Step retracker(EchoLayout.Mode echoes) {
    boolean sar = echoes == EchoLayout.Mode.SAR;
    Step asked = request.askedRetracker().orElse(Declaration.usual(Role.SEA_RETRACKER, sar));
    if (!asked.declaration().echoes().contains(echoes)) {
      String suited =
          Declaration.steps(Role.SEA_RETRACKER, Role.RETRACKER).stream()
              .map(Step::declaration)
              .filter(step -> step.echoes().contains(echoes))
              .map(Declaration::keyword)
              .collect(Collectors.joining(" or "));
      throw new AltimetryException(
          ("--retracker "
                  + request.retracker()
                  + " does not model "
                  + (sar ? "Delay-Doppler" : "pulse-limited"))
              + (" waveforms; use " + suited + (sar ? ", or add --chain rdsar" : "")));
    }
    return asked;
  }

  /**
   * An L2 keeps the options that it was revised with, except those that are set anew. What a file
   * gave is in the L2 already, so the file is not needed again, and what was stated of it holds for
   * no other.
   */
  private Settings withEarlierRevisions(Settings asked) {
    Settings merged = asked;
    for (Step step : Declaration.steps(Role.REVISION)) {
      Map<String, String> earlier = Provenance.values(input, step);
      for (Option<?> option : step.options()) {
        if (earlier.containsKey(option.name())
            && !request.sets(option)
            && option.kind() != Option.Kind.FILE
            && !SeaLevelOptions.OF_GRIDS.containsKey(option)) {
          merged = merged.withText(option, earlier.get(option.name()));
        }
      }
    }
    return merged;
  }
}
