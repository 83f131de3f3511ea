package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;

/** Tells the records whose time tags can be believed from those with a stray one. */
public final class TrustedTimes {
  /** In m/s; no low orbit's ground track is slower. */
  private static final double LEAST_GROUND_SPEED = 5500;

  /**
   * In seconds: over a leap second, and over what moving an echo to its slope does to its place.
   */
  private static final double SLACK = 1.5;

  /** A run outvotes one this many times shorter. Overpasses of one box are about equally long. */
  private static final int MAJORITY = 10;

  /** A record continues a run if it lies within so many of the run's steps. */
  private static final int NEAR_STEPS = 3;

  private final double[] times;
  private final int[] placed;

  /** The distance in metres from each placed record to the one before it. */
  private final double[] steps;

  private final BitSet trusted = new BitSet();
  private final BitSet outvoted = new BitSet();

  private TrustedTimes(Table columns, int[] candidates) {
    times = columns.scalars(Field.TIME);
    int[] rising = TimeOrder.rising(times, candidates);
    Arrays.stream(rising).forEach(trusted::set);
    placed = Arrays.stream(rising).filter(i -> isPlaced(columns, i)).toArray();
    steps = new double[placed.length];
    Vector3D last = Vector3D.ZERO;
    for (int i = 0; i < placed.length; i++) {
      Vector3D up = Platform.place(columns, placed[i]).up();
      steps[i] = i == 0 ? Double.NaN : Wgs84.MEAN_RADIUS * up.distance(last);
      last = up;
    }
  }

  /**
   * The candidates whose times rise, less copies and less the few records that continue the ground
   * track at another time. One record for each overpass, as in a user's cut, is no fault.
   */
  public static int[] among(Table columns, int[] candidates) {
    TrustedTimes check = new TrustedTimes(columns, candidates);
    check.dropCopies();
    check.findOutvotedRuns();
    // A stray time may have displaced a sound one from the rising order.
    return check.outvoted.isEmpty()
        ? check.trusted.stream().toArray()
        : among(columns, Arrays.stream(candidates).filter(i -> !check.outvoted.get(i)).toArray());
  }

  public static int[] of(Table columns) {
    return among(columns, IntStream.range(0, columns.size()).toArray());
  }

  /** The records that a track's time coverage is taken from: trusted, and if any is, placed. */
  public static int[] covering(Table columns) {
    int[] trusted = of(columns);
    int[] placed = Arrays.stream(trusted).filter(i -> isPlaced(columns, i)).toArray();
    return placed.length > 0 ? placed : trusted;
  }

  /** The track with {@code bad_time} set on the other records, and a warning if that is news. */
  public static Track flag(Track track) {
    Table columns = track.columns();
    int[] trusted = of(columns);
    if (trusted.length == track.size()) {
      return track;
    }

    Header header = track.header();
    if (!header.has(Concern.BAD_TIMES)) {
      header =
          header.with(
              Concern.BAD_TIMES,
              "records flagged for a missing, repeated, stray or backward time: "
                  + (track.size() - trusted.length));
    }
    return Flags.set(
        LazyTrack.relabel(track, header, columns),
        QualityFlag.BAD_TIME,
        record -> Arrays.binarySearch(trusted, record) < 0);
  }

  private static boolean isPlaced(Table columns, int record) {
    return Double.isFinite(
        columns.get(Field.LATITUDE, record) + columns.get(Field.LONGITUDE, record));
  }

  private double seconds(int index) {
    return times[placed[index]] - times[placed[index - 1]];
  }

  private void dropCopies() {
    int[] unmoved = IntStream.range(1, placed.length).filter(i -> steps[i] == 0).toArray();
    if (unmoved.length > 0) {
      double usual =
          Math.min(
              SLACK,
              Robust.median(
                  IntStream.range(1, placed.length).mapToDouble(this::seconds).toArray()));
      Arrays.stream(unmoved)
          .filter(i -> seconds(i) < usual / 2)
          .forEach(i -> trusted.clear(placed[i]));
    }
  }

  /** Runs end where more time passes than the flight from one record to the next can take. */
  private void findOutvotedRuns() {
    int[] starts =
        IntStream.rangeClosed(0, placed.length)
            .filter(
                i ->
                    i == 0
                        || i == placed.length
                        || seconds(i) > SLACK + steps[i] / LEAST_GROUND_SPEED)
            .toArray();
    for (int run = 0; run + 1 < starts.length; run++) {
      int length = starts[run + 1] - starts[run];
      if (length < MAJORITY || starts.length == 2) {
        continue;
      }
      double near =
          NEAR_STEPS * Robust.median(Arrays.copyOfRange(steps, starts[run] + 1, starts[run + 1]));
      for (int direction = -1; direction <= 1; direction += 2) {
        for (int other = run + direction;
            other >= 0 && other + 1 < starts.length;
            other += direction) {
          double apart = steps[starts[direction > 0 ? other : other + 1]];
          if (apart > near || MAJORITY * (starts[other + 1] - starts[other]) > length) {
            break;
          }
          IntStream.range(starts[other], starts[other + 1]).forEach(i -> outvoted.set(placed[i]));
        }
      }
    }
  }
}
