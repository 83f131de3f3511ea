package org.snapaltimetry.io.internal.sentinel3;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.SralWaveforms;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.Columns;

/**
 * Finds the sample that the range of zero-padded waveforms refers to. Processors differ between 86,
 * 87 and 88, which are 0.23 m apart.
 *
 * <p>The agency's range says how far from that sample its retracker found the surface, so finding
 * the same point in the waveform gives the sample. Only whole samples are taken, which keeps the
 * bias of our own retrackers out of the result.
 */
final class ReferenceSample {
  static final String NOTE = "reference_sample";

  private static final int FIRST_KNOWN = 86;
  private static final int LAST_KNOWN = 88;

  /** Records are read in runs, since each can cost a compressed file a large chunk. */
  private static final int RUNS = 4;

  private static final int RUN_LENGTH = 12;
  private static final int MIN_RECORDS = 5;

  /** In samples. Further than this from a whole sample, the next one is nearly as likely. */
  private static final double MAX_FRACTION = 0.35;

  /** In samples: the standard error that keeps a neighbouring sample three errors away. */
  private static final double MAX_ERROR = 0.15;

  /**
   * In samples. The agency's own threshold repeats its OCOG range to 0.002 on real waveforms, and
   * any other estimate scatters about it by speckle, which is over 0.15.
   */
  private static final double MAX_OCOG_SPREAD = 0.1;

  /** Thresholds are tried in steps of one over this. */
  private static final int THRESHOLDS = 20;

  private final Records records;
  private final Track track;

  private record Finding(long sample, String variable) {}

  private ReferenceSample(Records records, Track track) {
    this.records = records;
    this.track = track;
  }

  /** The track with the sample that its product implies, or with a warning. */
  static Track settle(Records records, Track track) {
    return LazyTrack.relabel(track, new ReferenceSample(records, track).header(), track.columns());
  }

  private Header header() {
    AgencyFit fit = new AgencyFit(records);
    Optional<Finding> sure =
        byOcog().or(() -> byModel(fit.stem("range"))).or(() -> byModel(fit.stem("epoch")));
    if (sure.isPresent()) {
      return isKnown(sure.get())
          ? adopt(sure.get())
          : doubt(
              adopt(sure.get()),
              "which the agency's range implies, but no product is known to have");
    }
    return byModel("range_sea_ice")
        .or(() -> byModel("epoch_sea_ice"))
        .filter(ReferenceSample::isKnown)
        .map(rough -> doubt(adopt(rough), "from the sea-ice retracker, whose threshold is unknown"))
        .orElseGet(
            () -> doubt(track.header(), "since the file has no epoch or range that settles it"));
  }

  private static boolean isKnown(Finding finding) {
    return finding.sample() >= FIRST_KNOWN && finding.sample() <= LAST_KNOWN;
  }

  private Header adopt(Finding finding) {
    Header header = track.header();
    return header
        .processedTo(header.level(), header.layout().withReferenceGate((double) finding.sample()))
        .withNote(NOTE, finding.sample() + ", from " + finding.variable());
  }

  private static Header doubt(Header header, String why) {
    // That of sea ice has a source.
    boolean cited =
        SralWaveforms.isForSeaIce(header.note(Header.PRODUCT_TYPE).orElse(""))
            && header.layout().referenceGate() == SralWaveforms.SEA_ICE_REFERENCE;
    return header.with(
        cited ? Concern.SUBSTITUTE : Concern.UNSETTLED_RANGE,
        String.format(
            Locale.ROOT,
            "256-sample waveforms: the reference gate is taken as %.0f, %s. Each sample that it is"
                + " off moves the heights by %.2f m",
            header.layout().referenceGate(),
            why,
            sampleSize(header)));
  }

  /** OCOG has no model, so it holds over any surface. Its scatter shows the agency's threshold. */
  private Optional<Finding> byOcog() {
    String stem = "range_ocog";
    return sampled(stem, record -> true)
        .flatMap(
            some ->
                IntStream.range(2, THRESHOLDS)
                    .mapToObj(
                        step ->
                            Settings.defaults()
                                .with(L2Options.OCOG_THRESHOLD, (double) step / THRESHOLDS))
                    .map(settings -> implied(some, Step.OCOG, settings))
                    .filter(samples -> samples.length >= MIN_RECORDS)
                    .min(Comparator.comparingDouble(Robust::spread)))
        .filter(samples -> Robust.spread(samples) < MAX_OCOG_SPREAD)
        .flatMap(samples -> whole(samples, stem));
  }

  /** By the fit that follows the agency's, over water if there is any. */
  private Optional<Finding> byModel(String stem) {
    Step step = Processing.retrackerFor(track.header());
    return sampled(stem, record -> track.columns().get(Field.SURFACE_TYPE, record) <= 1)
        .or(() -> sampled(stem, record -> true))
        .flatMap(some -> whole(implied(some, step, Settings.of(Preset.SENTINEL3)), stem));
  }

  private Optional<Finding> whole(double[] samples, String stem) {
    double median = Robust.median(samples);
    long nearest = Math.round(median);
    boolean clear =
        samples.length >= MIN_RECORDS
            && Robust.spread(samples) / Math.sqrt(samples.length) < MAX_ERROR
            && Math.abs(median - (double) nearest) < MAX_FRACTION
            && nearest >= 0
            && nearest < track.header().layout().gates();
    return records.variable(stem).filter(any -> clear).map(v -> new Finding(nearest, v.name()));
  }

  /** Some good records, with the range that the variable gives as their product range. */
  private Optional<Table> sampled(String stem, IntPredicate wanted) {
    Table columns = track.columns();
    double[] values = records.orMissing(stem);
    double[] ranges =
        stem.startsWith("epoch")
            ? Columns.sum(
                columns.scalars(Field.TRACKER_RANGE),
                Columns.map(values, seconds -> seconds * Instrument.SPEED_OF_LIGHT / 2))
            : values;
    int[] usable =
        IntStream.range(0, track.size())
            .filter(wanted)
            .filter(
                i ->
                    Double.isFinite(ranges[i])
                        && QualityFlag.isMeasured((int) columns.get(Field.QUALITY_FLAG, i)))
            .toArray();
    if (usable.length < MIN_RECORDS) {
      return Optional.empty();
    }
    return Optional.of(
        Table.join(
            IntStream.range(0, RUNS)
                .flatMap(
                    run -> IntStream.range(0, RUN_LENGTH).map(i -> run * usable.length / RUNS + i))
                .filter(i -> i < usable.length)
                .distinct()
                .map(i -> usable[i])
                .mapToObj(
                    i ->
                        track.records(i, i + 1).with(Field.PRODUCT_RANGE, new double[] {ranges[i]}))
                .toList()));
  }

  /** For each record that we can retrack, the sample that makes our range the agency's. */
  private double[] implied(Table some, Step step, Settings settings) {
    Header header = track.header();
    Track bare = LazyTrack.of(header, some.without(Set.of(Field.PRODUCT_RANGE)));
    try (Track l2 = Processing.apply(step, bare, settings, new SideFiles(), Workers.of(1))) {
      Table ours = l2.records(0, l2.size());
      return IntStream.range(0, ours.size())
          .filter(
              i ->
                  (Estimate.HEIGHT.flags(ours, i) & (QualityFlag.EDITING | ~QualityFlag.DOUBTS))
                      == 0)
          .mapToDouble(i -> ours.get(Field.RANGE, i) - some.get(Field.PRODUCT_RANGE, i))
          .map(metres -> header.layout().referenceGate() + metres / sampleSize(header))
          .toArray();
    } catch (AltimetryException unfit) {
      // The product still opens, and a retracker that the user runs will name the cause.
      return new double[0];
    }
  }

  private static double sampleSize(Header header) {
    return header.instrument().gateSize() / header.layout().zeroPadding();
  }
}
