package org.snapaltimetry.core.internal.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.burst.SralBursts;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Rows;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Pool;
import org.snapaltimetry.core.internal.track.Results;

/**
 * Makes the bursts that an altimeter would record over a scene. It sums point scatterers in
 * Earth-fixed geometry and uses no waveform model, so it is an independent truth for the rest.
 */
public final class EchoSimulator {
  /** The root mean square of the counts that the gain control aims for. */
  private static final double COUNTS = 14;

  /** The tracker and the gain control each step by one unit at these intervals, in bursts. */
  private static final int TRACKER_STEP_BURSTS = 22;

  private static final int GAIN_STEP_BURSTS = 150;
  private static final int[] STEPS = {0, 1, 0, -1};

  private final Scene scene;
  private final Instrument instrument;
  private final Flight flight;
  private final double referenceGate;
  private final double plateau;
  private final List<Vector3D> targets;
  private final Optional<FixedScatterers> fixed;
  private final Table columns;
  private final Pool<ToneSum> sums;

  private EchoSimulator(Scene scene) {
    this.scene = scene;
    boolean isSral = scene.mission() != Mission.CRYOSAT_2;
    Instrument nominal = Instrument.of(scene.mission());
    instrument = isSral ? SralBursts.inFftOrder(nominal) : nominal;
    flight = new Flight(scene);
    referenceGate = isSral ? SralBursts.REFERENCE_GATE : Instrument.SAMPLES_PER_PULSE / 2.0;
    double range = flight.place(0).height();
    double cell = 2 * Math.PI * range * instrument.gateSize() / (1 + range / Wgs84.MEAN_RADIUS);
    plateau = received(cell * Decibels.toRatio(scene.get(Scene.Quantity.SIGMA0_DB)));
    targets = targetPositions(scene);
    fixed =
        scene.isCoherent()
            ? Optional.of(new FixedScatterers(scene, flight, instrument))
            : Optional.empty();
    columns = scene.isCoherent() ? withSteppedWindow(columns()) : columns();
    double perSample =
        Math.copySign(
                instrument.get(Constant.BANDWIDTH_HZ),
                instrument.get(Constant.CHIRP_SLOPE_HZ_PER_S))
            / Instrument.SAMPLES_PER_PULSE;
    sums = new Pool<>(() -> new ToneSum(perSample / instrument.get(Constant.CARRIER_HZ)));
  }

  /** An L1A track of whole counts within 127 of zero. A burst depends on the scene alone. */
  public static Track bursts(Scene scene, Workers workers) {
    EchoSimulator simulator = new EchoSimulator(scene);
    EchoLayout layout =
        EchoLayout.of(
            EchoLayout.Mode.SAR, Instrument.SAMPLES_PER_PULSE, 1, simulator.referenceGate);
    Header header =
        Header.of(Level.L1A, simulator.instrument, layout)
            .withCalibrations(scene.calibrations())
            .withNote(Header.INPUT, "simulation");
    header = scene.calibrations().isEmpty() ? header.with(Fact.IDEAL_RECEIVER, true) : header;
    int width = Instrument.PULSES_PER_BURST * Instrument.SAMPLES_PER_PULSE;
    return new LazyTrack(
        header,
        simulator.columns,
        Map.of(Field.ECHO_I, width, Field.ECHO_Q, width),
        (from, to) -> {
          float[][] i = new float[to - from][width];
          float[][] q = new float[to - from][width];
          workers.forEach(to - from, row -> simulator.record(from + row, i[row], q[row]));
          return Table.ofSize(to - from).with(Field.ECHO_I, i).with(Field.ECHO_Q, q);
        },
        () -> {});
  }

  /** Where a scene's targets are, in Earth-fixed metres. */
  public static List<Vector3D> targetPositions(Scene scene) {
    return scene.targets().stream().map(new Flight(scene)::position).toList();
  }

  /** Received over transmitted power for a cross section at nadir, in square metres. */
  private double received(double crossSection) {
    return Illumination.link(instrument) * crossSection / Math.pow(flight.place(0).height(), 4);
  }

  private double seconds(int burst) {
    return burst * instrument.get(Constant.BURST_INTERVAL_S);
  }

  private Table columns() {
    // The echo fills about half the window, and the noise all of it.
    double total =
        Instrument.SAMPLES_PER_PULSE * (plateau / 2 + noisePerGate())
            + scene.targets().stream()
                .mapToDouble(t -> received(Decibels.toRatio(t.crossSection())))
                .max()
                .orElse(0)
            + received(scene.canals().stream().mapToDouble(Scene.Canal::crossSection).sum());
    double powerScale = Math.rint(Decibels.of(total / (2 * COUNTS * COUNTS)));
    Results out =
        new Results(
            Platform.fieldsWith(
                Field.TIME,
                Field.PITCH,
                Field.ROLL,
                Field.YAW,
                Field.SURFACE_TYPE,
                Field.TRACKER_RANGE,
                Field.POWER_SCALE,
                Field.BURST_IN_CYCLE),
            scene.bursts());
    for (int burst = 0; burst < scene.bursts(); burst++) {
      describe(burst, out);
      out.set(
          Field.POWER_SCALE, burst, powerScale + STEPS[burst / GAIN_STEP_BURSTS % STEPS.length]);
    }
    return out.toTable();
  }

  /** In metres. */
  private double trackerStep() {
    return instrument.get(Constant.TRACKER_STEP_S) * Instrument.SPEED_OF_LIGHT / 2;
  }

  /** The real window moves in whole steps, which only the phase of the echoes betrays. */
  private Table withSteppedWindow(Table free) {
    double[] ranges = free.scalars(Field.TRACKER_RANGE);
    return free.with(
        Field.TRACKER_RANGE,
        Arrays.stream(ranges)
            .map(range -> trackerStep() * Math.rint(range / trackerStep()))
            .toArray());
  }

  private void describe(int burst, Results out) {
    double seconds = seconds(burst);
    Wgs84.Geodetic place = flight.place(seconds);
    Vector3D velocity = flight.platform(seconds).velocity();
    boolean overLand = flight.toShore(seconds) < 0;
    double tracked =
        flight.seaHeight(seconds)
            + scene.get(Scene.Quantity.TRACKER_OFFSET_M)
            + (overLand ? scene.get(Scene.Quantity.LAND_HEIGHT_M) : 0);
    // Steps of an odd size, so that the edge falls everywhere between two gates.
    double gates =
        referenceGate
            - instrument.get(Constant.TRACKING_GATE)
            + 0.7 * STEPS[burst / TRACKER_STEP_BURSTS % STEPS.length];
    out.set(Field.TIME, burst, Flight.START_TIME + seconds);
    Platform.write(place, velocity, out, burst);
    out.set(Field.PITCH, burst, scene.get(Scene.Quantity.PITCH_DEG));
    out.set(Field.ROLL, burst, scene.get(Scene.Quantity.ROLL_DEG));
    out.set(Field.YAW, burst, 0);
    out.set(Field.SURFACE_TYPE, burst, overLand ? 3 : 0);
    out.set(Field.TRACKER_RANGE, burst, place.height() - tracked + gates * instrument.gateSize());
    out.set(Field.BURST_IN_CYCLE, burst, burst % Instrument.BURSTS_PER_CYCLE + 1);
  }

  private double noisePerGate() {
    return plateau / Decibels.toRatio(scene.get(Scene.Quantity.SNR_DB));
  }

  private Illumination.Shot shot(int burst, double centre, double powerScale) {
    if (!scene.isCoherent()) {
      return new Illumination.Shot(seconds(burst), centre, powerScale, OptionalDouble.empty());
    }
    double afterTag =
        (Instrument.PULSES_PER_BURST - 1) / 2.0 - instrument.get(Constant.TIME_TAG_PULSE);
    double phase =
        instrument.get(Constant.BURST_PHASE_RAD) * burst
            + instrument.get(Constant.TRACKER_STEP_PHASE_RAD)
                * Math.rint(columns.get(Field.TRACKER_RANGE, burst) / trackerStep());
    return new Illumination.Shot(
        seconds(burst) + afterTag / instrument.get(Constant.PULSE_RATE_HZ),
        centre,
        powerScale,
        OptionalDouble.of(phase));
  }

  private void record(int burst, float[] i, float[] q) {
    SplittableRandom random =
        new SplittableRandom(scene.seed() * Track.MAX_RECORDS + burst).split();
    double powerScale = columns.get(Field.POWER_SCALE, burst);
    double centre =
        columns.get(Field.TRACKER_RANGE, burst)
            + (Instrument.SAMPLES_PER_PULSE / 2.0 - referenceGate) * instrument.gateSize();
    ToneSum sum = sums.take();
    Illumination.Shot shot = shot(burst, centre, powerScale);
    Illumination view = new Illumination(scene, flight, shot, sum, random);
    fixed.ifPresentOrElse(scatterers -> scatterers.addTo(view, shot.seconds()), view::addSurface);
    for (int target = 0; target < targets.size(); target++) {
      view.addTarget(
          targets.get(target), Decibels.toRatio(scene.targets().get(target).crossSection()));
    }
    Rows echoes = sum.burst();
    sums.giveBack(sum);
    double noise =
        Math.sqrt(Instrument.SAMPLES_PER_PULSE * noisePerGate() / 2 / Decibels.toRatio(powerScale));
    Calibration calibration = scene.calibrations().stream().findFirst().orElse(Calibration.NONE);
    Receiver.digitise(echoes, noise, calibration, random, i, q);
  }
}
