package org.snapaltimetry.core.internal.height;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.surface.Leads;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.Edition;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.StoredEchoes;
import org.snapaltimetry.core.internal.track.StoredFaults;

/**
 * Gives an L2 of format version 2 or earlier its surface classes, the terms of its heights and the
 * flag of each estimate. A stored value changes only where it is known to be wrong.
 */
public final class StoredBudget {
  private static final Pattern SEA = Pattern.compile("ocean: ([^;]*)");
  private static final Pattern ASHORE = Pattern.compile("lakes, ice and land: ([^;]*)");

  private final Header header;
  private final HeightBudget budget;
  private final Terms sea;
  private final Terms ashore;
  private final boolean stated;

  /** Release 1.0.0 applied the ocean's corrections on every surface. */
  private final boolean tidesAshore;

  private StoredBudget(Track l2) {
    header = l2.header();
    budget = HeightBudget.of(l2);
    String note = header.note(BudgetText.NOTE).orElse("");
    Terms preferred = budget.recipe().marine().with(Term.SEA_STATE_BIAS);
    sea =
        listed(SEA, note)
            .orElse(Provenance.isRetracked(header) ? preferred : eumetsats(l2, preferred));
    ashore = listed(ASHORE, note).orElse(sea);
    tidesAshore = Provenance.isRetracked(header) && ashore.hasAny(Terms.MARINE);
    stated = !Provenance.isRetracked(header) || l2.fields().contains(Field.SSH_COUNT);
  }

  /** A track of any level and of the given format version, after every migration in its order. */
  public static Track migrate(Track stored, int version) {
    Track mended = StoredFaults.mend(StoredEchoes.migrate(stored, version), version);
    if (version > 2 || stored.header().level() != Level.L2) {
      return mended;
    }
    Track l2 = withIce(SurfaceMasks.classified(mended));
    StoredBudget migration = new StoredBudget(l2);
    List<Field> made = new ArrayList<>(RecordFlags.FIELDS);
    made.add(Field.SURFACE_CLASS);
    if (migration.hasHeights(l2.fields())) {
      made.addAll(List.of(Field.SSH_TERMS, Field.SSH));
      if (migration.stated) {
        made.addAll(StatedBudget.FIELDS);
      }
    }
    if (l2.streamed().keySet().stream().allMatch(Field::isVector)) {
      return LazyTrack.relabel(l2, l2.header(), migration.revised(l2.columns(), List.of()));
    }
    return LazyTrack.revised(l2, l2.header(), made, records -> migration.revised(records, made));
  }

  /** A simulation has neither ice nor rain, and no corrections. */
  private static Track withIce(Track l2) {
    boolean atSea =
        IntStream.range(0, l2.size()).anyMatch(i -> SurfaceClass.isMarine(l2.columns(), i));
    if (!atSea || !l2.fields().contains(Field.DRY_TROPOSPHERE)) {
      return l2;
    }
    Header header =
        l2.header()
            .with(
                Concern.UNMARKED_SURFACES,
                "release "
                    + Provenance.computedBy(l2.header())
                    + " stored this L2 without the agency's marks of rain and sea ice. Ice is told by the echoes alone, and rain cannot be told: process the agency's product again");
    return Leads.refine(LazyTrack.relabel(l2, header, l2.columns()));
  }

  private boolean hasHeights(Set<Field> fields) {
    return fields.containsAll(Set.of(Field.SSH, Field.SSH_UNCORRECTED));
  }

  private static Optional<Terms> listed(Pattern side, String note) {
    Matcher part = side.matcher(note);
    Terms terms =
        Terms.of(
            Arrays.stream((part.find() ? part.group(1) : note).split(" ", -1))
                .flatMap(word -> Field.withId(word).flatMap(Term::of).stream())
                .toList());
    return Optional.of(terms).filter(found -> !found.isEmpty());
  }

  /** No note listed the terms of an agency's anomaly, which prefers what is measured. */
  private static Terms eumetsats(Track l2, Terms preferred) {
    Terms terms = preferred;
    if (l2.fields().contains(Field.IONOSPHERE_ALTIMETER)) {
      terms = terms.without(Terms.of(Effect.IONOSPHERE)).with(Term.IONOSPHERE_ALTIMETER);
    }
    boolean hasGpd =
        terms.has(Term.WET_TROPOSPHERE_GPD) && Edition.of(l2.header(), false).isFinal();
    return l2.fields().contains(Field.WET_TROPOSPHERE_RADIOMETER) && !hasGpd
        ? terms.without(Terms.of(Effect.WET_DELAY)).with(Term.WET_TROPOSPHERE_RADIOMETER)
        : terms;
  }

  /** What this kind of product has in its heights beyond its corrections. */
  private Term remainder() {
    if (header.warnings().stream().anyMatch(text -> text.startsWith("ESA has moved"))) {
      return Term.SLOPE_CORRECTION;
    }
    if (header.warnings().stream()
        .anyMatch(text -> text.startsWith("load_tide or ocean_tide_eq"))) {
      return Term.OCEAN_TIDE_REMAINDER;
    }
    return RangeSource.of(header) == RangeSource.SEA_ICE ? Term.RETRACKER_BIAS : Term.ROUNDING;
  }

  private Table revised(Table stored, List<Field> made) {
    Table records = SeaEchoes.refine(header, stored, budget);
    records = hasHeights(records.fields()) ? withTerms(records) : records;
    for (Field field : made) {
      if (!records.has(field) && !RecordFlags.FIELDS.contains(field)) {
        records = records.with(new Results(Results.scalarFields(field), records.size()).toTable());
      }
    }
    return new SurfaceFlags(header, budget).of(records).addTo(records);
  }

  private Table withTerms(Table records) {
    StatedBudget statement = new StatedBudget(records);
    double[] heights = records.scalars(Field.SSH).clone();
    double[] words = new double[records.size()];
    Term remainder = remainder();
    for (int i = 0; i < words.length; i++) {
      Terms terms = budget.isAtSea(records, i) ? sea : ashore;
      if (terms.hasAny(Terms.OF_SEA_STATE)) {
        boolean modelled = Double.isFinite(records.get(Field.SEA_STATE_BIAS_MODEL, i));
        terms =
            terms
                .without(Terms.OF_SEA_STATE)
                .with(modelled ? Term.SEA_STATE_BIAS_MODEL : Term.SEA_STATE_BIAS);
      }
      if (tidesAshore && !budget.isAtSea(records, i)) {
        Terms inland = budget.recipe().inland();
        double stored = heights[i] + terms.sum(records, i);
        heights[i] =
            (Double.isNaN(stored) ? records.get(Field.SSH_UNCORRECTED, i) : stored)
                - inland.sum(records, i);
        terms = inland;
      }
      double ssh = heights[i];
      if (stated && Double.isFinite(ssh) && remainder == Term.ROUNDING) {
        statement.state(i, terms, ssh);
      } else if (stated && Double.isFinite(ssh)) {
        statement.state(i, terms, ssh, remainder);
      }
      words[i] = Double.isNaN(ssh) ? 0 : terms.bits();
    }
    return stated
        ? statement.toTable()
        : records.with(Field.SSH_TERMS, words).with(Field.SSH, heights);
  }
}
