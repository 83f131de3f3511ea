package org.snapaltimetry.core.internal.height;

import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.surface.Peakiness;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.RecordFlags;

/** Flags what a record's retracker cannot give on its surface, and what the findings spoil. */
public final class SurfaceFlags {
  private final HeightBudget budget;
  private final FindingFlags findings;

  /** An agency fits its sea to any echo, with none of our tests. */
  private final boolean agencys;

  public SurfaceFlags(Header header, HeightBudget budget) {
    this.budget = budget;
    findings = new FindingFlags(header);
    agencys = !Provenance.isRetracked(header) && header.note(Header.PRODUCT_TYPE).isPresent();
  }

  /** An L2 as it was read, with each estimate's flags. No value changes. */
  public static Table addTo(Header header, Table records) {
    HeightBudget budget = HeightBudget.of(LazyTrack.of(header, records));
    return new SurfaceFlags(header, budget).of(records).addTo(records);
  }

  /** The records' flags, with those of the surface and the findings set anew. */
  public RecordFlags of(Table records) {
    RecordFlags flags = new RecordFlags(records);
    for (int i = 0; i < records.size(); i++) {
      for (Estimate estimate : Estimate.ALL) {
        flags.clear(estimate, i, QualityFlag.SURFACE | QualityFlag.FINDINGS);
        flags.set(estimate, i, findings.of(estimate, records, i));
      }
      if (Estimate.HEIGHT.isIn(records, i)) {
        flags.set(Estimate.HEIGHT, i, ofHeight(records, i));
      }
      if (Estimate.WAVES.isIn(records, i)) {
        flags.set(Estimate.WAVES, i, ofWaves(records, i));
      }
    }
    return flags;
  }

  private int ofHeight(Table records, int record) {
    SurfaceClass surface = SurfaceClass.of(records, record);
    RangeSource source = budget.source(records, record);
    boolean moved = Terms.in(Field.PRODUCT_TERMS, records, record).has(Term.SLOPE_CORRECTION);
    // Without corrections, or with the inland ones throughout, the surface changes no height.
    boolean hangsOnSurface =
        budget.followsSurface()
            && (Double.isFinite(records.get(Field.SSH, record))
                || Double.isFinite(records.get(Field.SSHA, record)));
    int flags = 0;
    // A mean no longer shows that its echoes were mirrors, so it keeps the verdict on them.
    boolean judged =
        surface.isSeaIce() && records.has(Field.SSH_COUNT) && records.has(Field.SSH_FLAG);
    boolean ofSeaAshore =
        agencys
            && source == RangeSource.OCEAN
            && (surface == SurfaceClass.LAND || surface == SurfaceClass.LAND_ICE);
    if (judged
        ? QualityFlag.UNSUITED_RETRACKER.isSet(records.get(Field.SSH_FLAG, record))
        : ofSeaAshore || !suits(source, surface, records, record)) {
      flags |= QualityFlag.UNSUITED_RETRACKER.mask();
    }
    SurfaceClass likely =
        surface == SurfaceClass.UNKNOWN
            ? SurfaceClass.withCode(records.get(Field.SURFACE_TYPE, record))
            : surface;
    if (likely == SurfaceClass.LAND_ICE && !moved) {
      flags |= QualityFlag.NOT_RELOCATED.mask();
    }
    return surface == SurfaceClass.UNKNOWN && hangsOnSurface
        ? flags | QualityFlag.UNKNOWN_SURFACE.mask()
        : flags;
  }

  /**
   * OCOG lies 0.4 m above a sea with waves. A sea's model finds a lead's height only as a mirror,
   * and that of no floe.
   */
  private static boolean suits(
      RangeSource source, SurfaceClass surface, Table records, int record) {
    return switch (source) {
      case OCEAN -> !surface.isSeaIce() || isFittedAsMirror(records, record);
      case OCOG -> !surface.isSea() || records.get(Field.PEAKINESS, record) > Peakiness.SPECULAR;
      case SEA_ICE, ICE_MARGIN, PTR -> true;
    };
  }

  private static int ofWaves(Table records, int record) {
    if (SurfaceClass.of(records, record) == SurfaceClass.UNKNOWN) {
      return QualityFlag.UNKNOWN_SURFACE.mask();
    }
    return SurfaceMasks.mayHaveWaves(records, record) ? 0 : QualityFlag.UNSUITED_RETRACKER.mask();
  }

  /** Whether a record was fitted as a mirror, such as a lead, which has no sea state. */
  public static boolean isFittedAsMirror(Table records, int record) {
    return Double.isFinite(records.get(Field.MEAN_SQUARE_SLOPE, record));
  }
}
