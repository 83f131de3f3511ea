package org.snapaltimetry.core.internal.focus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Bursts.Segment;
import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.delaydoppler.MovingSea;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.track.Flags;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.FocusOptions;
import org.snapaltimetry.core.options.MotionOptions;
import org.snapaltimetry.core.options.Settings;

/** Fully focused processing: bursts into waveforms at any posting rate, down to single looks. */
public final class FullyFocused {
  /** No mission passes more Doppler beams in a second. */
  private static final double BEAM_RATE_HZ = 25;

  private FullyFocused() {}

  public static Track process(Track source, Settings settings, SideInputs files, Workers workers) {
    BurstTrain train = new BurstTrain(new Bursts(source));
    Track track = unchecked(train, settings, files, workers);
    if (settings.get(MotionOptions.WAVE_MOTION)) {
      track = MovingSea.addTo(track, source, files, workers);
    }
    if (!CoherenceCheck.focuses(train, workers)) {
      track = unfocused(track, settings);
    }
    return new LazyTrack(
        track.header(), track.columns(), track.streamed(), track::read, source::close);
  }

  /** Bursts that do not add up coherently still resolve a Doppler beam, but nothing finer. */
  private static Track unfocused(Track track, Settings settings) {
    Table columns = track.columns();
    boolean finer = settings.get(FocusOptions.POSTING_RATE) > BEAM_RATE_HZ;
    Header header =
        track
            .header()
            .with(
                Concern.BAD_RECORDS,
                "the bursts are not coherent in a sample of the track: nothing comes into focus. That is normal and harmless over open water; elsewhere the orbit or the instrument's phase constants may be wrong, so heights posted finer than 330 m are flagged ambiguous_place");
    return Flags.set(
        LazyTrack.relabel(track, header, columns),
        QualityFlag.AMBIGUOUS_PLACE,
        record -> finer && CoherenceCheck.isAshore(columns, record));
  }

  /** The waveforms, planned without reading any echo. */
  static Track unchecked(BurstTrain train, Settings settings, SideInputs files, Workers workers) {
    Design design = Design.of(settings, train.instrument());
    Plan plan = new Plan(train, design, settings, files);
    StripReader reader = new StripReader(train, design, plan, workers);

    Header header = train.bursts().header().processedTo(Level.L1B, layout(train, design));
    BitSet missed = new BitSet();
    if (design.height().isPresent()) {
      IntStream.range(0, plan.columns().size())
          .filter(record -> !plan.isInWindow(record))
          .forEach(missed::set);
    }
    for (String warning : warnings(train, missed.cardinality())) {
      header = header.with(Concern.BAD_RECORDS, warning);
    }
    // The waveforms have Delay-Doppler's scale, whose unitary FFT raises a target by the pulses.
    double[] scales =
        Arrays.stream(plan.columns().scalars(Field.POWER_SCALE))
            .map(scale -> scale - Decibels.of(Pulses.COUNT))
            .toArray();
    Track track =
        new LazyTrack(
            header,
            plan.columns().with(Field.POWER_SCALE, scales),
            reader.fields(),
            reader::read,
            () -> {});
    return missed.isEmpty() ? track : Flags.set(track, QualityFlag.NO_ECHO, missed::get);
  }

  private static EchoLayout layout(BurstTrain train, Design design) {
    // K changes by a few percent around the orbit, which does not matter to an error bar.
    Segment longest =
        Collections.max(
            train.bursts().segments(),
            Comparator.comparingInt(segment -> segment.to() - segment.from()));
    int middle = (longest.from() + longest.to()) / 2;
    GratingLobes lobes = new GratingLobes(train, design);
    double spacing =
        lobes.spacing(
            train.dopplerRate(longest, train.seconds(middle), train.trackedHeight(middle)));
    // A range window ties neighbouring gates together, which costs a fit as much as fewer looks.
    double speckleRatio = lobes.speckleRatio(spacing) * design.rangeWindow().widening();
    return EchoLayout.of(
            EchoLayout.Mode.SAR,
            design.samples(),
            design.padding(),
            train.bursts().header().layout().referenceGate() * design.padding())
        .withWindow(design.burstWindow())
        .withRangeWalk(false)
        .withFocus(new EchoLayout.Focus(design.rangeWindow(), speckleRatio));
  }

  private static List<String> warnings(BurstTrain train, int missed) {
    List<String> warnings = new ArrayList<>();
    if (missed > 0) {
      warnings.add("records whose range window does not hold the focusHeight: " + missed);
    }
    if (!train.instrument().hasConfirmedPhases()) {
      warnings.add(
          "the phase conventions of "
              + train.instrument().mission().title()
              + " are unconfirmed: no flight data have been focused with them here; an instrumentFile changes them");
    }

    return warnings;
  }
}
