package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** The flags of some records of an L2, while they are being set. */
public final class RecordFlags {
  /** The fields that {@link #addTo} gives. */
  public static final List<Field> FIELDS =
      List.of(Field.QUALITY_FLAG, Field.SSH_FLAG, Field.SWH_FLAG, Field.SIGMA0_FLAG);

  private final Map<Estimate, double[]> words = new EnumMap<>(Estimate.class);

  /** Starts with the flags that the records have. */
  public RecordFlags(Table records) {
    for (Estimate estimate : Estimate.ALL) {
      double[] flags = new double[records.size()];
      Arrays.setAll(flags, i -> estimate.flags(records, i));
      words.put(estimate, flags);
    }
  }

  public int get(Estimate estimate, int record) {
    return (int) words.get(estimate)[record];
  }

  public void set(Estimate estimate, int record, int mask) {
    words.get(estimate)[record] = get(estimate, record) | mask;
  }

  public void clear(Estimate estimate, int record, int mask) {
    words.get(estimate)[record] = get(estimate, record) & ~mask;
  }

  /**
   * The records with these flags. {@code quality_flag} joins those of the estimates that a record
   * has, or of all if it has none.
   */
  public Table addTo(Table records) {
    double[] quality = new double[records.size()];
    for (int i = 0; i < quality.length; i++) {
      int ofPresent = 0;
      int ofAll = 0;
      boolean any = false;
      for (Estimate estimate : Estimate.ALL) {
        boolean present = estimate.isIn(records, i);
        ofPresent |= present ? get(estimate, i) : 0;
        ofAll |= get(estimate, i);
        any |= present;
      }
      quality[i] = any ? ofPresent : ofAll;
    }
    Table flagged = records.with(Field.QUALITY_FLAG, quality);
    for (Estimate estimate : Estimate.ALL) {
      flagged = flagged.with(estimate.flag(), words.get(estimate));
    }
    return flagged;
  }
}
