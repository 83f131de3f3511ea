package org.snapaltimetry.core.internal.compare;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.track.Selection;

/**
 * Compares an L2 of ours with the agency's estimates that it carries. It computes a sample of the
 * records at once, so that a fault is known before the run, in every front end.
 */
public final class AgencyCheck {

  /** The fields checked. */
  public static final List<Field> FIELDS = List.of(Field.RANGE, Field.SWH, Field.SIGMA0);

  private static final Map<Field, Concern> FAULTS =
      Map.of(
          Field.RANGE,
          Concern.RANGE_CHECK,
          Field.SWH,
          Concern.SWH_CHECK,
          Field.SIGMA0,
          Concern.SIGMA0_CHECK);

  /** What agreement with the agency settles. */
  private static final Map<Field, Concern> GUESSES =
      Map.of(Field.RANGE, Concern.UNSETTLED_RANGE, Field.SIGMA0, Concern.UNSETTLED_POWER);

  /** The sample is in runs, since a lone stack costs as many bursts as a run of 45. */
  private static final int RUNS = 8;

  private static final int RUN_LENGTH = 32;

  private AgencyCheck() {}

  /** The note with a field's median difference, such as {@code range_minus_product}. */
  public static String noteName(Field field) {
    return field.id() + "_minus_product";
  }

  /** The track's header, with the differences as notes and a finding for each that is too large. */
  public static Header of(Track l2) {
    Header header = l2.header();
    int[] sample = sample(l2.columns());
    if (sample.length == 0) {
      return header;
    }
    Table all = Selection.of(l2, sample).records(0, sample.length);
    // A gross fault breaks the editing limits, and must not hide behind them.
    Table good =
        all.select(
            IntStream.range(0, all.size())
                .filter(i -> QualityFlag.isMeasured(Estimate.HEIGHT.flags(all, i)))
                .toArray());
    double swh =
        good.has(Field.PRODUCT_SWH) ? Robust.median(good.scalars(Field.PRODUCT_SWH)) : Double.NaN;
    Verdict verdict = new Verdict(header, Optional.empty(), swh);
    for (Field field : FIELDS) {
      Field theirs = Estimates.AGENCY_COLUMNS.get(field);
      if (good.has(field) && good.has(theirs)) {
        Differences differences =
            Differences.of(
                IntStream.range(0, good.size())
                    .mapToDouble(i -> good.get(field, i) - good.get(theirs, i))
                    .toArray());
        header = header.withNote(noteName(field), describe(field, differences));
        if (!verdict.judges(differences)) {
          // What a larger part of the pass showed still holds for a cut of it.
          continue;
        }
        List<String> faults =
            verdict
                .on(field, differences)
                .map(fault -> field.id() + " differs from the agency's " + fault)
                .stream()
                .toList();
        header = header.with(FAULTS.get(field), faults);
        if (faults.isEmpty() && GUESSES.containsKey(field)) {
          header = header.without(GUESSES.get(field));
        }
      }
    }
    return header;
  }

  private static int[] sample(Table columns) {
    int[] candidates =
        IntStream.range(0, columns.has(Field.PRODUCT_RANGE) ? columns.size() : 0)
            .filter(
                i ->
                    Estimates.isWater(columns, i)
                        && Double.isFinite(columns.get(Field.PRODUCT_RANGE, i)))
            .toArray();
    int spare = candidates.length - RUNS * RUN_LENGTH;
    if (spare <= 0) {
      return candidates;
    }
    return IntStream.range(0, RUNS * RUN_LENGTH)
        .map(i -> candidates[i + spare * (2 * (i / RUN_LENGTH) + 1) / (2 * RUNS)])
        .toArray();
  }

  private static String describe(Field field, Differences differences) {
    return differences.areEnough()
        ? String.format(
            Locale.ROOT,
            "%+.3f %s, spread %.3f, over %d records",
            differences.median(),
            field.unit(),
            differences.spread(),
            differences.count())
        : "unknown: too few good records over water";
  }
}
