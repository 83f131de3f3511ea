package org.snapaltimetry.core.internal.l2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.StatUtils;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Column;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.height.Effect;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.StatedBudget;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.internal.sealevel.Editing;
import org.snapaltimetry.core.internal.sealevel.Wind;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.TrustedTimes;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** Averages an L2 track over fixed intervals of UTC, with outliers edited out. */
public final class Averaging {
  /** The fields that only an average has. */
  static final Set<Field> STATISTICS = EnumSet.range(Field.SSH_COUNT, Field.SIGMA0_SPREAD);

  private static final List<Field> HEIGHTS =
      List.of(Field.SSH_UNCORRECTED, Field.SSH, Field.SSHA, Field.HEIGHT_ABOVE_GEOID);

  /** These are smooth along the track, so a mean is no more certain than its records. */
  private static final Set<Field> MOTION =
      EnumSet.range(Field.VERTICAL_VELOCITY, Field.WAVE_MOTION_SOURCE);

  private static final Set<Field> MEANS =
      EnumSet.of(Field.TIME, Field.ALTITUDE, Field.ALTITUDE_RATE, Field.SPEED);

  /** These differ from record to record, so they are fitted as the heights are. */
  private static final List<Field> RECORD_TERMS =
      List.of(
          Field.RETRACKER_BIAS,
          Field.SLOPE_CORRECTION,
          Field.OCEAN_TIDE_REMAINDER,
          Field.LOAD_TIDE_REMAINDER);

  /** The fields of a source that may be streamed, and that an average is made of. */
  public static final Set<Field> USED =
      Stream.of(
              HEIGHTS,
              MOTION,
              RecordFlags.FIELDS,
              StatedBudget.FIELDS,
              List.of(
                  Field.SURFACE_CLASS,
                  Field.RANGE_SOURCE,
                  Field.RANGE,
                  Field.SSH_TERMS,
                  Field.SWH,
                  Field.SWH_SQUARED,
                  Field.SWH_UNCERTAINTY,
                  Field.SIGMA0,
                  Field.WIND_SPEED,
                  Field.SEA_STATE_BIAS_MODEL,
                  Field.PEAKINESS))
          .flatMap(Collection::stream)
          .collect(Collectors.toUnmodifiableSet());

  private static final Terms REMAINDERS = Terms.of(Effect.ROUNDING, Effect.UNITEMISED);

  /** Source records read at once, which bounds the memory when they carry waveforms. */
  private static final int RECORDS_PER_READ = 1024;

  private final Track source;
  private final double threshold;
  private final HeightBudget budget;
  private final Wind wind;
  private final Optional<Editing> editing;

  /** Of each interval, the records that are averaged. */
  private final List<int[]> intervals = new ArrayList<>();

  /** Of each interval, all the records, which are read so that a job can count them. */
  private final List<int[]> spans = new ArrayList<>();

  private final Map<Field, Integer> fields;
  private final Field mainHeight;
  private final Table columns;
  private final double fullCount;
  private final MeanWaveError waveError;
  private Map<Column, double[]> extraMeans;

  private Averaging(Track source, Settings settings) {
    this.source = source;
    mainHeight =
        HEIGHTS.stream()
            .filter(source.fields()::contains)
            .findFirst()
            .orElseThrow(
                () -> new AltimetryException("the product has no " + Field.SSH_UNCORRECTED.id()));
    threshold = settings.get(L2Options.OUTLIER_THRESHOLD);
    double rate = settings.get(L2Options.AVERAGE_RATE);
    double[] times = source.columns().scalars(Field.TIME);
    int[] ordered =
        Arrays.stream(TrustedTimes.of(source.columns()))
            .filter(i -> position(i).getNorm() > 0)
            .toArray();
    if (ordered.length == 0) {
      throw new AltimetryException("no record has a time and a position to average by");
    }
    Header header = source.header();
    Settings seaLevel = Provenance.ofSeaLevel(header);
    budget = new HeightBudget(source, seaLevel);
    wind = new Wind(header, seaLevel);
    editing =
        Optional.of(new Editing(header, seaLevel, budget))
            .filter(unused -> Provenance.steps(header).contains(Step.SEA_LEVEL));
    int first = 0;
    for (int i = 1; i <= ordered.length; i++) {
      if (i == ordered.length
          || Math.floor(times[ordered[i]] * rate) != Math.floor(times[ordered[first]] * rate)) {
        int[] span = Arrays.copyOfRange(ordered, first, i);
        spans.add(span);
        intervals.add(Interval.ofOneSide(source.columns(), span));
        first = i;
      }
    }
    double spacing =
        Robust.median(
            IntStream.range(1, ordered.length)
                .mapToDouble(i -> times[ordered[i]] - times[ordered[i - 1]])
                .toArray());
    // Any other spacing than 1 Hz, or 20 Hz and up, is a user's thinned cut.
    boolean regular = spacing < 0.06 || Math.abs(spacing - 1) < 0.1;
    fullCount = 1 / (rate * (regular ? spacing : 0.05));
    waveError = new MeanWaveError(header, fullCount * rate);
    fields = streamedFields(source.fields());
    columns = averageColumns();
  }

  public static Track process(Track source, Settings settings) {

    if (source.fields().contains(Field.SSH_COUNT)) {
      throw new AltimetryException("the product is an average already");
    }
    Averaging step = new Averaging(source, settings);
    return new LazyTrack(source.header(), step.columns, step.fields, step::read, source::close);
  }

  private static Map<Field, Integer> streamedFields(Set<Field> present) {
    Map<Field, Integer> fields =
        Results.scalarFields(Field.SURFACE_CLASS, Field.RANGE, Field.SSH_COUNT, Field.SSH_SPREAD);
    RecordFlags.FIELDS.forEach(field -> fields.put(field, 1));
    Stream.of(
            HEIGHTS,
            MOTION,
            RECORD_TERMS,
            List.of(
                Field.RANGE_SOURCE,
                Field.SWH_UNCERTAINTY,
                Field.WIND_SPEED,
                Field.SEA_STATE_BIAS_MODEL,
                Field.PEAKINESS))
        .flatMap(Collection::stream)
        .filter(present::contains)
        .forEach(field -> fields.put(field, 1));
    if (present.contains(Field.SSH_TERMS)) {
      fields.putAll(
          Results.scalarFields(Field.SSH_TERMS, Field.PRODUCT_TERMS, Field.CORRECTION_REMAINDER));
    }
    if (present.contains(Field.SWH)) {
      fields.putAll(Results.scalarFields(Field.SWH, Field.SWH_COUNT, Field.SWH_SPREAD));
    }
    if (present.contains(Field.SIGMA0)) {
      fields.putAll(Results.scalarFields(Field.SIGMA0, Field.SIGMA0_COUNT, Field.SIGMA0_SPREAD));
    }
    return fields;
  }

  private Table averageColumns() {
    Table all = source.columns();
    Table table =
        all.only(EnumSet.of(Field.SURFACE_TYPE, Field.INSTRUMENT_MODE))
            .select(intervals.stream().mapToInt(records -> records[records.length / 2]).toArray());
    for (Field field : all.fields()) {
      if (MEANS.contains(field) || Field.geophysical().contains(field)) {
        double[] values = all.scalars(field);
        table =
            table.with(
                field, intervals.stream().mapToDouble(records -> mean(values, records)).toArray());
      }
    }
    for (Column extra : all.extras()) {
      table = table.with(extra, () -> extraMeans().get(extra));
    }
    List<Wgs84.Geodetic> places = intervals.stream().map(this::meanPlace).toList();
    return table
        .with(Field.LATITUDE, places.stream().mapToDouble(Wgs84.Geodetic::latitude).toArray())
        .with(Field.LONGITUDE, places.stream().mapToDouble(Wgs84.Geodetic::longitude).toArray());
  }

  private static double mean(double[] values, int[] records) {
    return Arrays.stream(records)
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private Wgs84.Geodetic meanPlace(int[] records) {
    Vector3D sum = Vector3D.ZERO;
    for (int record : records) {
      sum = sum.add(1.0 / records.length, position(record));
    }
    return Wgs84.geodetic(sum);
  }

  /** The satellite's, or that of its nadir in a product that gives no altitude. */
  private Vector3D position(int record) {
    Wgs84.Geodetic place = Platform.place(source.columns(), record);
    double height = source.columns().has(Field.ALTITUDE) ? place.height() : 0;
    return new Wgs84.Geodetic(place.latitude(), place.longitude(), height).position();
  }

  private Table read(int from, int to) {
    Results out = new Results(fields, to - from);
    forEach(from, to, (records, index) -> average(index, records, out, index - from));
    return finished(columns.slice(from, to).with(out.toTable())).only(fields.keySet());
  }

  /**
   * The averages with their budget and editing. Where they have a wind, it becomes that of their
   * mean sigma0, as the agencies' is.
   */
  private Table finished(Table means) {
    StatedBudget stated = new StatedBudget(means);
    double[] speeds = new double[means.size()];
    for (int i = 0; i < speeds.length; i++) {
      Terms terms = Terms.in(Field.SSH_TERMS, means, i);
      if (!terms.isEmpty()) {
        Term remainder = terms.only(REMAINDERS).list().stream().reduce(Term.ROUNDING, (a, b) -> b);
        stated.state(i, terms.without(REMAINDERS), means.get(Field.SSH, i), remainder);
      }
      boolean windy = Double.isFinite(means.get(Field.WIND_SPEED, i));
      speeds[i] =
          windy && editing.isPresent() ? wind.speed(means, i) : means.get(Field.WIND_SPEED, i);
    }
    Table averages = stated.toTable().with(Field.WIND_SPEED, speeds);
    RecordFlags flags = new RecordFlags(averages.without(Set.of(Field.QUALITY_FLAG)));
    for (int i = 0; i < speeds.length; i++) {
      if (editing.isPresent() && budget.isAtSea(averages, i)) {
        editing.get().flag(averages, i, flags);
      }
    }
    return flags.addTo(averages);
  }

  /** An extra column is averaged as the heights are, over the same records. */
  private synchronized Map<Column, double[]> extraMeans() {
    if (extraMeans == null) {
      Map<Column, double[]> means = new HashMap<>();
      columns.extras().forEach(extra -> means.put(extra, new double[intervals.size()]));
      forEach(
          0,
          intervals.size(),
          (records, index) -> {
            Interval interval = interval(index, records);
            EditedSeries edited =
                interval.edited(interval.admitted(Estimate.HEIGHT, mainHeight), true);
            means.forEach((extra, all) -> all[index] = edited.middle(records.scalars(extra)));
          });
      extraMeans = means;
    }
    return extraMeans;
  }

  /** Hands over the records of each interval, with its index. */
  private void forEach(int from, int to, ObjIntConsumer<Table> action) {
    Table records = Table.ofSize(0);
    int offset = 0;
    for (int index = from; index < to; index++) {
      int[] members = intervals.get(index);
      int[] span = spans.get(index);
      if (last(span) >= offset + records.size()) {
        offset = span[0];
        int limit = Math.min(last(spans.get(to - 1)), offset + RECORDS_PER_READ);
        records = source.records(offset, Math.max(last(span), limit) + 1);
      }
      int start = offset;
      action.accept(records.select(Arrays.stream(members).map(i -> i - start).toArray()), index);
    }
  }

  private static int last(int[] records) {
    return records[records.length - 1];
  }

  private Interval interval(int index, Table records) {
    return new Interval(records, columns.get(Field.TIME, index), threshold, fullCount);
  }

  private void average(int index, Table records, Results out, int row) {
    Interval interval = interval(index, records);
    out.set(Field.SURFACE_CLASS, row, interval.surface().code());
    averageHeights(index, records, interval, out, row);
    out.set(
        Field.WIND_SPEED,
        row,
        Robust.median(interval.admitted(Estimate.BACKSCATTER, Field.WIND_SPEED)));
    out.set(Field.PEAKINESS, row, interval.mean(Field.PEAKINESS));
    for (Field field : MOTION) {
      double[] values = finite(interval.admitted(Estimate.WAVES, field));
      out.set(
          field,
          row,
          field == Field.WAVE_MOTION_SOURCE ? middleCode(values) : StatUtils.mean(values));
    }
    for (List<Field> trio :
        List.of(
            List.of(Field.SWH, Field.SWH_COUNT, Field.SWH_SPREAD),
            List.of(Field.SIGMA0, Field.SIGMA0_COUNT, Field.SIGMA0_SPREAD))) {
      Estimate estimate = Estimate.of(trio.get(0)).orElseThrow();
      Interval.Mean mean = interval.level(estimate);
      out.set(trio.get(0), row, mean.value());
      out.set(trio.get(1), row, mean.count());
      out.set(trio.get(2), row, mean.spread());
      out.set(estimate.flag(), row, mean.flags());
      if (estimate == Estimate.WAVES && out.wants(Field.SWH_UNCERTAINTY)) {
        out.set(Field.SWH_UNCERTAINTY, row, waveError.of(records, interval, mean));
      }
    }
  }

  private void averageHeights(int index, Table records, Interval interval, Results out, int row) {
    Function<Field, double[]> good = field -> interval.admitted(Estimate.HEIGHT, field);
    double[] heights = good.apply(mainHeight);
    EditedSeries edited = interval.edited(heights, true);
    Stream.concat(HEIGHTS.stream(), RECORD_TERMS.stream())
        .filter(out::wants)
        .forEach(field -> out.set(field, row, edited.middle(good.apply(field))));
    out.set(
        Field.RANGE,
        row,
        columns.get(Field.ALTITUDE, index) - edited.middle(good.apply(Field.SSH_UNCORRECTED)));
    out.set(Field.SSH_COUNT, row, edited.count());
    out.set(Field.SSH_SPREAD, row, edited.spread(heights));
    out.set(Field.SSH_FLAG, row, interval.flags(Estimate.HEIGHT, edited.count()));
    out.set(Field.RANGE_SOURCE, row, middleCode(finite(good.apply(Field.RANGE_SOURCE))));
    double[] words =
        Arrays.stream(finite(good.apply(Field.SSH_TERMS))).filter(word -> word > 0).toArray();
    Terms terms = new Terms((int) middleCode(words));
    // Where any record has our bias, this is the whole bias, ours or the product's.
    if (records.hasValues(Field.SEA_STATE_BIAS_MODEL)) {
      double[] biases =
          interval.admitted(
              Estimate.HEIGHT,
              i ->
                  records.get(Field.SEA_STATE_BIAS_MODEL, i, records.get(Field.SEA_STATE_BIAS, i)));
      out.set(Field.SEA_STATE_BIAS_MODEL, row, edited.middle(biases));
      if (terms.hasAny(Terms.OF_SEA_STATE)) {
        terms = terms.without(Terms.OF_SEA_STATE).with(Term.SEA_STATE_BIAS_MODEL);
      }
    }
    out.set(Field.SSH_TERMS, row, terms.bits());
  }

  /** In rising order. */
  private static double[] finite(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
  }

  /** The median of some codes in rising order, which is one of them. */
  private static double middleCode(double[] codes) {
    return codes.length > 0 ? codes[codes.length / 2] : Double.NaN;
  }
}
