package org.snapaltimetry.core.internal.geometry;

import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;

/**
 * The length scales of an altimeter's view of a round Earth, in metres.
 *
 * @param range to the surface at nadir
 * @param speed Earth-fixed, in m/s
 * @param earthRadius the local radius of curvature
 */
public record Footprint(Instrument instrument, double range, double speed, double earthRadius) {

  /** The footprint of a record, seen from its altitude. */
  public static Footprint of(Instrument instrument, Table table, int record) {
    double latitude = table.get(Field.LATITUDE, record);
    double altitude = table.get(Field.ALTITUDE, record);
    double speed = table.get(Field.SPEED, record, Platform.velocity(table, record).getNorm());
    if (Double.isNaN(speed)) {
      double inclination = instrument.mission() == Mission.CRYOSAT_2 ? 92 : 98.65;
      speed = Wgs84.orbitalSpeed(latitude, altitude, inclination);
    }
    return new Footprint(instrument, altitude, speed, Wgs84.radius(latitude));
  }

  public Footprint atRange(double newRange) {
    return new Footprint(instrument, newRange, speed, earthRadius);
  }

  /** SAMOSA's alpha. */
  public double curvature() {
    return 1 + range / earthRadius;
  }

  /** Lx: the distance from one Doppler beam to the next. */
  public double beamLength() {
    return range * beamAngle();
  }

  /** The angle from one Doppler beam to the next, in radians. */
  public double beamAngle() {
    double burstSeconds = Instrument.PULSES_PER_BURST / instrument.get(Constant.PULSE_RATE_HZ);
    return instrument.wavelength() / (2 * speed * burstSeconds);
  }

  /** Ly: the radius of the first gate's disc. */
  public double gateRadius() {
    return Math.sqrt(2 * range * instrument.gateSize() / curvature());
  }

  /** (Lx/Ly)^2: beam l lies this many gates times l^2 beyond nadir. */
  public double migration() {
    double ratio = beamLength() / gateRadius();
    return ratio * ratio;
  }

  /** The beam whose leading edge lies {@code gates} beyond that of nadir. */
  public double beamAtMigration(double gates) {
    double excess = gates * instrument.gateSize() / range;
    return Math.sqrt(excess * (2 + excess) / curvature()) / beamAngle();
  }

  /** The widest look, in radians, whose leading edge is still in the range window. */
  public double usefulLookAngle() {
    double gatesBehindEdge = Instrument.SAMPLES_PER_PULSE - instrument.get(Constant.TRACKING_GATE);
    return beamAtMigration(gatesBehindEdge) * beamAngle();
  }

  /** In m/s. */
  public double groundSpeed() {
    return speed / curvature();
  }

  /** The change of look angle from one burst to the next, in radians. */
  public double lookSpacing() {
    return groundSpeed() * instrument.get(Constant.BURST_INTERVAL_S) / range;
  }

  /** The a in the two-way gain exp(-a angle^2) of a beam whose full 3 dB width is in degrees. */
  public static double antennaDecay(double beamwidth) {
    return 8 * Math.log(2) / Math.pow(Math.toRadians(beamwidth), 2);
  }

  /** The antenna decay along the track, per square radian. */
  public double antennaDecayAlong() {
    return antennaDecay(instrument.get(Constant.BEAMWIDTH_ALONG_DEG));
  }

  public double antennaDecayAcross() {
    return antennaDecay(instrument.get(Constant.BEAMWIDTH_ACROSS_DEG));
  }

  /** The decay of the circular beam whose squared width is the harmonic mean of the two. */
  public double antennaDecayCircular() {
    return (antennaDecayAlong() + antennaDecayAcross()) / 2;
  }
}
