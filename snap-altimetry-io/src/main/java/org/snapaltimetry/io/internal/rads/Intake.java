package org.snapaltimetry.io.internal.rads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.sealevel.WaveHeights;
import org.snapaltimetry.core.internal.track.Codings;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.io.internal.common.Columns;

/** Turns the records that an L2 has in one pass into a granule in RADS's terms. */
final class Intake {
  private static final int RECORDS_PER_READ = 1024;
  private static final int RATE = 20;

  /** In seconds. Records closer than this are posted faster than any mission's "20 Hz". */
  private static final double FAST_SPACING = 0.04;

  private static final Map<Quantity, Field> COPIED =
      new EnumMap<>(
          Map.of(
              Quantity.LATITUDE, Field.LATITUDE,
              Quantity.LONGITUDE, Field.LONGITUDE,
              Quantity.ALTITUDE, Field.ALTITUDE,
              Quantity.ALTITUDE_RATE, Field.ALTITUDE_RATE,
              Quantity.MODE, Field.INSTRUMENT_MODE,
              Quantity.MEAN_SURFACE, Field.MEAN_SEA_SURFACE,
              Quantity.GEOID, Field.GEOID,
              Quantity.SWH, Field.SWH,
              Quantity.SIGMA0, Field.SIGMA0,
              Quantity.WIND, Field.WIND_SPEED));

  private final Track track;
  private final Satellite satellite;
  private final int[] members;
  private final Table records;
  private final double[] sigma0Offsets;
  private final boolean averaged;
  private final Map<Quantity, double[]> columns = new EnumMap<>(Quantity.class);
  private final Map<Quantity, Integer> beyondPacking = new EnumMap<>(Quantity.class);
  private final List<Sample> samples = new ArrayList<>();

  /** For each sample, the record whose waveform it takes. */
  private final List<Integer> middles = new ArrayList<>();

  private final Granule granule;

  /**
   * Reads the records.
   *
   * @param members their places in the track, rising in time
   */
  Intake(Track track, int[] members, Consumer<String> warnings) {
    this.track = track;
    this.members = members;
    Header header = track.header();
    satellite = Satellite.of(header.instrument().mission());
    records = Ellipsoids.isTopex(header) ? scalars() : Ellipsoids.toTopex(scalars());
    double spacing = spacing(track);
    // An agency's 1 Hz values come without counts; ours that far apart are thinned, not averaged.
    averaged =
        records.has(Field.SSH_COUNT)
            || (Math.abs(spacing - 1) < 0.1 && !Provenance.isRetracked(header));
    if (records.has(Field.SSH_COUNT)
        && Provenance.value(header, L2Options.AVERAGE_RATE).orElse(1.0) != 1) {
      throw new AltimetryException(
          "it is averaged, but not to 1 Hz; give the L2 that it was made from");
    }
    RadsTerms terms = new RadsTerms(HeightBudget.of(track), records, warnings);
    sigma0Offsets = Sigma0Level.offsets(header, records);
    gather(terms);
    if (records.hasValues(Field.SIGMA0) && !Columns.hasValue(columns.get(Quantity.SIGMA0))) {
      warnings.accept(
          "its sigma0 is left out, since its offset from the agency's level is unknown; windSigma0Offset supplies it");
    }
    for (int[] group : groups(spacing < FAST_SPACING)) {
      samples.add(sample(group));
    }
    granule = Granule.of(track, averaged, sources(terms), samples);
    if (averaged) {
      finishAverages();
    }
    beyondPacking.forEach(
        (quantity, count) ->
            warnings.accept(
                count
                    + " values of "
                    + quantity.slowName
                    + " are beyond RADS's packing, and are left out"));
  }

  Granule granule() {
    return granule;
  }

  List<Sample> samples() {
    return samples;
  }

  /** Gives each sample its waveform. Returns false if the input has none. */
  boolean addWaveforms() {
    if (averaged || !track.streamed().containsKey(Field.WAVEFORM)) {
      return false;
    }

    Table block = Table.ofSize(0);
    int first = 0;
    for (int i = 0; i < samples.size(); i++) {
      int record = members[middles.get(i)];
      if (record >= first + block.size()) {
        first = record;
        block =
            track.records(
                first, Math.min(members[members.length - 1] + 1, first + RECORDS_PER_READ));
      }
      // A mean of several records has another altitude than the one whose waveform it takes.
      double rise =
          samples.get(i).get(Quantity.ALTITUDE) - records.get(Field.ALTITUDE, middles.get(i));
      double offset = sigma0Offsets[middles.get(i)];
      Waveforms.put(
          samples.get(i),
          block,
          record - first,
          track.header(),
          rise,
          Double.isNaN(offset) ? 0 : offset);
    }
    return true;
  }

  private Table scalars() {
    Set<Field> wanted = EnumSet.copyOf(track.fields());
    wanted.removeIf(Field::isVector);
    List<Table> parts = new ArrayList<>();
    for (int from = 0, to = 0; from < members.length; from = to) {
      int first = members[from];
      while (to < members.length && members[to] < first + RECORDS_PER_READ) {
        to++;
      }
      parts.add(
          track
              .records(first, members[to - 1] + 1)
              .only(wanted)
              .select(Arrays.stream(members, from, to).map(i -> i - first).toArray()));
    }
    return Table.join(parts);
  }

  private static double spacing(Track track) {
    double[] times = track.columns().scalars(Field.TIME);
    return Robust.median(Columns.of(times.length - 1, i -> times[i + 1] - times[i]));
  }

  private double[] column(Field field) {
    return Columns.of(records.size(), i -> records.get(field, i));
  }

  private void gather(RadsTerms terms) {
    COPIED.forEach((quantity, field) -> columns.put(quantity, column(field)));
    columns.putAll(terms.values());
    columns.put(Quantity.SIGMA0, Columns.sum(column(Field.SIGMA0), sigma0Offsets));
    columns.put(
        Quantity.SWH_BOUND,
        Columns.of(
            records.size(),
            i ->
                Double.isNaN(records.get(Field.SWH, i))
                    ? WaveHeights.inMean(records, i)
                    : Double.NaN));
    columns.put(Quantity.TIME, Columns.map(column(Field.TIME), time -> time + Sample.EPOCH_SHIFT));
    // RADS holds a tenth of the peakiness of ESA's ocean products, and its limits are set for that.
    columns.put(Quantity.PEAKINESS, Columns.map(column(Field.PEAKINESS), value -> value / 10));
    if (averaged) {
      double[] counts = column(Field.SSH_COUNT);
      double most = Arrays.stream(counts).filter(Double::isFinite).max().orElse(RATE);
      double perRecord = Math.max(1, Math.rint(most / RATE));
      columns.put(
          Quantity.RANGE_COUNT,
          Columns.map(counts, count -> Math.min(satellite.slots(), count / perRecord)));
      Map.of(
              Quantity.RANGE_SPREAD,
              Field.SSH_SPREAD,
              Quantity.SWH_SPREAD,
              Field.SWH_SPREAD,
              Quantity.SIGMA0_SPREAD,
              Field.SIGMA0_SPREAD)
          .forEach((quantity, field) -> columns.put(quantity, column(field)));
    }
  }

  private Map<Quantity, String> sources(RadsTerms terms) {
    Map<Quantity, String> sources = new EnumMap<>(terms.sources());
    sources.put(Quantity.ALTITUDE, "the input's orbit");
    Header header = track.header();
    sources.put(
        Quantity.MEAN_SURFACE,
        Provenance.value(header, SeaLevelOptions.MEAN_SEA_SURFACE_FILE)
            .map(grid -> "the grid " + grid)
            .orElse("the product's mean_sea_surface"));
    sources.put(
        Quantity.GEOID,
        Provenance.value(header, SeaLevelOptions.GEOID_FILE)
            .map(grid -> "the grid " + grid)
            .orElse("the product's geoid"));
    return sources;
  }

  /** The records of each sample: one, or of a faster posting those in a twentieth of a second. */
  private List<int[]> groups(boolean fast) {
    double[] times = records.scalars(Field.TIME);
    List<int[]> groups = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= times.length; end++) {
      if (end == times.length
          || !fast
          || Math.floor(times[end] * RATE) != Math.floor(times[first] * RATE)) {
        groups.add(IntStream.range(first, end).toArray());
        first = end;
      }
    }
    return groups;
  }

  /** The mean of a group's good records; if fewer than half are, its first bad one. */
  private Sample sample(int[] group) {
    int[] good =
        Arrays.stream(group)
            .filter(
                i ->
                    Estimate.HEIGHT.flags(records, i) == 0
                        && Double.isFinite(records.get(Field.RANGE, i)))
            .toArray();
    int[] used =
        2 * good.length >= group.length
            ? good
            : Arrays.stream(group).filter(i -> Arrays.binarySearch(good, i) < 0).limit(1).toArray();
    int middle = used[used.length / 2];
    middles.add(middle);
    Sample sample = new Sample(satellite);
    columns.forEach(
        (quantity, values) ->
            set(
                sample,
                quantity,
                used.length == 1
                    ? values[middle]
                    : Row.mean(
                        quantity,
                        Arrays.stream(used)
                            .filter(i -> isLike(quantity, i, middle))
                            .mapToDouble(i -> values[i])
                            .toArray())));
    if (!averaged) {
      SurfaceClass surface = SurfaceClass.of(records, middle);
      int flags = Estimate.HEIGHT.flags(records, middle);
      sample.set(Quantity.QUALITY, records.get(Field.QUALITY_FLAG, middle, 0));
      sample.set(Quantity.SSH_FLAG, flags);
      sample.set(Quantity.SWH_FLAG, Estimate.WAVES.flags(records, middle));
      sample.set(Quantity.SIGMA0_FLAG, Estimate.BACKSCATTER.flags(records, middle));
      sample.set(Quantity.SURFACE, records.get(Field.SURFACE_TYPE, middle));
      sample.set(Quantity.SURFACE_CLASS, surface.code());

      set(
          sample,
          Quantity.ANOMALY,
          flags == 0 && surface.isSeaSurface() ? sample.anomaly() : Double.NaN);
    }
    return sample;
  }

  /** A mean bears its middle record's flags, so it takes only the values that have the same. */
  private boolean isLike(Quantity quantity, int record, int middle) {
    return Optional.ofNullable(COPIED.get(quantity))
        .flatMap(Estimate::of)
        .map(estimate -> estimate.flags(records, record) == estimate.flags(records, middle))
        .orElse(true);
  }

  private void finishAverages() {
    for (int i = 0; i < samples.size(); i++) {
      Sample second = samples.get(i);
      Row.finish(
          second,
          Flag.SAR_MODE.maskIf(
                  granule.isSar() && records.get(Field.INSTRUMENT_MODE, i) != Codings.LRM_MODE)
              | Flag.of(
                  SurfaceClass.of(records, i),
                  SurfaceClass.isMarine(records, i),
                  Estimate.HEIGHT.flags(records, i),
                  Estimate.WAVES.flags(records, i),
                  Estimate.BACKSCATTER.flags(records, i))
              | Flag.BAD_RANGE.maskIf(Double.isNaN(second.height()))
              | Flag.BAD_SWH.maskIf(Double.isNaN(second.get(Quantity.SWH)))
              | Flag.BAD_SIGMA0.maskIf(Double.isNaN(second.get(Quantity.SIGMA0))));
    }
  }

  private void set(Sample sample, Quantity quantity, double value) {
    if (!sample.set(quantity, value)) {
      beyondPacking.merge(quantity, 1, Integer::sum);
    }
  }
}
