package org.snapaltimetry.io.internal.rads;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.height.Effect;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;

/** Sorts the terms of each record's height budget into the fixed terms of RADS's sum. */
final class RadsTerms {
  private static final Map<Quantity, Terms> KINDS =
      new EnumMap<>(
          Map.of(
              Quantity.RANGE, Terms.OF_RANGE,
              Quantity.DRY, Terms.of(Effect.DRY_DELAY),
              Quantity.WET, Terms.of(Effect.WET_DELAY),
              Quantity.IONOSPHERE, Terms.of(Effect.IONOSPHERE),
              Quantity.ATMOSPHERE, Terms.of(Effect.AIR_PRESSURE),
              Quantity.SOLID_TIDE, Terms.of(Effect.SOLID_TIDE),
              Quantity.OCEAN_TIDE, Terms.of(Effect.OCEAN_TIDE),
              Quantity.LOAD_TIDE, Terms.of(Effect.LOAD_TIDE),
              Quantity.POLE_TIDE, Terms.of(Effect.POLE_TIDE),
              Quantity.SEA_STATE, Terms.OF_SEA_STATE));

  /** Without one of these, the minor tides are no ocean tide. */
  private static final Terms MAIN_TIDE = Terms.of(Term.OCEAN_TIDE, Term.OCEAN_TIDE_REMAINDER);

  private static final Terms UNITEMISED = Terms.of(Effect.UNITEMISED);

  /** In metres: half a step of the packing. */
  private static final double NO_REMAINDER = 5e-5;

  /** In metres: twice the most that interpolation leaves on a real pass. */
  private static final double MOST_ROUNDING = 0.1;

  private final Table records;
  private final HeightBudget budget;
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
  private final Map<Quantity, Terms> used = new EnumMap<>(Quantity.class);
  private final Map<Quantity, Integer> zeroed = new EnumMap<>(Quantity.class);
  private int seaLevels;
  private int unexplained;
  private final Set<Quantity> rounded = EnumSet.noneOf(Quantity.class);

  RadsTerms(HeightBudget budget, Table records, Consumer<String> warnings) {
    this.records = records;
    this.budget = budget;
    KINDS.keySet().forEach(term -> values.put(term, new double[records.size()]));
    for (int i = 0; i < records.size(); i++) {
      sort(i);
    }
    if (unexplained > 0) {
      warnings.accept(
          "the corrections that it holds do not explain "
              + unexplained
              + " of its heights, which get no ssha");
    }
    zeroed.keySet().stream()
        .filter(term -> 2 * zeroed.get(term) > seaLevels)
        .forEach(
            term ->
                warnings.accept(
                    "its heights have no "
                        + term.description
                        + " of their own, so "
                        + term.slowName
                        + " is 0"));
  }

  private void sort(int record) {
    Terms applied = budget.applied(records, record);
    boolean marine = SurfaceClass.isMarine(records, record);
    // A sea level says what it leaves out. OCOG's has a sea state bias that nobody knows.
    boolean complete =
        marine && Double.isFinite(records.get(Field.SSH, record)) && !applied.hasAny(UNITEMISED);
    seaLevels += complete ? 1 : 0;
    for (Map.Entry<Quantity, Terms> kind : KINDS.entrySet()) {
      Quantity term = kind.getKey();
      Terms own = applied.only(kind.getValue());
      double value = own.sum(records, record);
      if (term == Quantity.RANGE) {
        value += records.get(Field.RANGE, record);
      } else if (own.isEmpty()) {
        boolean unknown =
            term == Quantity.SEA_STATE && budget.source(records, record) == RangeSource.OCOG;
        if (complete && !unknown) {
          zeroed.merge(term, 1, Integer::sum);
        } else {
          own = budget.recipe().marine().only(kind.getValue());
          value = own.isEmpty() ? Double.NaN : own.sum(records, record);
        }
      }
      if (term == Quantity.OCEAN_TIDE && !own.isEmpty() && !own.hasAny(MAIN_TIDE)) {
        value = Double.NaN;
      }
      values.get(term)[record] = value;
      if (!own.isEmpty() && Double.isFinite(value) && (marine || term == Quantity.RANGE)) {
        used.merge(term, own, Terms::with);
      }
    }
    if (marine && !applied.hasAny(UNITEMISED)) {
      addRounding(record, applied);
    }
  }

  /**
   * What the terms leave of the input's height joins the one that varies fastest within a second,
   * and so is most of it. Where the input withholds its height, that term is missing.
   */
  private void addRounding(int record, Terms applied) {
    double sum = 0;
    for (double[] term : values.values()) {
      sum += term[record];
    }
    // In an average, ssha and the mean surface need not add up to ssh; the anomaly comes first.
    double level = records.get(Field.SSHA, record) + records.get(Field.MEAN_SEA_SURFACE, record);
    double rest =
        records.get(Field.ALTITUDE, record)
            - sum
            - (Double.isNaN(level) ? records.get(Field.SSH, record) : level);
    if (Double.isFinite(sum) && records.has(Field.SSH) && !(Math.abs(rest) <= NO_REMAINDER)) {
      Quantity term = applied.hasAny(Terms.OF_SEA_STATE) ? Quantity.SEA_STATE : Quantity.OCEAN_TIDE;
      boolean explained = Math.abs(rest) <= MOST_ROUNDING;
      values.get(term)[record] += explained ? rest : Double.NaN;
      if (explained) {
        rounded.add(term);
      } else if (Double.isFinite(rest)) {
        unexplained++;
      }
    }
  }

  /** A value for each record. */
  Map<Quantity, double[]> values() {
    return values;
  }

  /** What each term is at sea, in our names. */
  Map<Quantity, String> sources() {
    Map<Quantity, String> sources = new EnumMap<>(Quantity.class);
    zeroed
        .keySet()
        .forEach(term -> sources.put(term, "0, as the input's heights have none of their own"));
    used.forEach(
        (term, terms) -> {
          boolean summed = term == Quantity.OCEAN_TIDE || term == Quantity.RANGE;
          String names = terms.toString().replace(" ", summed ? " + " : " or ");
          sources.put(term, term == Quantity.RANGE ? "range + " + names : names);
        });
    rounded.forEach(
        term ->
            sources.merge(
                term,
                ", plus what rounding and interpolation leave of the input's ssha",
                String::concat));
    return sources;
  }
}
