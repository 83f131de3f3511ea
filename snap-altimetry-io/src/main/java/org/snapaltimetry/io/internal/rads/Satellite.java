package org.snapaltimetry.io.internal.rads;

import java.nio.file.Path;
import java.util.Locale;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.orbit.Pass;

/**
 * What RADS does differently for each mission.
 *
 * @param degreeStep of packed latitudes and longitudes
 * @param slots the most records in one 1 Hz row, beyond which RADS edits the row out
 * @param followsUtc whether a row is the second around a whole one of UTC, rather than a run of
 *     records
 * @param editsByFlags whether RADS drops an anomaly for sea ice, a bad range or a coarse orbit
 */
record Satellite(
    String code, double degreeStep, int slots, boolean followsUtc, boolean editsByFlags) {
  static Satellite of(Mission mission) {
    return switch (mission) {
      case SENTINEL_3A -> new Satellite("3a", 1e-6, 21, true, true);
      case SENTINEL_3B -> new Satellite("3b", 1e-6, 21, true, true);
      case CRYOSAT_2 -> new Satellite("c2", 1e-7, 20, false, false);
    };
  }

  String fileName(Pass pass) {
    return String.format(Locale.ROOT, "%sp%04dc%03d.nc", code, pass.number(), pass.cycle());
  }

  /** The pass's file under a data root. The branch may be empty. */
  Path path(Path root, String branch, Pass pass) {
    return root.resolve(branch.isEmpty() ? code : code + "." + branch)
        .resolve(pass.phase())
        .resolve(String.format(Locale.ROOT, "c%03d", pass.cycle()))
        .resolve(fileName(pass));
  }
}
