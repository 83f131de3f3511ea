package org.snapaltimetry.core;

import java.util.Arrays;
import java.util.stream.Stream;
import org.snapaltimetry.core.internal.auxiliary.Replacements;
import org.snapaltimetry.core.internal.compare.AgencyCheck;
import org.snapaltimetry.core.internal.geometry.DopplerAngles;
import org.snapaltimetry.core.internal.l2.RadarBudget;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.l2.Sigma0;
import org.snapaltimetry.core.internal.step.Declaration;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.step.StepRun;
import org.snapaltimetry.core.internal.surface.Leads;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.Bounds;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.core.internal.track.TrustedTimes;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Applies the processing steps. Each gives a new track at once and computes it as it is read. */
public final class Processing {

  private Processing() {}

  /** The retracker whose model suits a track's waveforms. */
  public static Step retrackerFor(Header header) {
    return Declaration.usual(Role.SEA_RETRACKER, !header.layout().isPulseLimited());
  }

  /**
   * Applies one step. A retracker gives a whole L2, with sigma0 and the sea level at their default
   * options.
   *
   * @throws AltimetryException if the track's level or the settings do not suit the step
   */
  public static Track apply(
      Step step, Track source, Settings given, SideInputs files, Workers workers) {
    checkSource(step, source.header());
    Settings settings = Provenance.inForce(source.header(), given).in(step);
    Role role = step.declaration().role();
    if (step == Step.SEA_LEVEL) {
      settings = Provenance.withEarlierBudget(source.header(), settings);
    }
    boolean readsEchoes = role == Role.CHAIN || role.isRetracker();
    Track track = readsEchoes ? Replacements.apply(source, settings, files) : source;
    // An agency's L2 is edited before it is averaged, by every route.
    boolean fromProduct = source.header().note(Header.PRODUCT_TYPE).isPresent();
    track = role == Role.REDUCTION && fromProduct ? SeaLevel.finished(track) : track;
    track = classified(step, Overrides.apply(step, track, settings, files), settings, files);
    if (role.isRetracker()) {
      track = TrustedTimes.flag(track);
    }
    track = step.declaration().work().apply(track, settings, files, workers);
    if (role == Role.CHAIN) {
      track =
          RadarBudget.addTo(Selection.apply(withExtras(track, source.columns()), settings, files));
    } else if (role.isRetracker()) {
      track =
          noted(
              Step.SIGMA0, Sigma0.process(track, Settings.defaults()), Settings.defaults(), files);
      track = noted(step, track, settings, files);
      track = LazyTrack.relabel(track, AgencyCheck.of(track), track.columns());
      // Selected afterwards, so that each record keeps its neighbours and the check its sample.
      track = Selection.thinned(Selection.apply(track, settings, files), settings);
    }
    if (readsEchoes) {
      track =
          LazyTrack.relabel(
              track,
              track.header(),
              DopplerAngles.addTo(track.columns(), track.header().instrument()));
    }
    track =
        role.isRetracker()
            ? apply(Step.SEA_LEVEL, track, Settings.defaults(), files, workers)
            : noted(step, track, settings, files);
    track = step == Step.SIGMA0 ? SeaLevel.refresh(track) : track;
    if (role == Role.REVISION || role == Role.REDUCTION) {
      track = Bounds.flag(track);
    }
    boolean moved =
        step == Step.SIGMA0 || (step == Step.SEA_LEVEL && hasNewBias(source.header(), settings));
    return moved && Provenance.isRetracked(track.header()) ? checked(track) : track;
  }

  private static boolean hasNewBias(Header header, Settings settings) {
    return Stream.of(L2Options.RANGE_BIAS, L2Options.SWH_BIAS)
        .anyMatch(bias -> !settings.get(bias).equals(Provenance.value(header, bias).orElse(0.0)));
  }

  /** The L2 after a new self-check, with the flags that follow from that. */
  private static Track checked(Track l2) {
    Track checked = LazyTrack.relabel(l2, AgencyCheck.of(l2), l2.columns());
    return checked.header().findings().equals(l2.header().findings())
        ? checked
        : SeaLevel.refresh(checked);
  }

  /** The surface is settled before a step, and before any cut, since the step follows it. */
  private static Track classified(Step step, Track source, Settings settings, SideInputs files) {
    Track track = SurfaceMasks.classified(source);
    return settings
        .find(SeaLevelOptions.LAND_MASK_FILE)
        .filter(path -> step.options().contains(SeaLevelOptions.LAND_MASK_FILE))
        .map(path -> files.withGrid(track, Field.SURFACE_TYPE, path))
        // A retracker looks for leads in the new sea itself.
        .map(
            masked ->
                masked.fields().contains(Field.PEAKINESS)
                        && !masked.fields().contains(Field.SSH_COUNT)
                    ? Leads.refine(masked)
                    : masked)
        .orElse(track);
  }

  /** Each waveform takes the extra columns of the burst that is nearest in time. */
  private static Track withExtras(Track waveforms, Table bursts) {
    if (bursts.extras().isEmpty()) {
      return waveforms;
    }
    Table columns = waveforms.columns();
    TimeMatch match = TimeMatch.ofSeconds(bursts.scalars(Field.TIME), columns.scalars(Field.TIME));
    for (Column extra : bursts.extras()) {
      columns = columns.with(extra, () -> match.nearest(bursts.scalars(extra)));
    }
    return LazyTrack.relabel(waveforms, waveforms.header(), columns);
  }

  private static Track noted(Step step, Track track, Settings settings, SideInputs files) {
    Header header = Provenance.noted(track.header(), step, settings, files::identify);
    for (String warning : new StepRun(step, settings, header, track.fields()).warnings()) {
      header = header.with(Concern.IDLE_OPTION, warning);
    }
    return LazyTrack.relabel(track, header, track.columns());
  }

  private static void checkSource(Step step, Header header) {
    Declaration declared = step.declaration();
    if (!declared.takes(header.level())) {
      Level needed =
          Arrays.stream(Level.values()).filter(declared::takes).findFirst().orElseThrow();
      throw new AltimetryException(
          step.alias()
              + " needs "
              + contents(needed)
              + ", but this product holds "
              + contents(header.level())
              + advice(declared, header));
    }
    if (declared.role().isRetracker() && !declared.echoes().contains(header.layout().mode())) {
      throw new AltimetryException(
          step.alias()
              + " does not model "
              + (header.layout().isPulseLimited() ? "pulse-limited" : "Delay-Doppler")
              + " waveforms; use "
              + retrackerFor(header).alias());
    }
  }

  private static String contents(Level level) {
    return switch (level) {
      case L1A -> "bursts (L1A or FBR)";
      case L1BS -> "complex stacks (L1B-S)";
      case L1B -> "waveforms (L1B)";
      case L2 -> "retracked values (L2)";
    };
  }

  private static String advice(Declaration step, Header header) {
    boolean needsL2 = step.takes(Level.L2);
    String chain = Declaration.usual(Role.CHAIN, step.isForSar()).alias();
    return switch (header.level()) {
      case L1A ->
          "; run " + chain + (needsL2 ? " and " + retrackerFor(header).alias() : "") + " first";
      case L1BS -> "; run " + chain + " on the bursts, without outputStacks";
      case L1B -> "; run " + retrackerFor(header).alias() + (needsL2 ? " first" : " on it");
      case L2 -> "; start from a product that has echoes";
    };
  }
}
