package org.snapaltimetry.core.internal.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.height.AgencyRanges;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.height.SurfaceFlags;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.sealevel.WaveHeights;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Codings;
import org.snapaltimetry.core.internal.track.Edition;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.options.SeriesOptions.AgencyRetracker;

/** Turns the records of an L2, ours or an agency's, into samples. It reads only those asked for. */
final class Readings {
  private static final int BLOCK = 1024;

  private final Track track;
  private final Header header;
  private final String name;
  private final HeightBudget budget;
  private final AgencyRanges ranges;
  private final SurfaceFlags surfaces;
  private final Edition edition;
  private final String options;
  private final boolean hasBoth;
  private final Map<List<Object>, Source> sources = new HashMap<>();

  /**
   * Prepares a product that {@link #requireHeights} has passed.
   *
   * @param name stands for the product if it does not name its origin
   */
  Readings(Track product, String name) {
    track =
        SeaLevel.finished(
            product.header().level() == Level.L2 ? product : AgencyRanges.asL2(product));
    header = track.header();
    this.name = header.note(Header.INPUT).filter(input -> !input.isBlank()).orElse(name);
    budget = HeightBudget.of(track);
    ranges = new AgencyRanges(header);
    surfaces = new SurfaceFlags(header, budget);
    edition = Edition.of(header, track.fields().contains(Field.SSH_COUNT));
    options = Source.Method.optionsOf(header);
    hasBoth = AgencyRanges.areIn(track.fields());
  }

  /** Refuses a product that is no L2, unless the agency's estimates stand beside its waveforms. */
  static void requireHeights(Track track) {
    Set<Field> wanted =
        track.header().level() == Level.L2
            ? Set.of(Field.SSH_UNCORRECTED, Field.SSH)
            : Set.of(Field.PRODUCT_RANGE, Field.PRODUCT_OCOG_RANGE);
    if (Collections.disjoint(track.fields(), wanted)) {
      throw new AltimetryException("it has no heights; retrack it first, to make an L2");
    }
  }

  /**
   * The samples of some records by each method that the product has for them.
   *
   * @param distances the records in rising order, with their distances from the station
   */
  Map<Source, List<Sample>> samples(SortedMap<Integer, Double> distances) {
    int[] records = distances.keySet().stream().mapToInt(Integer::intValue).toArray();
    Map<Source, List<Sample>> samples = new LinkedHashMap<>();
    Track chosen = Selection.of(track, records);
    for (int from = 0; from < records.length; from += BLOCK) {
      Table stored =
          Ellipsoids.toWgs84(chosen.records(from, Math.min(records.length, from + BLOCK)), header);
      List<Table> estimates =
          hasBoth
              ? List.of(by(RangeSource.OCEAN, stored), by(RangeSource.OCOG, stored))
              : List.of(stored);
      for (int i = 0; i < stored.size(); i++) {
        Source last = null;
        for (Table estimate : estimates) {
          Source source = source(estimate, i);
          if (!source.equals(last)) {
            boolean own = budget.source(estimate, i) == budget.source(stored, i);
            samples
                .computeIfAbsent(source, first -> new ArrayList<>())
                .add(sample(estimate, i, own, distances.get(records[from + i])));
          }
          last = source;
        }
      }
    }
    return samples;
  }

  private Table by(RangeSource source, Table stored) {
    Table chosen = ranges.with(stored, i -> source);
    return surfaces.of(chosen).addTo(chosen);
  }

  private Source source(Table records, int record) {
    RangeSource source = budget.source(records, record);
    boolean lrm = records.get(Field.INSTRUMENT_MODE, record) == Codings.LRM_MODE;
    return sources.computeIfAbsent(List.of(source, lrm), key -> source(source, lrm));
  }

  private Source source(RangeSource source, boolean lrm) {
    String retracker =
        Provenance.step(header, Role::isRetracker)
            .map(step -> step.declaration().keyword())
            .orElse("agency_" + source.id());
    String mode =
        (lrm ? EchoLayout.Mode.LRM : header.layout().mode()).name().toLowerCase(Locale.ROOT);
    AgencyRetracker alternative = AgencyRetracker.AUTO;
    if (hasBoth && (source == RangeSource.OCEAN || source == RangeSource.OCOG)) {
      alternative = source == RangeSource.OCOG ? AgencyRetracker.OCOG : AgencyRetracker.OCEAN;
    }
    return new Source(
        edition,
        name,
        header.satellite(),
        alternative,
        Provenance.computedBy(header),
        new Source.Method(
            header.layout().focus().isPresent() ? "ffsar" : mode, retracker, options));
  }

  /** The sample of a record; {@code own} if its range is the one that the product's ssh has. */
  private Sample sample(Table records, int i, boolean own, double distance) {
    boolean atSea = SurfaceClass.isMarine(records, i);
    Terms applied = budget.applied(records, i);
    Sample.Height stored = new Sample.Height(own ? records.get(Field.SSH, i) : Double.NaN, applied);
    boolean storedAtSea = budget.isAtSea(records, i);
    boolean hasStored = Double.isFinite(stored.metres());
    Sample.Height ocean = Sample.Height.NONE;
    if (atSea) {
      ocean = hasStored && storedAtSea ? stored : height(records, i, budget.marine(records, i));
    }
    boolean storedInland = hasStored && !storedAtSea && !applied.hasAny(Terms.MARINE);
    double averaged = records.get(Field.SSH_SPREAD, i) / Math.sqrt(records.get(Field.SSH_COUNT, i));
    boolean hasWaves =
        budget.source(records, i) == RangeSource.OCEAN && Estimate.WAVES.flags(records, i) == 0;
    boolean hasSigma0 = QualityFlag.isMeasured(Estimate.BACKSCATTER.flags(records, i));
    return new Sample(
        records.get(Field.TIME, i),
        records.get(Field.LATITUDE, i),
        records.get(Field.LONGITUDE, i),
        Estimate.HEIGHT.flags(records, i),
        SurfaceClass.of(records, i),
        atSea,
        distance,
        height(records, i, applied.only(Terms.OF_RANGE)),
        ocean,
        storedInland ? stored : height(records, i, budget.inland(records, i)),
        records.get(Field.RANGE_UNCERTAINTY, i, averaged),
        records.get(Field.GEOID, i),
        records.get(Field.MEAN_SEA_SURFACE, i),
        hasWaves ? WaveHeights.inMean(records, i) : Double.NaN,
        hasSigma0 ? records.get(Field.SIGMA0, i) : Double.NaN);
  }

  private static Sample.Height height(Table records, int record, Terms terms) {
    return new Sample.Height(HeightBudget.height(records, record, terms), terms);
  }
}
