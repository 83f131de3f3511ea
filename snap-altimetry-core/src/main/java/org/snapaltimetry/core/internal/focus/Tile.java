package org.snapaltimetry.core.internal.focus;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.burst.Pulses;
import org.snapaltimetry.core.internal.dsp.BatchFft;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Matrices;
import org.snapaltimetry.core.internal.dsp.Ramp;
import org.snapaltimetry.core.internal.dsp.Rows;
import org.snapaltimetry.core.internal.track.Lru;
import org.snapaltimetry.core.internal.track.Pool;

/**
 * The second stage: back-projects an aperture's fans to the middle of a tile, and from there to
 * each of its single looks. One thread uses an instance at a time.
 */
final class Tile {
  private static final int GATES = Pulses.SAMPLES;
  private static final BatchFft FFT = new BatchFft(GATES);

  /** K drifts slowly along the track, so threads at work on neighbouring tiles need few kernels. */
  private static final int KERNELS_KEPT = 6;

  private final BurstTrain train;
  private final Design design;
  private final Lru<Long, LookKernel> kernels;

  /** One for each burst that was sent, whether or not the product has it. */
  private final int slots;

  /** A row for each slot and a column for each sample, and the same turned on their side. */
  private final Rows values;

  private final Rows slopes;
  private final Rows turnedValues;
  private final Rows turnedSlopes;

  private final Ramp alignment;
  private final Ramp depthOfFocus;
  private final Ramp lookRamp = new Ramp(GATES);

  /** For each slot, the first gate that its range window covers and the gate after the last. */
  private final int[] firstGate;

  private final int[] endGate;

  /** A padded FFT is one plain FFT for each sub-gate offset: sample i is in part i % padding. */
  private final Rows[] parts;

  private Strip strip;

  private Tile(BurstTrain train, Design design, Lru<Long, LookKernel> kernels) {
    this.train = train;
    this.design = design;
    this.kernels = kernels;
    int looks = design.posting().looksPerTile();
    slots = Matrices.padded(design.mostBursts(train));
    values = new Rows(ChirpZ.size(design.mostBursts(train), looks), GATES);
    slopes = new Rows(values.count(), GATES);
    turnedValues = new Rows(GATES, slots);
    turnedSlopes = new Rows(GATES, slots);
    alignment = new Ramp(slots);
    depthOfFocus = new Ramp(slots);
    firstGate = new int[slots];
    endGate = new int[slots];
    parts = new Rows[design.padding()];
    Arrays.setAll(parts, part -> new Rows(GATES, Matrices.padded(looks)));
  }

  /** Work areas that share their tables. */
  static Pool<Tile> pool(BurstTrain train, Design design) {
    Lru<Long, LookKernel> kernels = new Lru<>(KERNELS_KEPT);
    return new Pool<>(() -> new Tile(train, design, kernels));
  }

  /**
   * Focuses one tile of a strip. A diffuse surface gets the power of its Delay-Doppler waveform.
   */
  void focus(Strip focused, int tile, Fans fans, Phases phases) {
    strip = focused;
    double time = strip.time() + design.posting().tileOffset(tile);
    gather(time, fans, phases);
    align();

    double middleSlot =
        train.middle(strip.firstBurst()) + (design.mostBursts(train) - 1) / 2.0 * train.interval();
    long key = LookKernel.key(train.dopplerRate(strip.segment(), strip.time(), strip.height()));
    kernels
        .get(key, absent -> new LookKernel(train, design, key))
        .apply(values, slopes, middleSlot - time, lookRamp);
    compress();
  }

  /** Takes from each fan the beam that points at the tile, and works out how to align it. */
  private void gather(double time, Fans fans, Phases phases) {
    Instrument instrument = train.instrument();
    Table columns = train.bursts().columns();
    OrbitArc arc = train.arc(strip.segment(), strip.time());
    Vector3D point = arc.nadir(time, strip.height());
    double nadirRange = arc.position(time).distance(point);
    double perMetre = 4 * Math.PI / instrument.wavelength();
    double beamsPerHertz = Fan.BEAMS / instrument.get(Constant.PULSE_RATE_HZ);
    double scale =
        Math.sqrt((double) Pulses.COUNT / Math.max(1, strip.bursts() - fans.lost(strip)))
            / (GATES * GATES);

    Matrices.clear(values, 0, slots);
    Matrices.clear(slopes, 0, slots);
    Arrays.fill(firstGate, 0);
    Arrays.fill(endGate, 0);
    for (int slot = 0; slot < slots; slot++) {
      alignment.set(slot, 0, 0, 0);
      depthOfFocus.set(slot, 0, 0, 0);
    }
    for (int burst = strip.firstBurst(); burst < strip.endBurst(); burst++) {
      int slot = slot(burst);
      double range = arc.position(train.middle(burst)).distance(point);
      double rangeRate = arc.rangeRate(train.middle(burst), point);
      double beyondTracker = range - columns.get(Field.TRACKER_RANGE, burst);
      double shift =
          (beyondTracker
                  - instrument.dopplerCorrectionPerRate() * rangeRate
                  - train.trackingOffset())
              / instrument.gateSize();
      firstGate[slot] = clamp(-0.5 - shift);
      endGate[slot] = clamp(GATES - 0.5 - shift);

      Fan fan = fans.get(burst);
      if (!fan.lost) {
        double doppler = -2 * rangeRate / instrument.wavelength();
        fan.interpolate((doppler - fan.centre) * beamsPerHertz, values, slopes, slot);
      }

      // Half a turn more for each sample brings zero beat frequency to the middle gate.
      double perSample = -2 * Math.PI * shift / GATES;
      alignment.set(
          slot,
          scale
              * Decibels.toRatio((columns.get(Field.POWER_SCALE, burst) - strip.powerScale()) / 2),
          perMetre * beyondTracker
              - phases.added(train, burst)
              - perSample * phases.carrierSample(),
          perSample + Math.PI);

      // The range to a later gate curves less, in proportion to its distance.
      double perGate = -perMetre * instrument.gateSize() * (range - nadirRange) / nadirRange;
      depthOfFocus.set(slot, 1, -perGate * instrument.get(Constant.TRACKING_GATE), perGate);
    }
  }

  private int slot(int burst) {
    return train.beat(burst) - train.beat(strip.firstBurst());
  }

  private static int clamp(double gate) {
    return (int) Math.max(0, Math.min(GATES, Math.ceil(gate)));
  }

  /** Brings the tile's middle to the tracking gate, in phase, and masks what that wraps round. */
  private void align() {
    Matrices.transpose(values, slots, GATES, turnedValues);
    Matrices.transpose(slopes, slots, GATES, turnedSlopes);
    alignment.apply(GATES, slots, turnedValues, turnedSlopes);
    FFT.forward(turnedValues, slots);
    FFT.forward(turnedSlopes, slots);
    depthOfFocus.apply(GATES, slots, turnedValues, turnedSlopes);
    maskAndReturn(turnedValues, values);
    maskAndReturn(turnedSlopes, slopes);
  }

  private void maskAndReturn(Rows turned, Rows upright) {
    for (int slot = 0; slot < slots; slot++) {
      zero(turned, slot, 0, firstGate[slot]);
      zero(turned, slot, endGate[slot], GATES);
    }
    FFT.backward(turned, slots);
    Matrices.transpose(turned, GATES, slots, upright);
  }

  private static void zero(Rows rows, int column, int from, int to) {
    for (int row = from; row < to; row++) {
      rows.re[row][column] = 0;
      rows.im[row][column] = 0;
    }
  }

  private void compress() {
    int looks = parts[0].re[0].length;
    Matrices.transpose(values, looks, GATES, parts[0]);
    for (int part = 1; part < parts.length; part++) {
      for (int n = 0; n < GATES; n++) {
        double angle = -2 * Math.PI * part * n / design.samples();
        parts[part].setRotated(
            n, parts[0], n, (float) Math.cos(angle), (float) Math.sin(angle), looks);
      }
    }
    for (Rows part : parts) {
      FFT.forward(part, looks);
    }
  }

  /** The real part of a sample in each look; the array runs on past the last look. */
  float[] re(int sample) {
    return parts[sample % parts.length].re[sample / parts.length];
  }

  float[] im(int sample) {
    return parts[sample % parts.length].im[sample / parts.length];
  }

  /**
   * Adds, for each gate, how many of the bursts reach it, and the sum of their places in the
   * strip's.
   */
  void countBursts(double[] counts, double[] indexSums) {
    for (int burst = strip.firstBurst(); burst < strip.endBurst(); burst++) {
      int slot = slot(burst);
      for (int gate = firstGate[slot]; gate < endGate[slot]; gate++) {
        counts[gate]++;
        indexSums[gate] += burst - strip.firstBurst();
      }
    }
  }
}
