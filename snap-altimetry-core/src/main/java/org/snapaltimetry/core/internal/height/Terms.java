package org.snapaltimetry.core.internal.height;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** A set of terms, as {@link Field#SSH_TERMS} stores it. */
public record Terms(int bits) {
  public static final Terms NONE = new Terms(0);

  /** What only the sea has. A tide gauge sees all of it but the sea state bias. */
  public static final Terms MARINE =
      of(Effect.AIR_PRESSURE, Effect.OCEAN_TIDE, Effect.SEA_STATE).with(Term.UNITEMISED_AT_SEA);

  public static final Terms OF_RANGE = of(Effect.RANGE);
  public static final Terms OF_SEA_STATE = of(Effect.SEA_STATE);

  public Terms {
    bits &= (1 << Term.ALL.size()) - 1;
  }

  public static Terms of(Term... terms) {
    return of(List.of(terms));
  }

  public static Terms of(Collection<Term> terms) {
    return new Terms(terms.stream().mapToInt(Term::mask).reduce(0, (a, b) -> a | b));
  }

  /** All the terms of some effects. */
  public static Terms of(Effect... effects) {
    return of(Term.ALL.stream().filter(term -> List.of(effects).contains(term.effect())).toList());
  }

  /** What a field of terms holds for a record; none if it is missing. */
  public static Terms in(Field field, Table records, int record) {
    return new Terms((int) records.get(field, record, 0));
  }

  public boolean isEmpty() {
    return bits == 0;
  }

  public boolean has(Term term) {
    return (bits & term.mask()) != 0;
  }

  public boolean hasAny(Terms others) {
    return (bits & others.bits) != 0;
  }

  public Terms with(Term term) {
    return new Terms(bits | term.mask());
  }

  public Terms with(Terms others) {
    return new Terms(bits | others.bits);
  }

  public Terms without(Term term) {
    return new Terms(bits & ~term.mask());
  }

  public Terms without(Terms others) {
    return new Terms(bits & ~others.bits);
  }

  public Terms only(Terms others) {
    return new Terms(bits & others.bits);
  }

  public List<Term> list() {
    return Term.ALL.stream().filter(this::has).toList();
  }

  /** What they add to a record's range, in metres; NaN if any is missing. */
  public double sum(Table records, int record) {
    double sum = 0;
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      sum += records.get(Term.ALL.get(Integer.numberOfTrailingZeros(rest)).field(), record);
    }
    return sum;
  }

  /** Those that a record has no value for. */
  public Terms missingIn(Table records, int record) {
    int missing = 0;
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      Term term = Term.ALL.get(Integer.numberOfTrailingZeros(rest));
      missing |= Double.isNaN(records.get(term.field(), record)) ? term.mask() : 0;
    }
    return new Terms(missing);
  }

  /** The names of their fields. */
  @Override
  public String toString() {
    return list().stream()
        .map(term -> term.field().id())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  // Linking the methods that a record is given costs a small run some 30 ms.
  @Override
  public boolean equals(Object other) {
    return other instanceof Terms that && bits == that.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }
}
