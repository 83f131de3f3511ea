package org.snapaltimetry.core.internal.geometry;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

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
