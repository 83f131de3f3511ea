package org.snapaltimetry.core.internal.delaydoppler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.burst.Bursts;
import org.snapaltimetry.core.internal.burst.Resampler;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.options.Locations;

/** When the satellite passes over each surface location: one Doppler beam apart, or a fraction. */
final class SurfaceTimes {
  /** A place farther than this from the track, in metres, is outside the antenna's footprint. */
  private static final double FOCUS_REACH = 20_000;

  /**
   * One surface location.
   *
   * @param focused whether it was moved off the regular grid
   */
  record Passage(Bursts.Segment segment, double time, boolean focused) {}

  private final Bursts bursts;
  private final List<Passage> passages = new ArrayList<>();

  SurfaceTimes(Bursts bursts, int surfacesPerBeam) {
    this.bursts = bursts;
    double[] times = bursts.times();
    for (Bursts.Segment segment : bursts.segments()) {
      double time = times[segment.from()];
      while (time <= times[segment.to() - 1]) {
        passages.add(new Passage(segment, time, false));
        if (passages.size() > Track.MAX_RECORDS) {
          throw new AltimetryException("over " + Track.MAX_RECORDS + " surface locations");
        }
        int burst = Resampler.Moment.at(bursts, segment, time).nearest();
        Footprint footprint = Footprint.of(bursts.instrument(), bursts.columns(), burst);
        double range = bursts.columns().get(Field.TRACKER_RANGE, burst);
        time += footprint.atRange(range).beamLength() / footprint.groundSpeed() / surfacesPerBeam;
      }
    }
  }

  List<Passage> passages() {
    return passages;
  }

  /** Moves the nearest surface abeam of a place, and tells whether the track comes near enough. */
  boolean focus(Locations.Point place) {
    Vector3D target = new Wgs84.Geodetic(place.latitude(), place.longitude(), 0).position();
    int closest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < passages.size(); i++) {
      double distance = nadir(passages.get(i).segment, passages.get(i).time).distance(target);
      if (distance < least) {
        least = distance;
        closest = i;
      }
    }
    Passage passage = passages.get(closest);
    double time = passage.time;
    for (int round = 0; round < 3; round++) {
      int burst = Resampler.Moment.at(bursts, passage.segment, time).nearest();
      Vector3D here = nadir(passage.segment, time);
      Vector3D groundVelocity = groundVelocity(burst);
      time += Platform.dot(target.subtract(here), groundVelocity) / groundVelocity.getNormSq();
    }
    double[] times = bursts.times();
    if (least > FOCUS_REACH
        || !(time >= times[passage.segment.from()] && time <= times[passage.segment.to() - 1])) {
      return false;
    }
    Passage moved = new Passage(passage.segment, time, true);
    if (passage.focused) {
      // Two places share their nearest surface, so the second gets one of its own.
      passages.add(moved);
    } else {
      passages.set(closest, moved);
    }
    passages.sort(Comparator.comparingDouble(Passage::time));
    return true;
  }

  private Vector3D groundVelocity(int burst) {
    double seconds = bursts.instrument().get(Constant.BURST_INTERVAL_S);
    Platform platform = Platform.of(bursts.columns(), burst);
    Vector3D later = platform.position().add(seconds, platform.velocity());
    return below(later).subtract(below(platform.position())).scalarMultiply(1 / seconds);
  }

  private Vector3D nadir(Bursts.Segment segment, double time) {
    int burst = Resampler.Moment.at(bursts, segment, time).nearest();
    Platform platform = Platform.of(bursts.columns(), burst);
    return below(platform.position().add(time - bursts.times()[burst], platform.velocity()));
  }

  private static Vector3D below(Vector3D position) {
    Wgs84.Geodetic place = Wgs84.geodetic(position);
    return new Wgs84.Geodetic(place.latitude(), place.longitude(), 0).position();
  }
}
