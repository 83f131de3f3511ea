package org.snapaltimetry.core.internal.simulate;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.geometry.Platform;
import org.snapaltimetry.core.internal.geometry.Wgs84;

/**
 * The simulated satellite's path: a great circle of the ellipsoid's normal, at a swinging height.
 */
final class Flight {
  /** 2023-02-18, within both missions' lives, in seconds since 2000. */
  static final double START_TIME = 7.3e8;

  private final Scene scene;
  private final Vector3D firstUp;
  private final Vector3D firstAhead;
  private final double altitude;
  private final double turnRate;

  Flight(Scene scene) {
    this.scene = scene;
    double latitude = scene.get(Scene.Quantity.LATITUDE_DEG);
    firstUp = new Wgs84.Geodetic(latitude, scene.get(Scene.Quantity.LONGITUDE_DEG), 0).up();
    Vector3D east = Vector3D.PLUS_K.crossProduct(firstUp).normalize();
    double heading = Math.toRadians(scene.get(Scene.Quantity.HEADING_DEG));
    firstAhead =
        new Vector3D(Math.cos(heading), firstUp.crossProduct(east), Math.sin(heading), east);
    altitude = scene.mission() == Mission.CRYOSAT_2 ? 730e3 : 810e3;
    turnRate = Wgs84.orbitalSpeed(latitude, altitude, 90) / (Wgs84.radius(latitude) + altitude);
  }

  /** Where the satellite is, some seconds after the first burst. */
  Wgs84.Geodetic place(double seconds) {
    Vector3D up =
        new Vector3D(
            Math.cos(turnRate * seconds), firstUp, Math.sin(turnRate * seconds), firstAhead);
    // Like the real altitude over the flattened Earth, it swings twice an orbit.
    double swing = Math.sin(2 * turnRate * seconds) / (2 * turnRate);
    return new Wgs84.Geodetic(
        Math.toDegrees(up.getDelta()),
        Math.toDegrees(up.getAlpha()),
        altitude + scene.get(Scene.Quantity.ALTITUDE_RATE_M_PER_S) * swing);
  }

  Platform platform(double seconds) {
    double step = 0.05;
    Vector3D velocity =
        place(seconds + step)
            .position()
            .subtract(place(seconds - step).position())
            .scalarMultiply(0.5 / step);
    Wgs84.Geodetic place = place(seconds);
    return Platform.of(place.position(), velocity, place.up());
  }

  /** Metres of ground track for each second; good to 0.5 %. */
  double groundSpeed() {
    return turnRate * Wgs84.MEAN_RADIUS;
  }

  /** The height of the sea at nadir, in metres. */
  double seaHeight(double seconds) {
    return scene.get(Scene.Quantity.SSH_M)
        + scene.get(Scene.Quantity.SLOPE_M_PER_KM) * groundSpeed() * seconds / 1000;
  }

  /** How far ahead the shore lies, in metres; negative over land. */
  double toShore(double seconds) {
    return 1000 * scene.get(Scene.Quantity.SHORE_KM) - groundSpeed() * seconds;
  }

  /** The Earth-fixed position of a target. */
  Vector3D position(Scene.Target target) {
    double seconds = target.along() / groundSpeed();
    Platform overhead = platform(seconds);
    Vector3D aside =
        overhead
            .below(place(seconds).height())
            .add(target.across(), overhead.up().crossProduct(overhead.ahead()));
    Wgs84.Geodetic place = Wgs84.geodetic(aside);
    return new Wgs84.Geodetic(
            place.latitude(), place.longitude(), seaHeight(seconds) + target.height())
        .position();
  }
}
