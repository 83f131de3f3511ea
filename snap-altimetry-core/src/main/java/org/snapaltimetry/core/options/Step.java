package org.snapaltimetry.core.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.snapaltimetry.core.EchoLayout.Mode;
import org.snapaltimetry.core.internal.delaydoppler.DelayDoppler;
import org.snapaltimetry.core.internal.focus.FullyFocused;
import org.snapaltimetry.core.internal.l2.Averaging;
import org.snapaltimetry.core.internal.l2.Retracking;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.l2.Sigma0;
import org.snapaltimetry.core.internal.rdsar.Rdsar;
import org.snapaltimetry.core.internal.retrack.BrownRetracker;
import org.snapaltimetry.core.internal.retrack.OcogRetracker;
import org.snapaltimetry.core.internal.retrack.PtrRetracker;
import org.snapaltimetry.core.internal.retrack.SamosaRetracker;
import org.snapaltimetry.core.internal.step.Declaration;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Selection;

/** A processing step, with all that it needs and gives. Each is one SNAP operator. */
// A declaration holds only unmodifiable collections, and a function without state.
@SuppressWarnings("ImmutableEnumChecker")
public enum Step {
  DELAY_DOPPLER(
      new Declaration(
          Role.CHAIN,
          "DelayDoppler",
          "sar",
          "Delay-Doppler Processing",
          "Makes SAR waveforms (L1B) or complex stacks (L1B-S) of bursts (L1A, FBR), by steering Doppler beams at places along the track.",
          Set.of(Mode.SAR),
          List.of(
              OptionGroups.beams(),
              OptionGroups.multilooking(),
              OptionGroups.stackOutput(),
              OptionGroups.burstInput()),
          DelayDoppler::process)),
  RDSAR(
      new Declaration(
          Role.CHAIN,
          "RDSAR",
          "rdsar",
          "RDSAR Processing",
          "Makes pulse-limited waveforms (L1B) of bursts (L1A, FBR), by averaging the pulses of each radar cycle.",
          Set.of(Mode.RDSAR),
          List.of(OptionGroups.pulseAlignment(), OptionGroups.burstInput()),
          (source, settings, files, workers) -> Rdsar.process(source, settings, workers))),
  FULLY_FOCUSED(
      new Declaration(
          Role.CHAIN,
          "FullyFocused",
          "ffsar",
          "Fully Focused SAR Processing",
          "Makes SAR waveforms (L1B) of bursts (L1A, FBR) that resolve down to half a metre along the track, by summing the bursts coherently.",
          Set.of(Mode.SAR),
          List.of(FocusOptions.focusing(), OptionGroups.burstInput()),
          FullyFocused::process)),

  SAMOSA(
      new Declaration(
          Role.SEA_RETRACKER,
          "SAMOSA",
          "samosa",
          "SAMOSA Retracker",
          "Fits SAR waveforms with the model of a sea, for range, height, wave height and sigma0 (L2).",
          Set.of(Mode.SAR),
          List.of(
              OptionGroups.samosaModel(),
              OptionGroups.fit(),
              OptionGroups.coast(),
              OptionGroups.heights(),
              OptionGroups.waveformInput()),
          Retracking.by(SamosaRetracker::new))),
  BROWN(
      new Declaration(
          Role.SEA_RETRACKER,
          "Brown",
          "brown",
          "Brown Retracker",
          "Fits pulse-limited waveforms (RDSAR, PLRM, LRM) with the Brown model, for range, height, wave height and sigma0 (L2).",
          Set.of(Mode.RDSAR, Mode.LRM),
          List.of(
              OptionGroups.brownModel(),
              OptionGroups.fit(),
              OptionGroups.heights(),
              OptionGroups.waveformInput()),
          Retracking.by((header, settings, files) -> new BrownRetracker(header, settings)))),
  OCOG(
      new Declaration(
          Role.RETRACKER,
          "OCOG",
          "ocog",
          "OCOG Retracker",
          "Finds range, height and sigma0 (L2) in any waveforms without a model, for ice, land and inland water.",
          Set.of(Mode.values()),
          List.of(
              OptionGroups.of("OCOG", L2Options.OCOG_THRESHOLD, InputOptions.WAVEFORM_WINDOW),
              OptionGroups.heights(),
              OptionGroups.waveformInput()),
          Retracking.by((header, settings, files) -> new OcogRetracker(header, settings)))),
  PTR(
      new Declaration(
          Role.RETRACKER,
          "PTR",
          "ptr",
          "Point Target Retracker",
          "Fits any waveforms with the point target response, one peak or several, for the height (L2) of rivers, canals and other narrow water.",
          Set.of(Mode.values()),
          List.of(FocusOptions.peaks(), OptionGroups.heights(), OptionGroups.waveformInput()),
          Retracking.by((header, settings, files) -> new PtrRetracker(header, settings)))),

  SIGMA0(
      new Declaration(
          Role.REVISION,
          "Sigma0",
          "",
          "Sigma0",
          "Recomputes the sigma0 of an L2 by another recipe or with biases.",
          Set.of(Mode.values()),
          List.of(OptionGroups.sigma0()),
          (source, settings, files, workers) -> Sigma0.process(source, settings))),
  SEA_LEVEL(
      new Declaration(
          Role.REVISION,
          "SeaLevel",
          "",
          "Sea Level",
          "Finishes an L2, ours or an agency's, with your own grids, wind, sea state bias and editing limits.",
          Set.of(Mode.values()),
          SeaLevelOptions.groups(),
          (source, settings, files, workers) -> SeaLevel.process(source, settings, files))),
  AVERAGE(
      new Declaration(
          Role.REDUCTION,
          "Average",
          "",
          "Along-Track Average",
          "Averages an L2 along the track without its flagged records and outliers, and gives counts and spreads.",
          Set.of(Mode.values()),
          List.of(OptionGroups.of("Averages", L2Options.AVERAGE_RATE, L2Options.OUTLIER_THRESHOLD)),
          (source, settings, files, workers) -> Averaging.process(source, settings))),
  SELECTION(
      new Declaration(
          Role.SELECTION,
          "Select",
          "",
          "Region and Time Selection",
          "Keeps the records of any altimetry product that lie in a region, at stations and in a time span.",
          Set.of(Mode.values()),
          List.of(
              OptionGroups.of(
                  "Input",
                  InputOptions.REGION,
                  InputOptions.STATIONS,
                  InputOptions.START_TIME,
                  InputOptions.STOP_TIME,
                  InputOptions.STRIDE),
              OptionGroups.of("Maps", InputOptions.FOOTPRINT_RADIUS)),
          (source, settings, files, workers) ->
              Selection.thinned(Selection.apply(source, settings, files), settings)));

  /** Options that belong together in a dialog or a help text. */
  public record Group(String title, List<Option<?>> options) {}

  private final Declaration declaration;
  private final List<Option<?>> options;

  Step(Declaration declaration) {
    this.declaration = declaration;
    List<Option<?>> all = new ArrayList<>();
    declaration.groups().forEach(group -> all.addAll(group.options));
    options = List.copyOf(all);
  }

  /** For this project's own front ends; its type is internal and may change. */
  public Declaration declaration() {
    return declaration;
  }

  /** The operator's name in {@code gpt} and in graphs. */
  public String alias() {
    return "Altimetry-" + declaration.name();
  }

  /** The header note that records the step's options. */
  public String noteName() {
    return name().toLowerCase(Locale.ROOT) + "_options";
  }

  /** Whether the choice of preset makes a difference to this step. */
  public boolean hasPresets() {
    return options.stream().anyMatch(Preset::governs);
  }

  public List<Option<?>> options() {
    return options;
  }

  public List<Group> groups() {
    return declaration.groups();
  }
}
