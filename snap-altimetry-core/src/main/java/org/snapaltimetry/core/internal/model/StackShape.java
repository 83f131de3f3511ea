package org.snapaltimetry.core.internal.model;

import java.util.function.DoubleUnaryOperator;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.geometry.Footprint;

/** The looks that went into each sample of one waveform, as an interval of Doppler beams. */
public final class StackShape {
  /** The widest beam that a burst resolves. */
  static final int WIDEST_BEAM = Instrument.PULSES_PER_BURST / 2;

  private static final int WEIGHT_STEPS_PER_BEAM = 4;

  private final EchoLayout layout;
  private final SarView view;
  private final Span span;
  private final double[] low;
  private final double[] high;
  private final double[] share;

  /**
   * A stack's evenly spaced looks.
   *
   * @param first the beam of the first look, which is the farthest ahead
   * @param spacing beams from one look to the next
   */
  public record Span(int looks, double first, double spacing) {
    public double centre() {
      return first - spacing * (looks - 1) / 2;
    }

    public Span centredOn(double beam) {
      return new Span(looks, first + beam - centre(), spacing);
    }

    /** The edge of the stack ahead of a look. */
    double edge(double look) {
      return first - spacing * (look - 0.5);
    }
  }

  private StackShape(EchoLayout layout, SarView view, Span span) {
    this.layout = layout;
    this.view = view;
    this.span = span;
    low = new double[layout.gates()];
    high = new double[layout.gates()];
    share = new double[layout.gates()];
  }

  /** The shape that the processor recorded for each sample. */
  public static StackShape recorded(
      EchoLayout layout, SarView view, Span span, float[] firstLooks, float[] gateLooks) {
    StackShape shape = new StackShape(layout, view, span);
    for (int sample = 0; sample < layout.gates(); sample++) {
      if (gateLooks[sample] > 0 && firstLooks[sample] >= 0) {
        shape.high[sample] = span.edge(firstLooks[sample]);
        shape.low[sample] = span.edge(firstLooks[sample] + gateLooks[sample]);
      }
    }
    return shape.withShares();
  }

  /** The shape when the mask keeps a look wherever its migration fits in the range window. */
  public static StackShape geometric(
      EchoLayout layout, SarView view, Span span, Footprint footprint) {
    int padding = layout.zeroPadding();
    // A product that stores part of the window has its reference gate at the window's middle.
    double lastSample =
        layout.gates() < Instrument.SAMPLES_PER_PULSE * padding
            ? layout.referenceGate() + Instrument.SAMPLES_PER_PULSE * padding / 2.0 - 1
            : layout.gates() - 1;
    return geometric(layout, view, span, footprint, lastSample);
  }

  /** The same for a range window that ends at a given sample. */
  public static StackShape geometric(
      EchoLayout layout, SarView view, Span span, Footprint footprint, double lastSample) {
    StackShape shape = new StackShape(layout, view, span);
    int padding = layout.zeroPadding();
    for (int sample = 0; sample < layout.gates(); sample++) {
      double widest = footprint.beamAtMigration(Math.max(0, lastSample - sample) / padding);
      shape.high[sample] = Math.min(widest, span.edge(0));
      shape.low[sample] = Math.max(-widest, span.edge(span.looks));
    }
    return shape.withShares();
  }

  /**
   * The same stack with each Doppler beam wholly in or out, as its middle is. One that is too
   * narrow to hold a beam's middle stays as it is.
   */
  public StackShape inWholeBeams() {
    double top = Math.floor(span.edge(0)) + 0.5;
    double spacing = (top - (Math.ceil(span.edge(span.looks)) - 0.5)) / span.looks;
    if (!(spacing > 0)) {
      return this;
    }
    StackShape whole =
        new StackShape(layout, view, new Span(span.looks, top - spacing / 2, spacing));
    for (int sample = 0; sample < share.length; sample++) {
      if (share[sample] > 0) {
        whole.high[sample] = Math.floor(high[sample]) + 0.5;
        whole.low[sample] = Math.ceil(low[sample]) - 0.5;
      }
    }
    return whole.withShares();
  }

  private StackShape withShares() {
    DoubleUnaryOperator upTo = cumulativeWeight();
    double whole = upTo.applyAsDouble(span.edge(0)) - upTo.applyAsDouble(span.edge(span.looks));
    for (int sample = 0; sample < share.length; sample++) {
      low[sample] = clamp(low[sample]);
      high[sample] = Math.max(low[sample], clamp(high[sample]));
      double kept = upTo.applyAsDouble(high[sample]) - upTo.applyAsDouble(low[sample]);
      if (kept > 0) {
        share[sample] = layout.zerosIncluded() ? kept / whole : 1;
      }
    }
    return this;
  }

  private static double clamp(double beam) {
    double limit = WIDEST_BEAM + 0.5;
    return beam > limit ? limit : beam < -limit ? -limit : beam;
  }

  private DoubleUnaryOperator cumulativeWeight() {
    if (layout.antennaWeights().equals(AngleTable.UNIFORM)
        && layout.surfaceWeights().equals(AngleTable.UNIFORM)) {
      return beam -> beam;
    }
    int half = (WIDEST_BEAM + 1) * WEIGHT_STEPS_PER_BEAM;
    double[] sums = new double[2 * half + 1];
    for (int step = 0; step < 2 * half; step++) {
      sums[step + 1] = sums[step] + weight((step + 0.5 - half) / WEIGHT_STEPS_PER_BEAM);
    }
    return beam -> {
      double position = clamp(beam) * WEIGHT_STEPS_PER_BEAM + half;
      int below = (int) position;
      return sums[below] + (position - below) * (sums[below + 1] - sums[below]);
    };
  }

  static double weight(EchoLayout layout, SarView view, double beam) {
    return layout.antennaWeights().atRadians((beam - view.pitch()) * view.beamAngle())
        * layout.surfaceWeights().atRadians(beam * view.beamAngle());
  }

  double weight(double beam) {
    return weight(layout, view, beam);
  }

  EchoLayout layout() {
    return layout;
  }

  SarView view() {
    return view;
  }

  /** The whole beam that holds the last look. */
  int lowestBeam() {
    return (int) Math.max(-WIDEST_BEAM, Math.floor(span.edge(span.looks) + 0.5));
  }

  int highestBeam() {
    return (int) Math.min(WIDEST_BEAM, Math.ceil(span.edge(0) - 0.5));
  }

  double low(int sample) {
    return low[sample];
  }

  double high(int sample) {
    return high[sample];
  }

  /** How much of the beams {@code from} to {@code to} went into a sample. */
  double overlap(int sample, double from, double to) {
    double top = to < high[sample] ? to : high[sample];
    double bottom = from > low[sample] ? from : low[sample];
    return top > bottom ? top - bottom : 0;
  }

  /** A sample's value over the weighted mean of its unmasked looks. */
  double share(int sample) {
    return share[sample];
  }

  double looks(int sample) {
    return share[sample] > 0 ? (high[sample] - low[sample]) / span.spacing : 0;
  }

  /**
   * The square metres of wave height that widen these looks as 1 m2/s2 of vertical velocity does.
   */
  public double swhSquaredPerVelocityVariance(Instrument instrument) {
    return Blur.swhSquaredPerVelocityVariance(
        instrument, view.migration(), span.centre() - view.specular(), span.looks * span.spacing);
  }

  double looksPerBeam() {
    return 1 / span.spacing;
  }
}
