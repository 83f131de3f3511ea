package org.snapaltimetry.core.internal.model;

import org.snapaltimetry.core.internal.geometry.Attitude;
import org.snapaltimetry.core.internal.geometry.Footprint;

/**
 * How a Delay-Doppler altimeter sees the surface, along the track in beams (Lx) and across it in
 * radii of the first gate (Ly). The two-way antenna gain is exp(-along (x - pitch)^2 - across (y -
 * roll)^2), and a point lies migration x^2 + y^2 gates beyond nadir.
 *
 * @param specular where a sloping surface faces the satellite, in beams
 * @param zeroDoppler where the altitude rate puts zero Doppler, in beams
 * @param beamAngle radians a beam
 * @param ringAngle radians for each unit across the track
 */
public record SarView(
    double migration,
    double along,
    double across,
    double pitch,
    double roll,
    double specular,
    double zeroDoppler,
    double beamAngle,
    double ringAngle) {

  /**
   * The view from a record's orbit and attitude.
   *
   * @param slope of the surface along the track, rising ahead, in radians
   * @param altitudeRate in m/s
   */
  public static SarView of(
      Footprint footprint,
      Attitude attitude,
      boolean elliptical,
      double slope,
      double altitudeRate) {
    double beamAngle = footprint.beamAngle();
    double ringAngle = footprint.gateRadius() / footprint.range();
    double along = elliptical ? footprint.antennaDecayAlong() : footprint.antennaDecayCircular();
    double across = elliptical ? footprint.antennaDecayAcross() : footprint.antennaDecayCircular();
    return new SarView(
        footprint.migration(),
        along * beamAngle * beamAngle,
        across * ringAngle * ringAngle,
        attitude.ahead() / beamAngle,
        attitude.across() / ringAngle,
        slope / (footprint.curvature() * beamAngle),
        altitudeRate / (footprint.speed() * beamAngle),
        beamAngle,
        ringAngle);
  }

  /** The loss that the roll alone causes at nadir, as an exponent. */
  double rollLoss() {
    return across * roll * roll;
  }
}
