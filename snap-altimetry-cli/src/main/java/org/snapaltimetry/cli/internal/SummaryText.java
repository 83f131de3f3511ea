package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.internal.compare.AgencyCheck;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.step.Declaration;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.FocusOptions;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.job.internal.run.JobSummary;
import org.snapaltimetry.job.internal.run.RecordTally;
import picocli.CommandLine.Model.CommandSpec;

/** Words and prints what a run did, and the hints that follow from it. */
final class SummaryText {
  /** Of the records: more unfitted than this is no mere coast. */
  private static final double HINT_SHARE = 0.1;

  private final Terminal terminal;
  private final CommandSpec spec;
  private final Path input;
  private final Path output;
  private final Optional<Path> plot;

  SummaryText(Terminal terminal, CommandSpec spec, Path input, Path output, Optional<Path> plot) {
    this.terminal = terminal;
    this.spec = spec;
    this.input = input;
    this.output = output;
    this.plot = plot;
  }

  void print(JobSummary summary) {
    RecordTally tally = summary.tally();
    terminal.print("input", input + " (" + InfoCommand.origin(summary.header()) + ")");
    terminal.print(
        "steps", summary.steps().isEmpty() ? "conversion" : JobSummary.titles(summary.steps()));
    if (summary.steps().stream().anyMatch(Step::hasPresets)) {
      Preset preset = Provenance.preset(summary.header());
      boolean inherited =
          preset != Preset.OCEAN
              && !spec.commandLine()
                  .getParseResult()
                  .hasMatchedOption(Preset.OPTION.commandLineName());
      terminal.print(
          "preset",
          Preset.OPTION.format(preset) + (inherited ? ", as the input was made with" : ""));
    }
    terminal.print("records", tally.size() + ", of which " + tally.good() + " good");
    if (tally.good() < tally.size()) {
      terminal.print(
          "flagged",
          Arrays.stream(QualityFlag.values())
              .filter(flag -> tally.count(flag) > 0)
              .map(flag -> tally.count(flag) + " " + flag.id())
              .collect(Collectors.joining(", ")));
    }
    if (summary.header().level() == Level.L2) {
      printSurfaces(tally);
    }
    if (tally.lostLooks() > 0) {
      terminal.print("lost looks", String.valueOf(tally.lostLooks()));
    }
    boolean modelled =
        Declaration.steps(Role.SEA_RETRACKER).stream().anyMatch(summary.steps()::contains);
    if (modelled && tally.unfittedOffTheSea() > HINT_SHARE * tally.size()) {
      terminal.print(
          "hint",
          tally.unfittedOffTheSea()
              + " echoes of ice, land or inland water fit no model of a sea; --retracker ocog (OCOG) gives heights there");
    }
    printEstimates(summary);
    printMotion(tally);
    boolean averaged = summary.steps().contains(Step.AVERAGE);
    terminal.print("output", output + (averaged ? " (" + summary.written() + " averages)" : ""));
    plot.ifPresent(file -> terminal.print("plot", file.toString()));
    if (tally.good() == 0) {
      terminal.warn("every record is flagged; see quality_flag");
    }
  }

  private void printSurfaces(RecordTally tally) {
    Map<SurfaceClass, Long> counts =
        IntStream.range(0, tally.size())
            .mapToObj(tally::surface)
            .collect(Collectors.groupingBy(each -> each, TreeMap::new, Collectors.counting()));
    boolean apart = counts.size() > 1 && !IntStream.range(0, tally.size()).allMatch(tally.main());
    terminal.print(
        "surface",
        counts.entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey().id())
                .collect(Collectors.joining(", "))
            + (apart ? "; the medians are the sea's" : ""));
    terminal.print(
        "good values",
        (tally.good(Estimate.HEIGHT)
                + " heights, "
                + tally.good(Estimate.WAVES)
                + " wave heights, ")
            + (tally.good(Estimate.BACKSCATTER) + " sigma0"));
    Map<QualityFlag, String> hints = new EnumMap<>(QualityFlag.class);
    hints.put(
        QualityFlag.UNSUITED_RETRACKER,
        " records have a value from a retracker that does not suit their surface, such as OCOG at sea; --preset coastal gives the heights of leads");
    hints.put(
        QualityFlag.UNKNOWN_SURFACE,
        " records lie where the masks do not settle the surface; --land-mask-file does");
    hints.put(
        QualityFlag.NOT_RELOCATED,
        " heights of land ice are those of nadir, and metres too high on a slope; the agency's L2 relocates them");
    hints.put(QualityFlag.UNCALIBRATED, " records lack a calibration; the warning above names it");
    hints.put(
        QualityFlag.COARSE_ORBIT,
        " heights hang on a predicted orbit; take the final product, or give --orbit-file");
    hints.put(
        QualityFlag.FAILED_CHECK,
        " records fail a check of the whole product; the warning above names a likely cause");
    hints.put(
        QualityFlag.UNSETTLED, " records hang on a guess; the warning above says what settles it");
    hints.put(
        QualityFlag.KNOWN_FAULT,
        " records have a known error; the warning above says how to avoid it");
    hints.forEach(
        (flag, hint) -> {
          if (tally.count(flag) > HINT_SHARE * tally.size()) {
            terminal.print("hint", tally.count(flag) + hint);
          }
        });
  }

  private void printMotion(RecordTally tally) {
    List<String> sources = new ArrayList<>();
    for (WaveMotion.Source source : WaveMotion.Source.values()) {
      long count =
          IntStream.range(0, tally.size())
              .filter(
                  i ->
                      tally.isGood(Field.SWH, i)
                          && tally.get(Field.WAVE_MOTION_SOURCE, i) == source.code())
              .count();
      String words =
          switch (source) {
            case FROZEN -> "taken as frozen";
            case MEASURED -> "measured";
            case PERIOD -> "from the given period";
            case DEVELOPED -> "assumed";
          };
      if (count > 0) {
        sources.add(words + " for " + count);
      }
    }
    if (!sources.isEmpty()) {
      terminal.print("wave motion", String.join(", ", sources) + " wave heights");
    }
  }

  private void printEstimates(JobSummary summary) {
    // Unlike a Delay-Doppler record, a focused one has fewer looks at a higher rate.
    boolean finer = Provenance.value(summary.header(), FocusOptions.POSTING_RATE).orElse(0.0) > 20;
    String noiseName = finer ? "noise of a record" : "20 Hz noise";
    for (Field field :
        List.of(
            Field.SSH_UNCORRECTED,
            Field.SSH,
            Field.SSHA,
            Field.SWH,
            Field.SIGMA0,
            Field.WIND_SPEED)) {
      double median = summary.tally().median(field);
      double noise = summary.tally().noise(field);
      if (Double.isFinite(median)) {
        terminal.print(
            field.id(),
            Terminal.format("median %.3f %s", median, field.unit())
                + (Double.isNaN(noise)
                    ? ""
                    : Terminal.format(", %s %.3f %s", noiseName, noise, field.unit())));
      }
    }
    if (Double.isFinite(summary.tally().median(Field.SWH))) {
      summary
          .header()
          .note(SeaLevel.WIND_NOTE)
          .filter(text -> text.startsWith("none"))
          .ifPresent(text -> terminal.print(Field.WIND_SPEED.id(), text));
    }
    for (Field field : AgencyCheck.FIELDS) {
      summary
          .header()
          .note(AgencyCheck.noteName(field))
          .ifPresent(text -> terminal.print("less the agency", field.id() + " " + text));
    }
  }
}
