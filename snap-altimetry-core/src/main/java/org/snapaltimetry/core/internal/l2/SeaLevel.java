package org.snapaltimetry.core.internal.l2;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.AgencyRanges;
import org.snapaltimetry.core.internal.height.BudgetText;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.SeaEchoes;
import org.snapaltimetry.core.internal.height.SurfaceFlags;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.internal.sealevel.Editing;
import org.snapaltimetry.core.internal.sealevel.SeaStateBias;
import org.snapaltimetry.core.internal.sealevel.WaveHeights;
import org.snapaltimetry.core.internal.sealevel.Wind;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.Bounds;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/**
 * Finishes an L2, record by record as its surface asks: the range, waves, wind, sea state bias,
 * corrected heights and editing. All of them are made anew from the altitude, the range and the
 * terms, so an earlier run leaves nothing but its grids behind.
 */
public final class SeaLevel {
  /** The note that tells how the wind was made, or why there is none. */
  public static final String WIND_NOTE = "wind_model";

  private static final String BIAS_NOTE = "ssb_model";
  private static final String IDLE = " has no effect on the sea level: ";

  private static final Set<Field> REPLACED =
      Set.of(Field.WIND_SPEED, Field.SEA_STATE_BIAS_MODEL, Field.SSHA, Field.HEIGHT_ABOVE_GEOID);

  /** What only a surface with waves has. */
  private static final List<Field> OF_WAVES =
      List.of(Field.SWH, Field.SWH_UNCERTAINTY, Field.MEAN_WAVE_PERIOD);

  /** In metres: more than rounding explains. */
  private static final double EDITED = 1e-3;

  private final Track source;
  private final Settings settings;
  private final Set<Field> present;
  private final Wind wind;
  private final SeaStateBias bias;
  private final HeightBudget budget;
  private final BudgetText text;
  private final AgencyRanges ranges;
  private final SurfaceFlags surfaces;
  private final Editing editing;

  /** Whether the whole budget is there; else the product's own stays. */
  private final boolean rebuilds;

  /** An average's bias is the mean of its records', unless an option bears on it. */
  private final boolean keepsBias;

  /** An average's anomaly is a fit of its own, and an agency's can stand without a surface. */
  private final boolean keepsAnomaly;

  private final boolean knowsWindow;

  private final Set<Field> made = EnumSet.copyOf(RecordFlags.FIELDS);

  private SeaLevel(Track source, Settings settings) {
    this.source = source;
    this.settings = settings;
    Header header = source.header();
    present = source.fields();
    wind = new Wind(header, settings);
    bias =
        settings
            .find(SeaLevelOptions.SSB_COEFFICIENTS)
            .map(SeaStateBias::parse)
            .orElse(SeaStateBias.builtIn(header.layout()));
    budget = new HeightBudget(source, settings);

    ranges =
        new AgencyRanges(
            header.withNote(Step.SEA_LEVEL.noteName(), settings.describe(L2Options.BUDGET)));
    text = new BudgetText(source, budget, ranges);
    surfaces = new SurfaceFlags(header, budget);
    editing = new Editing(header, settings, budget);
    rebuilds = HeightBudget.isWhole(source);
    knowsWindow = !header.has(Concern.GUESSED_WINDOW);
    boolean averaged = present.contains(Field.SSH_COUNT);
    Settings before = Provenance.ofSeaLevel(header);
    keepsBias =
        averaged
            && Stream.of(
                    SeaLevelOptions.SSB_COEFFICIENTS,
                    SeaLevelOptions.WIND_SIGMA0_OFFSET,
                    L2Options.SWH_BIAS)
                .allMatch(option -> settings.text(option).equals(before.text(option)));
    keepsAnomaly =
        present.contains(Field.SSHA)
            && settings.find(SeaLevelOptions.MEAN_SEA_SURFACE_FILE).isEmpty()
            && (averaged || !present.containsAll(Set.of(Field.MEAN_SEA_SURFACE, Field.SSH)));
    chooseFields();
  }

  public static Track process(Track source, Settings settings, SideInputs files) {
    Track track = Offsets.apply(source, settings);
    for (Map.Entry<Option<String>, Field> grid :
        List.of(
            Map.entry(SeaLevelOptions.MEAN_SEA_SURFACE_FILE, Field.MEAN_SEA_SURFACE),
            Map.entry(SeaLevelOptions.GEOID_FILE, Field.GEOID))) {
      Optional<String> file = settings.find(grid.getKey());
      if (file.isPresent()) {
        track =
            files.withGrid(
                withStatement(track, grid.getValue(), settings), grid.getValue(), file.get());
      }
    }
    return new SeaLevel(track, settings).track();
  }

  /** The track, with what the user states of a grid that its reader needs to know. */
  private static Track withStatement(Track track, Field grid, Settings settings) {
    Header header =
        grid == Field.GEOID
            ? track
                .header()
                .with(Fact.GEOID_TIDE_SYSTEM, settings.get(SeaLevelOptions.GEOID_TIDE_SYSTEM))
            : track
                .header()
                .with(Fact.GRID_ELLIPSOID, settings.get(SeaLevelOptions.GRID_ELLIPSOID));
    return LazyTrack.relabel(track, header, track.columns());
  }

  /**
   * Brings up to date what depends on a new sigma0 or new findings, with the options that the track
   * records.
   */
  public static Track refresh(Track source) {
    return Provenance.steps(source.header()).contains(Step.SEA_LEVEL)
        ? new SeaLevel(source, Provenance.ofSeaLevel(source.header())).track()
        : source;
  }

  /** Whether an L2 needs this step before its heights are used: an agency's, or an edited one. */
  public static boolean isDue(Track track) {
    Header header = track.header();
    boolean unfinished =
        !Provenance.isRetracked(header) && !Provenance.steps(header).contains(Step.SEA_LEVEL);
    return header.level() == Level.L2 && (unfinished || hasEditedRange(track.columns()));
  }

  /** An L2 with its heights as {@code process} would write them. Closing it closes the source. */
  public static Track finished(Track track) {
    if (!isDue(track)) {
      return track;
    }
    Settings settings = Provenance.ofSeaLevel(track.header());
    Track classified = SurfaceMasks.classified(track);
    Track finished = Bounds.flag(new SeaLevel(classified, settings).track());
    Header noted =
        Provenance.noted(
            finished.header(), Step.SEA_LEVEL, settings, (option, path) -> SideFile.at(path));
    return LazyTrack.relabel(finished, noted, finished.columns());
  }

  private static boolean hasEditedRange(Table columns) {
    return columns.has(Field.SSH_UNCORRECTED)
        && IntStream.range(0, columns.size())
            .anyMatch(
                i ->
                    Math.abs(
                            HeightBudget.uncorrected(columns, i)
                                - columns.get(Field.SSH_UNCORRECTED, i))
                        > EDITED);
  }

  private void chooseFields() {
    boolean heights = rebuilds || present.contains(Field.SSH);
    Table columns = source.columns();
    Map.of(
            Field.SSH_UNCORRECTED,
            rebuilds || present.contains(Field.SSH_UNCORRECTED),
            Field.SSH,
            heights,
            Field.SSH_TERMS,
            rebuilds,
            Field.SSHA,
            present.contains(Field.SSHA) || (heights && present.contains(Field.MEAN_SEA_SURFACE)),
            Field.HEIGHT_ABOVE_GEOID,
            heights && present.contains(Field.GEOID),
            Field.WIND_SPEED,
            wind.isKnown() && present.contains(Field.SIGMA0),
            Field.SEA_STATE_BIAS_MODEL,
            rebuilds && text.applies(Term.SEA_STATE_BIAS_MODEL),
            Field.SURFACE_CLASS,
            IntStream.range(0, columns.size())
                .anyMatch(i -> Double.isNaN(columns.get(Field.SURFACE_TYPE, i))))
        .forEach(
            (field, wanted) -> {
              if (wanted) {
                made.add(field);
              }
            });
    OF_WAVES.stream().filter(present::contains).forEach(made::add);
    made.addAll(AgencyRanges.chosen(present));
  }

  private Track track() {
    Map<Field, Integer> fields = new EnumMap<>(Field.class);
    fields.putAll(source.streamed());
    fields.keySet().removeAll(REPLACED);
    made.forEach(field -> fields.put(field, 1));
    LazyTrack.Reader reader = (from, to) -> finish(source.records(from, to)).only(fields.keySet());
    return new LazyTrack(
        header(), source.columns().without(REPLACED), fields, reader, source::close);
  }

  private Table finish(Table stored) {
    Table records =
        ranges.bySurface(
            made.contains(Field.SURFACE_CLASS)
                ? SeaEchoes.refine(source.header(), stored, budget)
                : stored);

    records = records.with(Field.SEA_STATE_BIAS_MODEL, modelledBiases(records));
    Results out = new Results(Results.scalarFields(made.toArray(Field[]::new)), records.size());
    for (int i = 0; i < records.size(); i++) {
      derive(stored, records, i, out);
    }
    Set<Field> derived = EnumSet.copyOf(REPLACED);
    derived.addAll(List.of(Field.SSH_UNCORRECTED, Field.SSH, Field.SSH_TERMS));
    derived.addAll(OF_WAVES);
    Table finished =
        new RecordFlags(records).addTo(records.without(REPLACED).with(out.toTable().only(derived)));
    RecordFlags flags = surfaces.of(finished);
    int stale = staleFlags();
    for (int i = 0; i < records.size(); i++) {
      for (Estimate estimate : Estimate.ALL) {
        flags.clear(estimate, i, stale);
      }
      editing.flag(finished, i, flags);
    }
    return flags.addTo(finished);
  }

  /** An average keeps what its records earned by a variable that it no longer has. */
  private int staleFlags() {
    return present.contains(Field.SSH_COUNT)
        ? lackingFields()
            .mapToInt(f -> ~Editing.cause(f))
            .reduce(QualityFlag.EDITING, (a, b) -> a & b)
        : QualityFlag.EDITING;
  }

  private Stream<Field> lackingFields() {
    return editing.givenFields().stream()
        .filter(f -> !made.contains(f) && (REPLACED.contains(f) || !present.contains(f)));
  }

  private double speed(Table records, int record) {
    return SurfaceClass.mayBeOpenSea(records, record)
            && !SurfaceFlags.isFittedAsMirror(records, record)
        ? wind.speed(records, record)
        : Double.NaN;
  }

  private double[] modelledBiases(Table records) {
    double[] biases = new double[records.size()];
    for (int i = 0; i < biases.length; i++) {
      double modelled =
          SurfaceFlags.isFittedAsMirror(records, i)
              ? 0
              : bias.at(WaveHeights.fitted(records, i), speed(records, i));
      biases[i] = keepsBias ? records.get(Field.SEA_STATE_BIAS_MODEL, i, modelled) : modelled;
    }
    return biases;
  }

  /** By how much an edit of the altitude or the range has moved a record. */
  private static double editedRise(Table records, int record) {
    double rise =
        HeightBudget.uncorrected(records, record) - records.get(Field.SSH_UNCORRECTED, record);
    return Double.isNaN(rise) ? 0 : rise;
  }

  private void derive(Table stored, Table records, int i, Results out) {
    SurfaceClass surface = SurfaceClass.of(records, i);
    for (Field field : OF_WAVES) {
      out.set(
          field,
          i,
          knowsWindow && SurfaceMasks.mayHaveWaves(records, i)
              ? records.get(field, i)
              : Double.NaN);
    }
    Terms terms = budget.terms(records, i);
    double uncorrected = HeightBudget.uncorrected(records, i);
    double ssh =
        rebuilds
            ? uncorrected - terms.sum(records, i)
            : records.get(Field.SSH, i) + editedRise(records, i);
    double anomaly = ssh - records.get(Field.MEAN_SEA_SURFACE, i);
    if (keepsAnomaly) {
      double rise = ssh - stored.get(Field.SSH, i);
      rise = Double.isNaN(rise) ? uncorrected - stored.get(Field.SSH_UNCORRECTED, i) : rise;
      anomaly = records.get(Field.SSHA, i) + (Double.isNaN(rise) ? 0 : rise);
    }
    boolean seaSurface = surface == SurfaceClass.LEAD || SurfaceClass.mayBeOpenSea(records, i);
    out.set(Field.WIND_SPEED, i, speed(records, i));
    out.set(
        Field.SEA_STATE_BIAS_MODEL,
        i,
        terms.has(Term.SEA_STATE_BIAS_MODEL)
            ? records.get(Field.SEA_STATE_BIAS_MODEL, i)
            : Double.NaN);
    out.set(Field.SSH_UNCORRECTED, i, uncorrected);
    out.set(Field.SSH, i, ssh);
    out.set(Field.SSH_TERMS, i, Double.isNaN(ssh) ? 0 : terms.bits());
    out.set(Field.SSHA, i, seaSurface ? anomaly : Double.NaN);
    out.set(Field.HEIGHT_ABOVE_GEOID, i, ssh - records.get(Field.GEOID, i));
  }

  private Header header() {
    Header header = source.header().withNote(WIND_NOTE, wind.describe());
    if (rebuilds) {
      header = text.noteIn(header).withNote(BIAS_NOTE, describeBias());
    }
    if (hasEditedRange(source.columns())) {
      header =
          header.with(
              Concern.EDITED_RANGE,
              "ssh_uncorrected was not altitude less range, so the heights are made anew from those two");
    }
    Stream<String> limits =
        lackingFields()
            .filter(field -> !Averaging.STATISTICS.contains(field))
            .filter(field -> !present.contains(Field.SSH_COUNT))
            .map(field -> "editLimits for " + field.id() + IDLE + "the product has none");
    Stream<String> coefficients =
        settings.find(SeaLevelOptions.SSB_COEFFICIENTS).isPresent()
                && !made.contains(Field.SEA_STATE_BIAS_MODEL)
            ? Stream.of("ssbCoefficients" + IDLE + "no ssh at sea takes a bias from a wave height")
            : Stream.empty();
    Stream<String> set =
        !rebuilds
                && settings.get(L2Options.CORRECTION_SET)
                    != Provenance.ofSeaLevel(header).get(L2Options.CORRECTION_SET)
            ? Stream.of("correctionSet" + IDLE + "the product lacks the terms of its heights")
            : Stream.empty();
    return header.with(
        Concern.IDLE_SEA_LEVEL_OPTION,
        Stream.of(limits, coefficients, set, statementsWithoutGrid())
            .flatMap(some -> some)
            .toList());
  }

  private Stream<String> statementsWithoutGrid() {
    return SeaLevelOptions.OF_GRIDS.entrySet().stream()
        .filter(
            pair ->
                !settings.text(pair.getKey()).equals(Settings.defaults().text(pair.getKey()))
                    && !settings
                        .text(pair.getKey())
                        .equals(Provenance.ofSeaLevel(source.header()).text(pair.getKey()))
                    && settings.find(pair.getValue()).isEmpty())
        .map(pair -> pair.getKey().name() + IDLE + "give it with " + pair.getValue().name())
        .sorted();
  }

  private String describeBias() {
    if (!made.contains(Field.SEA_STATE_BIAS_MODEL)) {
      return "not used";
    }
    return ("H (a + b H + c U + d U^2) with a,b,c,d = " + bias)
        + (wind.isKnown()
            ? ""
            : ", and U = " + SeaStateBias.USUAL_WIND + " m/s for want of a wind");
  }
}
