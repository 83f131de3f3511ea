package org.snapaltimetry.core.internal.height;

import java.util.Set;
import java.util.stream.Stream;
import org.snapaltimetry.core.Field;

/**
 * Our choice of corrections, for heights whose product states none. One field stands for each
 * effect along the whole track, so that no change of source makes a step. The choice goes by which
 * fields there are, and so is the same in any cut. A needed effect that has no field keeps its
 * term, which leaves the height missing.
 */
public record Recipe(Terms marine, Terms inland) {
  /** The sea state bias is not among the marine terms: it is chosen record by record. */
  public static Recipe of(Set<Field> fields) {
    Terms earth = Terms.of(Term.DRY_TROPOSPHERE, Term.SOLID_EARTH_TIDE, Term.POLE_TIDE);
    Terms marine =
        earth
            .with(
                first(
                    fields,
                    Term.WET_TROPOSPHERE_GPD,
                    Term.WET_TROPOSPHERE_MODEL,
                    Term.WET_TROPOSPHERE_RADIOMETER))
            .with(
                first(
                    fields, Term.IONOSPHERE_GIM, Term.IONOSPHERE_ALTIMETER, Term.IONOSPHERE_MODEL))
            .with(first(fields, Term.DYNAMIC_ATMOSPHERE, Term.INVERSE_BAROMETER))
            .with(Terms.of(Term.OCEAN_TIDE, Term.LOAD_TIDE))
            .with(present(fields, Term.LONG_PERIOD_TIDE, Term.INTERNAL_TIDE));
    // The radiometer and the altimeter's two frequencies measure their delays over the sea only.
    Terms inland =
        earth
            .with(first(fields, Term.WET_TROPOSPHERE_MODEL, Term.WET_TROPOSPHERE_GPD))
            .with(first(fields, Term.IONOSPHERE_GIM, Term.IONOSPHERE_MODEL))
            .with(present(fields, Term.LOAD_TIDE));
    return new Recipe(marine, inland);
  }

  private static Term first(Set<Field> fields, Term... preferred) {
    return Stream.of(preferred)
        .filter(term -> fields.contains(term.field()))
        .findFirst()
        .orElse(preferred[0]);
  }

  private static Terms present(Set<Field> fields, Term... terms) {
    return Terms.of(Stream.of(terms).filter(term -> fields.contains(term.field())).toList());
  }
}
