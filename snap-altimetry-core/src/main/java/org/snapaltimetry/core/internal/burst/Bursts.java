package org.snapaltimetry.core.internal.burst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Plausible;
import org.snapaltimetry.core.internal.track.Pool;
import org.snapaltimetry.core.internal.track.Selection;
import org.snapaltimetry.core.internal.track.TrustedTimes;

/**
 * The usable bursts of a track, in rising time and cut into segments at the data gaps. Indices
 * count these bursts only.
 */
public final class Bursts {
  /** A pause of more than one radar cycle of missing bursts is a gap. */
  private static final double GAP_IN_BURSTS = Instrument.BURSTS_PER_CYCLE + 1.5;

  /** Metres; products round positions to about 0.1 m, and one burst is 90 m from the next. */
  private static final double POSITION_TOLERANCE = 5;

  /** Metres off the path that make a gap, as after a leap second, where the times run on. */
  private static final double JUMP = 50;

  private static final List<Field> NEEDED =
      List.of(
          Field.TIME,
          Field.LATITUDE,
          Field.LONGITUDE,
          Field.ALTITUDE,
          Field.VELOCITY_X,
          Field.VELOCITY_Y,
          Field.VELOCITY_Z,
          Field.TRACKER_RANGE,
          Field.POWER_SCALE);

  /** The bursts {@code from} (inclusive) to {@code to} (exclusive), with no gap among them. */
  public record Segment(int from, int to) {}

  private final Track track;
  private final Header header;
  private final Pool<SampleRoom> rooms = new Pool<>(SampleRoom::new);
  private final List<Segment> segments = new ArrayList<>();

  public Bursts(Track source) {
    Table columns = source.columns();
    for (Field field : NEEDED) {
      if (!columns.has(field)) {
        throw new AltimetryException("the bursts have no " + field.id());
      }
    }
    double interval = source.header().instrument().get(Constant.BURST_INTERVAL_S);
    int[] sound = IntStream.range(0, source.size()).filter(i -> isSound(source, i)).toArray();
    double[] allTimes = columns.scalars(Field.TIME);
    int[] ordered =
        inCompany(allTimes, TrustedTimes.among(columns, sound), GAP_IN_BURSTS * interval);
    int[] kept = onOrbit(columns, ordered, GAP_IN_BURSTS * interval);
    if (kept.length == 0) {
      throw new AltimetryException("no burst has a usable time, orbit, range and gain");
    }
    track = kept.length == source.size() ? source : Selection.of(source, kept);
    double[] times = times();
    int first = 0;
    for (int i = 1; i <= times.length; i++) {
      if (i == times.length
          || times[i] - times[i - 1] > GAP_IN_BURSTS * interval
          || stray(columns(), i - 1, i) > JUMP) {
        segments.add(new Segment(first, i));
        first = i;
      }
    }
    int badTimes = sound.length - ordered.length;
    header = report(source.header(), source.size() - kept.length - badTimes, badTimes);
  }

  private static boolean isSound(Track source, int burst) {
    Table columns = source.columns();
    double table = columns.get(Field.CALIBRATION_INDEX, burst);
    int tables = source.header().calibrations().size();
    boolean calibrated =
        tables == 0 || !columns.has(Field.CALIBRATION_INDEX) || (table >= 0 && table < tables);
    double speed = Platform.velocity(columns, burst).getNorm();
    return calibrated
        && Plausible.record(columns, burst)
        && Plausible.speed(speed)
        && Double.isFinite(columns.get(Field.TIME, burst))
        && Math.abs(columns.get(Field.POWER_SCALE, burst)) < 300
        && !QualityFlag.BAD_INPUT.isSet(columns.get(Field.QUALITY_FLAG, burst, 0));
  }

  /** Leaves out a burst far in time from both neighbours: a wild tag at either end still rises. */
  private static int[] inCompany(double[] times, int[] bursts, double gapSeconds) {
    IntPredicate nearNext =
        i ->
            i >= 0
                && i + 1 < bursts.length
                && times[bursts[i + 1]] - times[bursts[i]] <= gapSeconds;
    int[] kept =
        IntStream.range(0, bursts.length)
            .filter(i -> nearNext.test(i - 1) || nearNext.test(i))
            .map(i -> bursts[i])
            .toArray();
    return kept.length > 0 ? kept : bursts;
  }

  /** Leaves out a burst that is off the path on which its two neighbours agree. */
  private static int[] onOrbit(Table columns, int[] bursts, double gapSeconds) {
    double[] times = columns.scalars(Field.TIME);
    boolean[] jumpAfter = new boolean[bursts.length];
    for (int i = 0; i + 1 < bursts.length; i++) {
      jumpAfter[i] =
          times[bursts[i + 1]] - times[bursts[i]] < gapSeconds
              && !follows(columns, bursts[i], bursts[i + 1]);
    }
    return IntStream.range(0, bursts.length)
        .filter(
            i ->
                i == 0
                    || !jumpAfter[i - 1]
                    || !jumpAfter[i]
                    || !follows(columns, bursts[i - 1], bursts[i + 1]))
        .map(i -> bursts[i])
        .toArray();
  }

  private static boolean follows(Table columns, int earlier, int later) {
    return stray(columns, earlier, later) < POSITION_TOLERANCE;
  }

  /** How far a burst lies from where an earlier one's velocity leads, in metres. */
  private static double stray(Table columns, int earlier, int later) {
    double seconds = columns.get(Field.TIME, later) - columns.get(Field.TIME, earlier);
    Vector3D expected =
        Platform.place(columns, earlier)
            .position()
            .add(seconds, Platform.velocity(columns, earlier));
    return expected.distance(Platform.place(columns, later).position());
  }

  private Header report(Header source, int unusable, int badTimes) {
    int gaps = segments.size() - 1;
    Header reported =
        source
            .withNote("bursts_dropped", String.valueOf(unusable + badTimes))
            .withNote("data_gaps", String.valueOf(gaps));
    if (unusable > 0) {
      reported =
          reported.with(Concern.BAD_RECORDS, "degraded or incomplete bursts dropped: " + unusable);
    }
    if (badTimes > 0) {
      reported =
          reported.with(
              Concern.BAD_RECORDS,
              "bursts with a repeated, backward or isolated time dropped: " + badTimes);
    }
    return gaps > 0
        ? reported.with(Concern.BAD_RECORDS, "data gaps, which no waveform spans: " + gaps)
        : reported;
  }

  /** The source's header, with the counts of what was dropped. */
  public Header header() {
    return header;
  }

  public Instrument instrument() {
    return header.instrument();
  }

  public Table columns() {
    return track.columns();
  }

  public double[] times() {
    return columns().scalars(Field.TIME);
  }

  public List<Segment> segments() {
    return segments;
  }

  /** The height of a burst's reference gate above the ellipsoid, in metres. */
  public double windowHeight(int burst) {
    return columns().get(Field.ALTITUDE, burst) - columns().get(Field.TRACKER_RANGE, burst);
  }

  public Calibration calibration(int burst) {
    List<Calibration> tables = header.calibrations();
    return tables.isEmpty()
        ? Calibration.NONE
        : tables.get((int) columns().get(Field.CALIBRATION_INDEX, burst, 0));
  }

  /** Lends the raw samples of a run of bursts. They are overwritten once the task is done. */
  public void read(int from, int to, Consumer<Table> task) {
    rooms.use(
        room -> {
          room.rewind();
          task.accept(LazyTrack.readerOf(track).read(from, to, room));
        });
  }

  /** The flags that an echo inherits from its bursts, {@code from} to {@code to} (exclusive). */
  public int platformFlag(int from, int to) {
    Table columns = columns();
    int flags = 0;
    for (int burst = from; burst < to; burst++) {
      flags |= (int) columns.get(Field.QUALITY_FLAG, burst, 0);
    }
    return flags & (QualityFlag.PLATFORM_STATE.mask() | QualityFlag.DOUBTS);
  }
}
