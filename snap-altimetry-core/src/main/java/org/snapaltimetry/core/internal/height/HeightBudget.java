package org.snapaltimetry.core.internal.height;

import java.util.Set;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.L2Options.CorrectionSet;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/**
 * How the heights of one L2 are put together: altitude, less range, less each record's terms. They
 * are those that the product states for its own heights, or else those of our {@link Recipe}.
 */
public final class HeightBudget {

  private final Recipe recipe;
  private final RangeSource source;
  private final CorrectionSet set;
  private final boolean fitsWaves;
  private final boolean replacesBias;

  /** The budget of a track under the options of the sea level step. */
  public HeightBudget(Track l2, Settings settings) {
    Set<Field> fields = l2.fields();
    recipe = Recipe.of(fields);
    source = RangeSource.of(l2.header());
    set = settings.get(L2Options.CORRECTION_SET);
    fitsWaves = fields.contains(Field.SWH);
    replacesBias = fitsWaves && settings.find(SeaLevelOptions.SSB_COEFFICIENTS).isPresent();
  }

  /** The budget of a track under the options that it records. */
  public static HeightBudget of(Track l2) {
    return new HeightBudget(l2, Provenance.ofSeaLevel(l2.header()));
  }

  /**
   * Whether an L2's heights can be made from their parts. Those that it was given cannot, once
   * their terms have been cut from it.
   */
  public static boolean isWhole(Track l2) {
    Set<Field> fields = l2.fields();
    if (!fields.contains(Field.SSH_UNCORRECTED)
        && !fields.containsAll(Set.of(Field.ALTITUDE, Field.RANGE))) {
      return false;
    }
    if (!fields.contains(Field.PRODUCT_TERMS)) {
      boolean byRecipe =
          Provenance.isRetracked(l2.header())
              || (fields.contains(Field.SSH_TERMS)
                  && Provenance.steps(l2.header()).contains(Step.SEA_LEVEL));
      return !fields.contains(Field.SSH) || (byRecipe && !fields.contains(Field.SSH_COUNT));
    }
    Terms stated = Terms.NONE;
    for (int i = 0; i < l2.size(); i++) {
      stated = stated.with(Terms.in(Field.PRODUCT_TERMS, l2.columns(), i));
    }
    return stated.list().stream().allMatch(term -> fields.contains(term.field()));
  }

  /** Altitude less range; in a product that lacks either, its own difference. */
  public static double uncorrected(Table records, int record) {
    return records.has(Field.ALTITUDE) && records.has(Field.RANGE)
        ? records.get(Field.ALTITUDE, record) - records.get(Field.RANGE, record)
        : records.get(Field.SSH_UNCORRECTED, record);
  }

  public static double height(Table records, int record, Terms terms) {
    return uncorrected(records, record) - terms.sum(records, record);
  }

  public Recipe recipe() {
    return recipe;
  }

  public RangeSource source(Table records, int record) {
    return source.orThatOf(records, record);
  }

  /** Whether a record's surface chooses its corrections. */
  public boolean followsSurface() {
    return set != CorrectionSet.INLAND;
  }

  /** Whether a record's {@code ssh} has the ocean's corrections. */
  public boolean isAtSea(Table records, int record) {
    return followsSurface() && SurfaceClass.isMarine(records, record);
  }

  /** The terms of a record's {@code ssh}. */
  public Terms terms(Table records, int record) {
    return isAtSea(records, record) ? marine(records, record) : inland(records, record);
  }

  /** The terms that a record's {@code ssh} was made with; if it has none, those that it needs. */
  public Terms applied(Table records, int record) {
    Terms stored = Terms.in(Field.SSH_TERMS, records, record);
    return stored.isEmpty() ? terms(records, record) : stored;
  }

  /** The terms of a sea level: the inland ones, the ocean's tides, the air and the sea state. */
  public Terms marine(Table records, int record) {
    Terms stated = Terms.in(Field.PRODUCT_TERMS, records, record);
    Terms terms = stated;
    // An agency's OCOG is no sea level with any terms, so it keeps the agency's and is flagged.
    boolean stands = !stated.isEmpty() && source(records, record) == RangeSource.OCOG;
    if (!stands && !stated.hasAny(Terms.MARINE)) {
      terms = stated.isEmpty() ? recipe.marine() : stated.with(recipe.marine().only(Terms.MARINE));
    }
    if (set == CorrectionSet.OCEAN_WITHOUT_SSB) {
      terms = terms.without(Terms.OF_SEA_STATE);
    } else if (takesBias(terms, records, record)) {
      boolean ours =
          replacesBias || (fitsWaves && Double.isNaN(records.get(Field.SEA_STATE_BIAS, record)));
      terms = terms.without(Terms.OF_SEA_STATE);
      if (ours || records.has(Field.SEA_STATE_BIAS)) {
        terms = terms.with(ours ? Term.SEA_STATE_BIAS_MODEL : Term.SEA_STATE_BIAS);
      }
    }
    return terms.equals(stated) ? terms : withoutUnknownRounding(terms, records, record);
  }

  /** Only a sea's model has a bias, and only among waves. One that is stated stays. */
  private boolean takesBias(Terms terms, Table records, int record) {
    return source(records, record) == RangeSource.OCEAN
        && SurfaceClass.mayBeOpenSea(records, record)
        && !terms.has(Term.UNITEMISED_AT_SEA)
        && (replacesBias || !terms.hasAny(Terms.OF_SEA_STATE));
  }

  /** The terms of a water level as a gauge sees it, and of ice and land. */
  public Terms inland(Table records, int record) {
    Terms stated = Terms.in(Field.PRODUCT_TERMS, records, record);
    if (!stated.isEmpty() && !stated.hasAny(Terms.MARINE)) {
      return stated;
    }
    Terms stripped = withoutUnknownRounding(stated.without(Terms.MARINE), records, record);
    // What is not itemised cannot be parted into the sea's and the rest.
    boolean usable =
        !stated.isEmpty()
            && !stated.has(Term.UNITEMISED_AT_SEA)
            && !Double.isNaN(stripped.sum(records, record));
    return usable ? stripped : recipe.inland().with(stated.only(Terms.OF_RANGE));
  }

  /** Where the product gives no height, there is no remainder to keep. */
  private static Terms withoutUnknownRounding(Terms terms, Table records, int record) {
    return terms.has(Term.ROUNDING) && Double.isNaN(records.get(Field.CORRECTION_REMAINDER, record))
        ? terms.without(Term.ROUNDING)
        : terms;
  }
}
