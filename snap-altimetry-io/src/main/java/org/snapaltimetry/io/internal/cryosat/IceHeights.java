package org.snapaltimetry.io.internal.cryosat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.Recipe;
import org.snapaltimetry.core.internal.height.StatedBudget;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.io.internal.common.Columns;

/** The budget of the ice processor's heights, whose flags name each record's corrections. */
final class IceHeights {
  /** In metres: far over what holding a correction for a second explains. */
  private static final double MAX_MISCLOSURE = 0.25;

  private final Table table;
  private final IntPredicate moved;
  private final NcFlags applied;
  private final Terms[] terms;

  /**
   * Reads the flags.
   *
   * @param table the records with ESA's range and height
   * @param moved whether a record's height is that of its echoing point
   */
  IceHeights(Table table, NcFlags applied, IntPredicate moved) {
    this.table = table;
    this.moved = moved;
    this.applied = applied;
    terms = new Terms[table.size()];
    Map<Integer, Terms> byWord = new HashMap<>();
    Arrays.setAll(terms, i -> byWord.computeIfAbsent(applied.word(i), word -> named(i)));
  }

  private Terms named(int record) {
    return Terms.of(
        NcCorrections.FLAG_NAMES.entrySet().stream()
            .filter(name -> applied.isSet(name.getValue() + "_applied", record))
            .flatMap(name -> Term.of(name.getKey()).stream())
            .toList());
  }

  /** The records with their budget, and a warning if it does not explain their heights. */
  Table stated(Consumer<String> warnings) {
    if (!table.has(Field.SSH) || !table.has(Field.ALTITUDE)) {
      return table;
    }
    if (NcCorrections.FLAG_NAMES.values().stream()
        .noneMatch(name -> applied.knows(name + "_applied"))) {
      // Without its flags, a file is taken to have the usual corrections of each surface.
      Recipe usual = Recipe.of(table.fields());
      Arrays.setAll(terms, i -> SurfaceClass.isMarine(table, i) ? usual.marine() : usual.inland());
    }
    double bias = retrackerBias();
    Table biased =
        Double.isNaN(bias)
            ? table
            : table.with(
                Field.RETRACKER_BIAS, Columns.of(table.size(), i -> hasBias(i) ? bias : 0));
    StatedBudget budget = new StatedBudget(biased);
    for (int i = 0; i < table.size(); i++) {
      Terms all = hasBias(i) && !Double.isNaN(bias) ? terms[i].with(Term.RETRACKER_BIAS) : terms[i];
      if (moved.test(i)) {
        budget.state(i, all, table.get(Field.SSH, i), Term.SLOPE_CORRECTION);
      } else {
        budget.state(i, all, table.get(Field.SSH, i));
      }
    }
    Table stated = budget.toTable();
    double misclosure =
        Robust.median(
            IntStream.range(0, table.size())
                .filter(i -> Terms.in(Field.PRODUCT_TERMS, stated, i).has(Term.ROUNDING))
                .mapToDouble(i -> Math.abs(stated.get(Field.CORRECTION_REMAINDER, i)))
                .toArray());
    if (misclosure > MAX_MISCLOSURE) {
      warnings.accept(
          String.format(
              Locale.ROOT,
              "ESA's heights are %.2f m from altitude - range - corrections: do not trust the altitude or ssh_uncorrected",
              misclosure));
    }
    return stated;
  }

  /** ESA's name for the bias of diffuse SAR echoes, floes among them. Leads have none. */
  private boolean hasBias(int record) {
    return !moved.test(record) && applied.isSet("sar_ocean_bias_applied", record);
  }

  /**
   * The product does not hold it, and it is one constant: what those heights leave, to a
   * millimetre.
   */
  private double retrackerBias() {
    double bias =
        Robust.median(
            IntStream.range(0, table.size())
                .filter(this::hasBias)
                .mapToDouble(i -> HeightBudget.height(table, i, terms[i]) - table.get(Field.SSH, i))
                .toArray());
    return Math.abs(bias) <= MAX_MISCLOSURE ? Math.rint(bias * 1e3) / 1e3 : Double.NaN;
  }
}
