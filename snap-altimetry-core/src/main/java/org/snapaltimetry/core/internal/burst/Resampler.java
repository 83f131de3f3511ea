package org.snapaltimetry.core.internal.burst;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.internal.track.TimeOrder;

/** Carries the bursts' time, orbit, gain and corrections over to instants between them. */
public final class Resampler {
  /** Fields that move in steps, which are taken from the nearest burst. */
  private static final Set<Field> STEPPED =
      EnumSet.of(
          Field.SURFACE_TYPE,
          Field.SURFACE_CLASS,
          Field.AGC,
          Field.POWER_SCALE,
          Field.PRODUCT_SCALE_FACTOR);

  private static final Set<Field> NOT_CARRIED =
      EnumSet.of(Field.QUALITY_FLAG, Field.BURST_IN_CYCLE, Field.CALIBRATION_INDEX, Field.LOOKS);

  /** An instant, {@code share} of the way from one burst to another. */
  public record Moment(int before, int after, double share) {
    /** The moment of a time within a segment. */
    public static Moment at(Bursts bursts, Bursts.Segment segment, double time) {
      double[] times = bursts.times();
      int after =
          Math.min(
              TimeOrder.firstAtLeast(times, segment.from(), segment.to(), time), segment.to() - 1);
      int before = Math.max(after - 1, segment.from());
      double share = after == before ? 0 : (time - times[before]) / (times[after] - times[before]);
      return new Moment(before, after, share);
    }

    public int nearest() {
      return share < 0.5 ? before : after;
    }

    double between(double[] values) {
      double first = values[before];
      double second = values[after];
      if (Double.isNaN(first) || Double.isNaN(second)) {
        return Double.isNaN(first) ? second : first;
      }
      return first + share * (second - first);
    }
  }

  private Resampler() {}

  /** The columns of records at the given moments, each with its nearest burst's range window. */
  public static Table columns(Bursts bursts, List<Moment> moments) {
    Table source = bursts.columns().without(NOT_CARRIED);
    Table table = Table.ofSize(moments.size());
    for (Field field : source.fields()) {
      double[] values = source.scalars(field);
      ToDoubleFunction<Moment> value =
          STEPPED.contains(field) ? at -> values[at.nearest()] : at -> at.between(values);
      table = table.with(field, moments.stream().mapToDouble(value).toArray());
    }
    Results place = new Results(Platform.fieldsWith(Field.TRACKER_RANGE), moments.size());
    for (int i = 0; i < moments.size(); i++) {
      Moment moment = moments.get(i);
      // In Earth-fixed space, where neither the poles nor longitude 180 are special.
      Vector3D first = Platform.place(source, moment.before).position();
      Vector3D second = Platform.place(source, moment.after).position();
      Wgs84.Geodetic geodetic = Wgs84.geodetic(first.add(moment.share, second.subtract(first)));
      Platform.write(geodetic, Platform.velocity(table, i), place, i);
      place.set(Field.TRACKER_RANGE, i, geodetic.height() - bursts.windowHeight(moment.nearest()));
    }
    // What an extra column means is unknown, so it is not interpolated.
    Table extras =
        source
            .without(source.fields())
            .select(moments.stream().mapToInt(Moment::nearest).toArray());
    return table.with(place.toTable()).with(extras);
  }
}
