package org.snapaltimetry.core.internal.surface;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.BlockCache;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Results;

/**
 * Finds sea ice from the echoes, where the sea can freeze and no chart tells. A specular echo is a
 * lead, and a diffuse one among leads is ice. Only the echoes near a record are read for it.
 */
public final class Leads {
  /** In seconds, 100 km: how far ESA's freeboard looks for the leads on either side of a floe. */
  private static final double AMONG_SECONDS = 15;

  /** In seconds, 10 km: a lead this near is at the rim of the antenna's footprint. */
  private static final double BESIDE_SECONDS = 1.5;

  private static final int BLOCK = 128;

  /**
   * The flags that say nothing against an echo's shape. A sea's model is bound to fail on a lead.
   */
  private static final int OF_NO_ACCOUNT =
      QualityFlag.DOUBTS | QualityFlag.maskOf(QualityFlag.FIT_FAILED, QualityFlag.HIGH_MISFIT);

  private final Track waveforms;
  private final double[] times;
  private final BitSet unsettled;
  private final Map<Integer, BitSet> leadsByBlock = new ConcurrentHashMap<>();

  private Leads(Track waveforms, BitSet unsettled) {
    this.waveforms = waveforms;
    this.unsettled = unsettled;
    times = waveforms.columns().scalars(Field.TIME);
  }

  /**
   * An L2 whose masks know nothing of ice. Where the sea can freeze, its echoes tell; without them,
   * or where a mean has blurred them, the surface is unknown.
   */
  public static Track refineL2(Track l2) {
    if (l2.fields().contains(Field.PEAKINESS) && !l2.fields().contains(Field.SSH_COUNT)) {
      return refine(l2);
    }
    Table columns = l2.columns();
    double[] gaps =
        IntStream.range(0, l2.size())
            .mapToDouble(
                i ->
                    isUnsettled(columns, i)
                        ? SurfaceClass.UNKNOWN.code()
                        : SurfaceClass.of(columns, i).code())
            .toArray();
    return columns.has(Field.SURFACE_CLASS)
        ? LazyTrack.relabel(l2, l2.header(), columns.with(Field.SURFACE_CLASS, gaps))
        : l2;
  }

  private static boolean isUnsettled(Table columns, int record) {
    return SurfaceClass.of(columns, record) == SurfaceClass.OCEAN
        && Double.isNaN(columns.get(Field.SEA_ICE_CONCENTRATION, record))
        && FreezingSeas.hold(columns, record);
  }

  /**
   * The waveforms, or an L2 with its peakiness, with the classes of their records at sea refined.
   */
  public static Track refine(Track source) {
    Table columns = source.columns();
    BitSet unsettled = new BitSet();
    for (int i = 0; i < columns.size(); i++) {
      unsettled.set(i, isUnsettled(columns, i));
    }
    if (unsettled.isEmpty()) {
      return source;
    }
    if (columns.has(Field.PEAKINESS) && columns.has(Field.SURFACE_CLASS)) {
      Leads stored = new Leads(LazyTrack.of(source.header(), columns), unsettled);
      return LazyTrack.relabel(
          source,
          source.header(),
          columns.with(Field.SURFACE_CLASS, stored.classes(0, columns.size())));
    }
    Leads leads = new Leads(BlockCache.around(source), unsettled);
    Map<Field, Integer> fields = Results.scalarFields(Field.SURFACE_CLASS);
    fields.putAll(source.streamed());
    return new LazyTrack(source.header(), columns, fields, leads::read, source::close);
  }

  private Table read(int from, int to) {
    Table read = waveforms.read(from, to);
    double[] classes = classes(from, to);
    // What an earlier step found in the echoes stands.
    for (int i = 0; i < classes.length && read.has(Field.SURFACE_CLASS); i++) {
      classes[i] =
          SurfaceClass.of(read, i) == SurfaceClass.OCEAN
              ? classes[i]
              : read.get(Field.SURFACE_CLASS, i);
    }
    return read.with(Field.SURFACE_CLASS, classes);
  }

  private double[] classes(int from, int to) {
    return IntStream.range(from, to).mapToDouble(i -> classOf(i).code()).toArray();
  }

  private SurfaceClass classOf(int record) {
    if (!unsettled.get(record)) {
      return SurfaceClass.of(waveforms.columns(), record);
    }
    if (leadsOf(record / BLOCK).get(record % BLOCK)) {
      return SurfaceClass.LEAD;
    }
    double before = secondsToLead(record, -1);
    double after = secondsToLead(record, 1);
    if (Math.min(before, after) <= BESIDE_SECONDS || Math.max(before, after) <= AMONG_SECONDS) {
      return SurfaceClass.SEA_ICE;
    }
    // Between a lead and an end of the product, the next lead may lie just beyond that end.
    double openAfter = before + times[times.length - 1] - times[record];
    double openBefore = after + times[record] - times[0];
    return openAfter <= AMONG_SECONDS || openBefore <= AMONG_SECONDS
        ? SurfaceClass.UNKNOWN
        : SurfaceClass.OCEAN;
  }

  /** The time to the nearest lead in a direction; infinite if none is within reach. */
  private double secondsToLead(int record, int direction) {
    int at = record;
    while (at >= 0 && at < times.length && !(Math.abs(times[at] - times[record]) > AMONG_SECONDS)) {
      int start = at - at % BLOCK;
      BitSet leads = leadsOf(at / BLOCK);
      int found = direction > 0 ? leads.nextSetBit(at - start) : leads.previousSetBit(at - start);
      if (found >= 0) {
        return Math.abs(times[start + found] - times[record]);
      }
      at = direction > 0 ? start + BLOCK : start - 1;
    }
    return Double.POSITIVE_INFINITY;
  }

  private BitSet leadsOf(int block) {
    return leadsByBlock.computeIfAbsent(block, this::findLeads);
  }

  private BitSet findLeads(int block) {
    int from = block * BLOCK;
    int to = Math.min(times.length, from + BLOCK);
    BitSet candidates = unsettled.get(from, to);
    BitSet leads = new BitSet();
    IntStream.range(from, to)
        .filter(i -> SurfaceClass.of(waveforms.columns(), i) == SurfaceClass.LEAD)
        .forEach(i -> leads.set(i - from));
    if (!candidates.isEmpty()) {
      Table records = waveforms.records(from, to);
      int padding = waveforms.header().layout().zeroPadding();
      candidates.stream()
          .filter(i -> ((int) records.get(Field.QUALITY_FLAG, i, 0) & ~OF_NO_ACCOUNT) == 0)
          .filter(
              i ->
                  (records.has(Field.PEAKINESS)
                          ? records.get(Field.PEAKINESS, i)
                          : Peakiness.of(records.vectors(Field.WAVEFORM)[i], padding))
                      > Peakiness.SPECULAR)
          .forEach(leads::set);
    }
    return leads;
  }
}
