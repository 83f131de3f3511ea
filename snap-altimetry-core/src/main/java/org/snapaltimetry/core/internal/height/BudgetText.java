package org.snapaltimetry.core.internal.height;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.Provenance;

/** Tells people what a track's heights hold, and why any are missing. No step reads it. */
public final class BudgetText {
  /** The note that lists the terms. */
  public static final String NOTE = "ssh_corrections";

  private static final Terms ESSENTIAL =
      Terms.of(Effect.DRY_DELAY, Effect.WET_DELAY, Effect.IONOSPHERE);

  /** What the records on one side of the coast have. */
  private static final class Side {
    private final String name;
    private Terms applied = Terms.NONE;
    private Terms missing = Terms.NONE;
    private int complete;
    private int incomplete;

    Side(String name) {
      this.name = name;
    }

    String terms() {
      return complete == 0 ? "none" : applied.toString();
    }
  }

  private final Side sea = new Side("ocean");
  private final Side ashore = new Side("lakes, ice and land");
  private final Set<Field> fields;
  private final boolean retracked;

  /** Goes by the columns alone, and takes a streamed term to be there. */
  public BudgetText(Track l2, HeightBudget budget, AgencyRanges ranges) {
    fields = l2.fields();
    retracked = Provenance.isRetracked(l2.header());
    Table columns = ranges.bySurface(l2.columns());
    Terms unseen =
        Terms.of(Term.ALL.stream().filter(term -> l2.streamed().containsKey(term.field())).toList())
            .with(Term.SEA_STATE_BIAS_MODEL);
    for (int i = 0; i < columns.size(); i++) {
      Side side = budget.isAtSea(columns, i) ? sea : ashore;
      Terms terms = budget.terms(columns, i);
      Terms missing = terms.without(unseen).missingIn(columns, i);
      if (missing.isEmpty()) {
        side.complete++;
        side.applied = side.applied.with(terms);

      } else if (!columns.has(Field.RANGE) || Double.isFinite(columns.get(Field.RANGE, i))) {
        side.incomplete++;
        side.missing = side.missing.with(missing);
      }
    }
  }

  /** Whether any height has a term. */
  public boolean applies(Term term) {
    return sea.applied.has(term) || ashore.applied.has(term);
  }

  public Header noteIn(Header header) {
    List<Side> used = Stream.of(sea, ashore).filter(s -> s.complete + s.incomplete > 0).toList();
    boolean none = used.stream().allMatch(side -> side.complete == 0);
    String note =
        used.size() == 2 && !none
            ? used.stream().map(s -> s.name + ": " + s.terms()).collect(Collectors.joining("; "))
            : used.stream().findFirst().orElse(sea).terms();
    List<String> warnings = new ArrayList<>();
    if (none) {
      reason("", sea.missing.with(ashore.missing)).ifPresent(warnings::add);
    } else {
      for (Side side : used) {
        String where = " in " + side.incomplete + " records over " + side.name;
        reason(where, side.missing).ifPresent(warnings::add);
      }
    }
    if (ashore.complete > 0
        && !ashore.applied.hasAny(Terms.of(Effect.LOAD_TIDE, Effect.UNITEMISED))) {
      warnings.add(
          "the input has no load_tide, so ssh over "
              + ashore.name
              + " lacks those few centimetres");
    }
    return header.withNote(NOTE, note).with(Concern.LACKING_CORRECTIONS, warnings);
  }

  private Optional<String> reason(String where, Terms missing) {
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    Terms absent =
        Terms.of(missing.list().stream().filter(t -> !fields.contains(t.field())).toList());
    String start = "ssh is missing" + where;
    if (!absent.isEmpty()) {
      boolean bare = absent.only(ESSENTIAL).list().size() > 2;
      return Optional.of(
          (start + " because the input lacks " + (bare ? "the geophysical corrections" : absent))
              + "; use ssh_uncorrected"
              + (retracked ? ", or retrack with the pass's L2 product as correctionsFile" : ""));
    }
    Terms corrections =
        Terms.of(
            missing.list().stream().filter(t -> Field.geophysical().contains(t.field())).toList());
    return Optional.of(
        corrections.equals(missing)
            ? start
                + ", which lack one of: "
                + missing
                + "; another correctionSet may need none of these"
            : start + ", where the product gives no height of its own");
  }
}
