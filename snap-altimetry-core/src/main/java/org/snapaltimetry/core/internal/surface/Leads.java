package org.snapaltimetry.core.internal.surface;

import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.BlockCache;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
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

  /** In dB: RADS's limit, for an L2 that has no peakiness. */
  private static final double BRIGHTEST_SEA = 27;

  /**
   * An average, or an agency's fit, shows few of the leads, so any nearby leaves the sea in doubt.
   */
  private final boolean missesLeads;

  private final Track waveforms;
  private final double[] times;
  private final BitSet unsettled;
  private final Map<Integer, BitSet> leadsByBlock = new ConcurrentHashMap<>();

  private Leads(Track waveforms, BitSet unsettled) {
    this.waveforms = waveforms;
    this.unsettled = unsettled;
    missesLeads =
        waveforms.fields().contains(Field.SSH_COUNT)
            || (waveforms.header().level() == Level.L2
                && !Provenance.isRetracked(waveforms.header()));
    times = waveforms.columns().scalars(Field.TIME);
  }

  private static boolean isUnsettled(Table columns, int record) {
    return SurfaceClass.of(columns, record) == SurfaceClass.OCEAN
        && Double.isNaN(columns.get(Field.SEA_ICE_CONCENTRATION, record))
        && FreezingSeas.hold(columns, record);
  }

  /** The waveforms, or an L2, with the classes of their records at sea refined. */
  public static Track refine(Track source) {
    Table columns = source.columns();
    BitSet unsettled = new BitSet();
    for (int i = 0; i < columns.size(); i++) {
      unsettled.set(i, isUnsettled(columns, i));
    }
    if (unsettled.isEmpty()) {
      return source;
    }
    if (source.header().level() == Level.L2
        && !source.streamed().containsKey(Field.SURFACE_CLASS)
        && !source.streamed().containsKey(Field.SIGMA0)) {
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
    if (missesLeads) {
      return Math.min(before, after) <= AMONG_SECONDS ? SurfaceClass.UNKNOWN : SurfaceClass.OCEAN;
    }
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

  private boolean isMirror(Table records, int record) {
    if (waveforms.header().level() != Level.L2) {
      return Peakiness.of(
              records.vectors(Field.WAVEFORM)[record], waveforms.header().layout().zeroPadding())
          > Peakiness.SPECULAR;
    }
    return records.has(Field.PEAKINESS)
        ? records.get(Field.PEAKINESS, record) > Peakiness.SPECULAR
        : records.get(Field.SIGMA0, record) > BRIGHTEST_SEA;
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

      candidates.stream()
          .filter(i -> ((int) records.get(Field.QUALITY_FLAG, i, 0) & ~OF_NO_ACCOUNT) == 0)
          .filter(i -> isMirror(records, i))
          .forEach(leads::set);
    }
    return leads;
  }
}
