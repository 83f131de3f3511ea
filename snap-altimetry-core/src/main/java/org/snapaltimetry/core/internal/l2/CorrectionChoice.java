package org.snapaltimetry.core.internal.l2;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.options.L2Options;

/**
 * The corrections that {@code ssh} applies: one field for each effect, the same along the whole
 * track, so that nothing is counted twice and no change of source makes a step.
 */
final class CorrectionChoice {
  /**
   * One effect.
   *
   * @param sources its fields, the preferred one first
   * @param required whether {@code ssh} is missing without it
   */
  private record Effect(boolean required, boolean inland, List<Field> sources) {}

  private static final List<Effect> EFFECTS =
      List.of(
          new Effect(true, true, List.of(Field.DRY_TROPOSPHERE)),
          new Effect(
              true,
              true,
              List.of(
                  Field.WET_TROPOSPHERE_GPD,
                  Field.WET_TROPOSPHERE_MODEL,
                  Field.WET_TROPOSPHERE_RADIOMETER)),
          new Effect(
              true,
              true,
              List.of(Field.IONOSPHERE_GIM, Field.IONOSPHERE_ALTIMETER, Field.IONOSPHERE_MODEL)),
          new Effect(true, true, List.of(Field.SOLID_EARTH_TIDE)),
          new Effect(true, true, List.of(Field.POLE_TIDE)),
          new Effect(true, false, List.of(Field.DYNAMIC_ATMOSPHERE, Field.INVERSE_BAROMETER)),
          new Effect(true, false, List.of(Field.OCEAN_TIDE)),
          new Effect(true, false, List.of(Field.LOAD_TIDE)),
          new Effect(false, false, List.of(Field.LONG_PERIOD_TIDE)),
          new Effect(false, false, List.of(Field.INTERNAL_TIDE)),
          new Effect(false, false, List.of(Field.SEA_STATE_BIAS)));

  private final Table columns;
  private final List<Field> applied = new ArrayList<>();
  private final List<Field> lacking = new ArrayList<>();

  CorrectionChoice(Table columns, L2Options.CorrectionSet set) {
    this.columns = columns;
    for (Effect effect : EFFECTS) {
      boolean wanted =
          switch (set) {
            case OCEAN -> true;
            case OCEAN_WITHOUT_SSB -> !effect.sources.contains(Field.SEA_STATE_BIAS);
            case INLAND -> effect.inland;
          };
      if (wanted) {
        Optional<Field> source =
            effect.sources.stream().filter(f -> hasValues(columns, f)).findFirst();
        source.ifPresent(applied::add);
        if (source.isEmpty() && effect.required) {
          lacking.add(effect.sources.get(0));
        }
      }
    }
  }

  static boolean hasValues(Table table, Field field) {
    return table.has(field) && Arrays.stream(table.scalars(field)).anyMatch(Double::isFinite);
  }

  static long countMissing(Table table, Field field) {
    return Arrays.stream(table.scalars(field)).filter(Double::isNaN).count();
  }

  /** What to add to a record's range, in metres; NaN if any of it is missing. */
  double total(int record) {
    double total = lacking.isEmpty() ? 0 : Double.NaN;
    for (Field field : applied) {
      total += columns.get(field, record);
    }
    return total;
  }

  Header noteIn(Header header) {
    if (lacking.isEmpty()) {
      Header noted = header.withNote("ssh_corrections", names(applied));
      long missing = IntStream.range(0, columns.size()).filter(i -> Double.isNaN(total(i))).count();
      List<Field> holed =
          applied.stream().filter(field -> countMissing(columns, field) > 0).toList();
      return missing == 0
          ? noted
          : noted.withWarning(
              "ssh is missing in "
                  + missing
                  + " records, which lack one of: "
                  + names(holed)
                  + "; another correctionSet may need none of these");
    }
    String what = applied.size() <= 1 ? "the geophysical corrections" : names(lacking);
    return header
        .withNote("ssh_corrections", "none")
        .withWarning(
            "ssh is missing because the input lacks "
                + what
                + "; use ssh_uncorrected, or give the pass's L2 product as correctionsFile");
  }

  private static String names(List<Field> fields) {
    return fields.stream().map(Field::id).collect(Collectors.joining(" "));
  }
}
