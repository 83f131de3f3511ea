package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.sealevel.WaveHeights;

/**
 * The mean of the records in one interval, for our averages and for a RADS file's rows alike. It
 * takes those on one kind of surface, and for each estimate those that its own flag admits.
 */
public final class Interval {
  private final Table records;
  private final SurfaceClass surface;
  private final double[] offsets;
  private final double threshold;
  private final double fullCount;
  private final BitSet members = new BitSet();
  private final Map<Estimate, int[]> flags = new EnumMap<>(Estimate.class);
  private final Map<Estimate, Integer> shared = new EnumMap<>(Estimate.class);

  /**
   * Sorts out the records.
   *
   * @param time that which the means refer to, on the records' scale
   * @param threshold for outliers, in robust standard deviations
   * @param fullCount the records of an interval that has them all
   */
  public Interval(Table records, double time, double threshold, double fullCount) {
    this.records = records;
    this.threshold = threshold;
    this.fullCount = fullCount;
    offsets = column(i -> records.get(Field.TIME, i) - time);
    surface = commonest(records);
    for (int i = 0; i < records.size(); i++) {
      members.set(i, kind(SurfaceClass.of(records, i)) == kind(surface));
    }
    for (Estimate estimate : Estimate.ALL) {
      int[] words = new int[records.size()];
      Arrays.setAll(words, i -> estimate.flags(records, i));
      flags.put(estimate, words);
      shared.put(estimate, sharedDoubts(words));
    }
  }

  /** Those at sea or the others, whichever are more: their heights differ by the tide. */
  public static int[] ofOneSide(Table columns, int[] records) {
    int[] atSea = Arrays.stream(records).filter(i -> SurfaceClass.isMarine(columns, i)).toArray();
    return 2 * atSea.length >= records.length
        ? atSea
        : Arrays.stream(records).filter(i -> !SurfaceClass.isMarine(columns, i)).toArray();
  }

  /** The classes that one mean can join. */
  private static SurfaceClass kind(SurfaceClass surface) {
    if (surface.isSeaIce()) {
      return SurfaceClass.SEA_ICE;
    }
    return surface == SurfaceClass.INLAND_WATER ? SurfaceClass.LAND : surface;
  }

  /** Leads and floes together are sea ice; a lake with its banks is whichever has more records. */
  private static SurfaceClass commonest(Table records) {
    List<SurfaceClass> all =
        IntStream.range(0, records.size()).mapToObj(i -> SurfaceClass.of(records, i)).toList();
    SurfaceClass kind = SurfaceClass.commonest(all.stream().map(Interval::kind).toList());
    List<SurfaceClass> alike = all.stream().filter(surface -> kind(surface) == kind).toList();
    return kind.isSeaIce() && Set.copyOf(alike).size() > 1 ? kind : SurfaceClass.commonest(alike);
  }

  /**
   * The doubts that at least half of the measured records have. Those records are no strays, so
   * they are averaged and the mean is flagged. Where none was measured, all are asked.
   */
  private int sharedDoubts(int[] words) {
    int[] asked = members.stream().map(i -> words[i]).filter(QualityFlag::isMeasured).toArray();
    int[] voters = asked.length > 0 ? asked : members.stream().map(i -> words[i]).toArray();
    int doubts = 0;
    for (int rest = Arrays.stream(voters).reduce(0, (a, b) -> a | b) & QualityFlag.DOUBTS;
        rest != 0;
        rest &= rest - 1) {
      int bit = Integer.lowestOneBit(rest);
      doubts |=
          2 * Arrays.stream(voters).filter(w -> (w & bit) != 0).count() >= voters.length ? bit : 0;
    }
    return doubts;
  }

  public SurfaceClass surface() {
    return surface;
  }

  private double[] column(IntToDoubleFunction value) {
    double[] values = new double[records.size()];
    Arrays.setAll(values, value);
    return values;
  }

  /** The values of the records that an estimate's flag admits, and NaN for the others. */
  public double[] admitted(Estimate estimate, IntToDoubleFunction value) {
    int[] words = flags.get(estimate);
    int tolerated = shared.get(estimate);
    return column(
        i -> members.get(i) && (words[i] & ~tolerated) == 0 ? value.applyAsDouble(i) : Double.NaN);
  }

  public double[] admitted(Estimate estimate, Field field) {
    return admitted(estimate, i -> records.get(field, i));
  }

  /** Heights get a line through them, and the others a level. */
  public EditedSeries edited(double[] values, boolean sloping) {
    return new EditedSeries(offsets, values, sloping, threshold);
  }

  /** The flags of an estimate's mean, made of so many values. */
  public int flags(Estimate estimate, int count) {
    return shared.get(estimate) | (2 * count < fullCount ? QualityFlag.TOO_FEW_VALUES.mask() : 0);
  }

  /** The wave height or sigma0. */
  public Mean level(Estimate estimate) {
    double[] values =
        admitted(
            estimate,
            i ->
                estimate == Estimate.WAVES
                    ? WaveHeights.inMean(records, i)
                    : records.get(Field.SIGMA0, i));
    EditedSeries series = edited(values, false);
    return new Mean(
        series.middle(values),
        series.count(),
        series.spread(values),
        flags(estimate, series.count()));
  }

  /** The edited mean of a field that goes with sigma0. */
  public double mean(Field field) {
    double[] values = admitted(Estimate.BACKSCATTER, field);
    return edited(values, false).middle(values);
  }

  /** A mean, with the count and the standard deviation of its values, and its flags. */
  public record Mean(double value, int count, double spread, int flags) {}
}
