package org.snapaltimetry.core.internal.geometry;

import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.track.Results;

/**
 * The satellite at one instant, in Earth-fixed metres and seconds.
 *
 * @param up the unit normal of the ellipsoid below it
 * @param ahead the horizontal unit vector along the track
 */
public record Platform(Vector3D position, Vector3D velocity, Vector3D up, Vector3D ahead) {

  public static Platform of(Table table, int record) {
    Wgs84.Geodetic place = place(table, record);
    return of(place.position(), velocity(table, record), place.up());
  }

  public static Platform of(Vector3D position, Vector3D velocity, Vector3D up) {
    Vector3D ahead = velocity.subtract(velocity.dotProduct(up), up).normalize();
    return new Platform(position, velocity, up, ahead);
  }

  public static Wgs84.Geodetic place(Table table, int record) {
    return new Wgs84.Geodetic(
        table.get(Field.LATITUDE, record),
        table.get(Field.LONGITUDE, record),
        table.get(Field.ALTITUDE, record));
  }

  public static Vector3D velocity(Table table, int record) {
    return new Vector3D(
        table.get(Field.VELOCITY_X, record),
        table.get(Field.VELOCITY_Y, record),
        table.get(Field.VELOCITY_Z, record));
  }

  /** The fields that {@link #write} sets, and some others, in a modifiable map. */
  public static Map<Field, Integer> fieldsWith(Field... others) {
    Map<Field, Integer> fields =
        Results.scalarFields(
            Field.LATITUDE,
            Field.LONGITUDE,
            Field.ALTITUDE,
            Field.ALTITUDE_RATE,
            Field.VELOCITY_X,
            Field.VELOCITY_Y,
            Field.VELOCITY_Z,
            Field.SPEED);
    fields.putAll(Results.scalarFields(others));
    return fields;
  }

  /**
   * Stores what {@link #place} and {@link #velocity} read, with the altitude rate and the speed.
   */
  public static void write(Wgs84.Geodetic place, Vector3D velocity, Results out, int record) {
    out.set(Field.LATITUDE, record, place.latitude());
    out.set(Field.LONGITUDE, record, place.longitude());
    out.set(Field.ALTITUDE, record, place.height());
    out.set(Field.ALTITUDE_RATE, record, dot(velocity, place.up()));
    out.set(Field.VELOCITY_X, record, velocity.getX());
    out.set(Field.VELOCITY_Y, record, velocity.getY());
    out.set(Field.VELOCITY_Z, record, velocity.getZ());
    out.set(Field.SPEED, record, velocity.getNorm());
  }

  /** The point at a given range straight below. */
  public Vector3D below(double range) {
    return position.subtract(range, up);
  }

  /** The along-track angle from nadir to a point, in radians, positive ahead. */
  public double lookAngle(Vector3D point) {
    Vector3D sight = point.subtract(position);
    return Math.atan2(dot(sight, ahead), -dot(sight, up));
  }

  /** A plain dot product: Vector3D's own compensates rounding at ten times the cost. */
  public static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }
}
