package org.snapaltimetry.core;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What holds for a whole track: its level, instrument, echo layout and provenance. */
public final class Header {
  /** The note with the name of the agency product that the track comes from. */
  public static final String INPUT = "input";

  /** The note with that product's type, such as {@code SR_1_SRA_A_}. */
  public static final String PRODUCT_TYPE = "input_type";

  /** The note with that product's baseline, such as {@code 005.02} or {@code D}. */
  public static final String BASELINE = "baseline";

  /**
   * The note that says which of the agency's retrackers its estimates are from: {@code ocean},
   * {@code ocog}, or another word.
   */
  public static final String PRODUCT_RETRACKER = "product_retracker";

  private final Level level;
  private final Instrument instrument;
  private final EchoLayout layout;
  private final List<Calibration> calibrations;
  private final Map<String, String> notes;
  private final List<Finding> findings;
  private final List<String> history;

  private Header(
      Level level,
      Instrument instrument,
      EchoLayout layout,
      List<Calibration> calibrations,
      Map<String, String> notes,
      List<Finding> findings,
      List<String> history) {
    this.level = level;
    this.instrument = instrument;
    this.layout = layout;
    this.calibrations = calibrations;
    this.notes = notes;
    this.findings = findings;
    this.history = history;
  }

  public static Header of(Level level, Instrument instrument, EchoLayout layout) {
    return new Header(level, instrument, layout, List.of(), Map.of(), List.of(), List.of());
  }

  public Level level() {
    return level;
  }

  public Instrument instrument() {
    return instrument;
  }

  public EchoLayout layout() {
    return layout;
  }

  /**
   * The tables that {@link Field#CALIBRATION_INDEX} points into; bursts without that field use the
   * first. Empty if the product brought none.
   */
  public List<Calibration> calibrations() {
    return calibrations;
  }

  /** Provenance: the input, its baseline, and the options of each step, sorted by name. */
  public Map<String, String> notes() {
    return notes;
  }

  public Optional<String> note(String name) {
    return Optional.ofNullable(notes.get(name));
  }

  /** What the user should know before trusting the results, one line each. */
  public List<String> warnings() {
    return findings.stream().map(Finding::warning).toList();
  }

  public List<Finding> findings() {
    return findings;
  }

  public boolean has(Concern concern) {
    return findings.stream().anyMatch(finding -> finding.concern() == concern);
  }

  /** Refuses a stored fact that is not of its type. */
  public <T> Optional<T> fact(Fact<T> fact) {
    try {
      return note(fact.name()).map(fact.parser());
    } catch (IllegalArgumentException e) {
      throw new AltimetryException("the attribute " + fact.name() + " is damaged", e);
    }
  }

  public <T> Header with(Fact<T> fact, T value) {
    return withNote(fact.name(), fact.formatter().apply(value));
  }

  /** The satellite's name. */
  public String satellite() {
    return fact(Fact.SATELLITE).orElse(instrument.mission().title());
  }

  /** The header of a later level, which has no more use for the calibration tables. */
  public Header processedTo(Level newLevel, EchoLayout newLayout) {
    return new Header(newLevel, instrument, newLayout, List.of(), notes, findings, history);
  }

  public Header withInstrument(Instrument changed) {
    return new Header(level, changed, layout, calibrations, notes, findings, history);
  }

  public Header withCalibrations(List<Calibration> tables) {
    return new Header(level, instrument, layout, List.copyOf(tables), notes, findings, history);
  }

  /** Adds or replaces a note, whose name is a word of letters, digits and underscores. */
  public Header withNote(String name, String text) {
    Map<String, String> changed = new TreeMap<>(notes);
    changed.put(name, text);
    return new Header(
        level,
        instrument,
        layout,
        calibrations,
        Collections.unmodifiableMap(changed),
        findings,
        history);
  }

  /** Adds a warning that has no code, unless it is there already. */
  public Header withWarning(String warning) {
    return with(Concern.OTHER.finding(warning));
  }

  /** Adds a finding, unless it is there already. */
  public Header with(Concern concern, String warning) {
    return with(concern.finding(warning));
  }

  /** Adds a finding, unless it is there already. */
  public Header with(Finding finding) {
    return findings.contains(finding)
        ? this
        : withFindings(Stream.concat(findings.stream(), Stream.of(finding)).toList());
  }

  /** Replaces the findings of one concern. Those that still hold keep their place. */
  public Header with(Concern concern, List<String> warnings) {
    return withFindings(
        Stream.concat(
                findings.stream()
                    .filter(old -> old.concern() != concern || warnings.contains(old.warning())),
                warnings.stream().map(concern::finding))
            .toList());
  }

  /** Drops the findings of a concern, once they no longer hold. */
  public Header without(Concern concern) {
    return with(concern, List.of());
  }

  public Header withFindings(List<Finding> all) {
    return new Header(
        level, instrument, layout, calibrations, notes, all.stream().distinct().toList(), history);
  }

  /** What had been done to the product when it was last stored, one line each. */
  public List<String> history() {
    return history;
  }

  /** Appends a line to the history. */
  public Header withHistory(String line) {
    List<String> longer = Stream.concat(history.stream(), Stream.of(line)).toList();
    return new Header(level, instrument, layout, calibrations, notes, findings, longer);
  }
}
