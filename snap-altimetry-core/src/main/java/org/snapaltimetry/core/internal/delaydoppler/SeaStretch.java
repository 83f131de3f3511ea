package org.snapaltimetry.core.internal.delaydoppler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.retrack.VelocityFit;

/**
 * What about a second of the track says of the waves' motion.
 *
 * @param time the mean of its records'
 * @param seas how many stacks lie on what the product calls ocean
 * @param smooth how many of those are smooth
 * @param used how many went into the estimate
 */
record SeaStretch(
    double time, int seas, int smooth, int used, Optional<VelocityFit.Estimate> estimate) {

  /** Fewer stacks have no median to be screened by. */
  private static final int FEWEST_STACKS = 5;

  /** A window farther from the others, in gates, would cost every group as many of its samples. */
  private static final int MOST_SHIFT_GATES = 6;

  /**
   * Of the peak: how far an echo may depart from the stretch's median. Speckle is a tenth of the
   * power, so only a bright target, land, ice or a calm patch does.
   */
  private static final double MOST_DEPARTURE = 0.6;

  /** A stack's groups, to be read {@code shift} samples later and times {@code gain}. */
  private record Aligned(LookGroups groups, int shift, double gain) {

    /** The mean of the groups that reach each sample. */
    double[] echo(int samples) {
      double[] sums = new double[samples];
      int[] counts = new int[samples];
      for (int index = 0; index < LookGroups.COUNT; index++) {
        groups.get(index).ifPresent(group -> add(group, sums, counts));
      }
      Arrays.setAll(
          sums, sample -> counts[sample] > 0 ? sums[sample] / counts[sample] : Double.NaN);
      return sums;
    }

    void add(VelocityFit.Group group, double[] sums, int[] counts) {
      int end = Math.min(sums.length, group.to() - shift);
      for (int sample = Math.max(0, group.from() - shift); sample < end; sample++) {
        sums[sample] += gain * group.power()[sample + shift];
        counts[sample]++;
      }
    }
  }

  /**
   * Aligns the stacks of open sea on its surface, and fits the means of their groups.
   *
   * @param groups of each record; null where the surface is no ocean
   * @param overlap how many stacks share each independent look
   */
  static SeaStretch of(
      Header header, Table records, LookGroups[] groups, double overlap, VelocityFit fit) {
    int[] seas = IntStream.range(0, groups.length).filter(i -> groups[i] != null).toArray();
    int[] rough = Arrays.stream(seas).filter(i -> !groups[i].isSmooth()).toArray();
    int[] whole =
        Arrays.stream(rough).filter(i -> records.get(Field.QUALITY_FLAG, i) == 0).toArray();
    int samples = header.layout().gates();
    double rate = SurfaceTrend.of(header, records, groups, whole);
    // In tenths of m/km, so that the seconds of one slope share the model's tables.
    double slope =
        Math.rint(1e4 * rate / Footprint.of(header.instrument(), records, 0).groundSpeed()) / 10;
    List<Aligned> kept = alike(aligned(header, records, groups, whole, rate), samples);
    Optional<VelocityFit.Estimate> estimate =
        kept.size() < FEWEST_STACKS
            ? Optional.empty()
            : fit.measure(records, whole[whole.length / 2], slope, means(kept, samples, overlap));
    return new SeaStretch(
        StatUtils.mean(records.scalars(Field.TIME)),
        seas.length,
        seas.length - rough.length,
        kept.size(),
        estimate);
  }

  /** Whole samples are enough, since what is left widens all groups alike. */
  private static List<Aligned> aligned(
      Header header, Table records, LookGroups[] groups, int[] chosen, double rate) {

    double[] windows = new double[chosen.length];
    Arrays.setAll(
        windows,
        i ->
            records.get(Field.ALTITUDE, chosen[i])
                - records.get(Field.TRACKER_RANGE, chosen[i])
                - rate * (records.get(Field.TIME, chosen[i]) - records.get(Field.TIME, 0)));
    double middle = Robust.median(windows);
    List<Aligned> aligned = new ArrayList<>();
    for (int i = 0; i < chosen.length; i++) {
      double gates = (windows[i] - middle) / header.instrument().gateSize();
      double decibels =
          records.get(Field.POWER_SCALE, chosen[i]) - records.get(Field.POWER_SCALE, chosen[0]);
      if (Math.abs(gates) <= MOST_SHIFT_GATES) {
        aligned.add(
            new Aligned(
                groups[chosen[i]],
                (int) Math.rint(gates * header.layout().zeroPadding()),
                Decibels.toRatio(decibels)));
      }
    }
    return aligned;
  }

  private static List<Aligned> alike(List<Aligned> stacks, int samples) {
    double[][] echoes = new double[stacks.size()][];
    Arrays.setAll(echoes, i -> stacks.get(i).echo(samples));
    double[] departures = new double[echoes.length];
    double[] column = new double[echoes.length];
    double peak = 0;
    for (int sample = 0; sample < samples && echoes.length > 0; sample++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = echoes[i][sample];
      }
      // Missing values sort last, and a comparison with one is false.
      Arrays.sort(column);
      double median = column[column.length / 2];
      peak = median > peak ? median : peak;
      for (int i = 0; i < column.length; i++) {
        double departure = Math.abs(echoes[i][sample] - median);
        departures[i] = departure > departures[i] ? departure : departures[i];
      }
    }
    List<Aligned> kept = new ArrayList<>();
    for (int i = 0; i < departures.length; i++) {
      if (departures[i] < MOST_DEPARTURE * peak) {
        kept.add(stacks.get(i));
      }
    }
    return kept;
  }

  private static List<VelocityFit.Group> means(List<Aligned> stacks, int samples, double overlap) {
    List<VelocityFit.Group> means = new ArrayList<>();
    for (int index = 0; index < LookGroups.COUNT; index++) {
      double[] sums = new double[samples];
      int[] counts = new int[samples];
      int from = 0;
      int to = samples;
      int looks = 0;
      Optional<VelocityFit.Group> any = Optional.empty();
      for (Aligned stack : stacks) {
        Optional<VelocityFit.Group> group = stack.groups.get(index);
        if (group.isPresent()) {
          stack.add(group.get(), sums, counts);
          from = Math.max(from, group.get().from() - stack.shift);
          to = Math.min(to, group.get().to() - stack.shift);
          looks += group.get().looks();
          any = group;
        }
      }
      if (any.isPresent() && from < to) {
        Arrays.setAll(sums, sample -> sums[sample] / Math.max(1, counts[sample]));
        MathArrays.scaleInPlace(1 / StatUtils.max(sums), sums);
        int independent = (int) Math.ceil(looks / overlap);
        means.add(
            new VelocityFit.Group(any.get().low(), any.get().high(), independent, from, to, sums));
      }
    }
    return means;
  }
}
