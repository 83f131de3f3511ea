package org.snapaltimetry.core.internal.delaydoppler;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A surface location and the bursts that see it.
 *
 * @param point Earth-fixed, at the height where the tracker holds the leading edge
 * @param ahead the horizontal unit vector along the track there
 * @param nadirRange from the satellite overhead to the point, in metres
 * @param firstBurst the first look
 * @param endBurst the burst after the last look
 * @param fullLooks how many looks it would have with no burst missing
 * @param focused whether it was moved off the regular grid
 */
record Surface(
    Vector3D point,
    Vector3D ahead,
    double nadirRange,
    int firstBurst,
    int endBurst,
    double fullLooks,
    boolean focused) {

  int looks() {
    return endBurst - firstBurst;
  }
}
