package org.snapaltimetry.core.internal.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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

  private final Track waveforms;
  private final double[] times;
  private final BitSet unsettled;
  private final Map<Integer, BitSet> leadsByBlock = new ConcurrentHashMap<>();

  private Leads(Track waveforms, BitSet unsettled) {
    this.waveforms = waveforms;
    this.unsettled = unsettled;
    times = waveforms.columns().scalars(Field.TIME);
  }

  /** The waveforms, with the classes of their records at sea refined. */
  public static Track refine(Track source) {
    Table columns = source.columns();
    BitSet unsettled = new BitSet();
    for (int i = 0; i < columns.size(); i++) {
      unsettled.set(
          i,
          SurfaceClass.of(columns, i) == SurfaceClass.OCEAN
              && Double.isNaN(columns.get(Field.SEA_ICE_CONCENTRATION, i))
              && FreezingSeas.hold(columns, i));
    }
    if (unsettled.isEmpty()) {
      return source;
    }
    Leads leads = new Leads(BlockCache.around(source), unsettled);
    Map<Field, Integer> fields = Results.scalarFields(Field.SURFACE_CLASS);
    fields.putAll(source.streamed());
    return new LazyTrack(source.header(), columns, fields, leads::read, source::close);
  }

  private Table read(int from, int to) {
    double[] classes = new double[to - from];
    Arrays.setAll(classes, i -> classOf(from + i).code());
    return waveforms.read(from, to).with(Field.SURFACE_CLASS, classes);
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
    if (!candidates.isEmpty()) {
      Table records = waveforms.records(from, to);
      int padding = waveforms.header().layout().zeroPadding();
      candidates.stream()
          .filter(i -> ((int) records.get(Field.QUALITY_FLAG, i, 0) & ~QualityFlag.DOUBTS) == 0)
          .filter(
              i -> Peakiness.of(records.vectors(Field.WAVEFORM)[i], padding) > Peakiness.SPECULAR)
          .forEach(leads::set);
    }
    return leads;
  }
}
