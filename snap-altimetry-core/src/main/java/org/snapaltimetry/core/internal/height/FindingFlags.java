package org.snapaltimetry.core.internal.height;

import java.util.EnumMap;
import java.util.Map;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;

/** The flags that a track's findings put on its records. */
final class FindingFlags {
  /** In metres: the delays, by which an uncorrected height is low. */
  private static final double USUAL_DELAY = 2.4;

  /** In metres: half the least misplacement of the edge that is reported. */
  private static final double NEAR = 4.5;

  private final Map<Estimate, Integer> masks = new EnumMap<>(Estimate.class);
  private final boolean misplacedEdge;

  FindingFlags(Header header) {
    misplacedEdge = header.has(Concern.MISPLACED_EDGE);
    for (Estimate estimate : Estimate.ALL) {
      masks.put(
          estimate,
          header.without(Concern.MISPLACED_EDGE).findings().stream()
              .mapToInt(finding -> finding.concern().flagOf(estimate))
              .reduce(0, (a, b) -> a | b));
    }
  }

  int of(Estimate estimate, Table records, int record) {
    boolean misplaced = misplacedEdge && !isBorneOut(records, record);
    return masks.get(estimate) | (misplaced ? Concern.MISPLACED_EDGE.flagOf(estimate) : 0);
  }

  /** At a coast the tracker can follow the land, and the sea's edge is then rightly far from it. */
  private static boolean isBorneOut(Table records, int record) {
    double sea = records.get(Field.MEAN_SEA_SURFACE, record, records.get(Field.GEOID, record));
    return Math.abs(HeightBudget.uncorrected(records, record) + USUAL_DELAY - sea) < NEAR
        || Math.abs(records.get(Field.RANGE, record) - records.get(Field.PRODUCT_RANGE, record))
            < NEAR;
  }
}
