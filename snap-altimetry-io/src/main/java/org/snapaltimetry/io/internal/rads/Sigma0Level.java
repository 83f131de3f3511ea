package org.snapaltimetry.io.internal.rads;

import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.sealevel.Wind;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.internal.common.Columns;

/** Brings sigma0 to the agencies' level, so that a database of pass files has only one. */
final class Sigma0Level {
  /** In dB: our LRM over ESA's, on a real pass. */
  private static final double OVER_ESAS_LRM = 4.315;

  private Sigma0Level() {}

  /** What to add to each record's sigma0, in dB; NaN if that is unknown. */
  static double[] offsets(Header header, Table records) {
    Wind wind = new Wind(header, Provenance.ofSeaLevel(header));
    Settings sigma0 = Provenance.settings(header, Step.SIGMA0);
    L2Options.Sigma0Method method = sigma0.get(L2Options.SIGMA0_METHOD);
    boolean asTheirs = !Provenance.isRetracked(header) || method == L2Options.Sigma0Method.RADS;
    if (!asTheirs && wind.isKnown()) {
      return Columns.of(
          records.size(), i -> wind.levelled(records, i) - records.get(Field.SIGMA0, i));
    }
    boolean lrm =
        header.instrument().mission() == Mission.CRYOSAT_2
            && header.layout().mode() == EchoLayout.Mode.LRM
            && method == L2Options.Sigma0Method.RADAR_EQUATION;
    double own = lrm ? -OVER_ESAS_LRM - sigma0.get(L2Options.SIGMA0_BIAS) : Double.NaN;
    return Columns.of(records.size(), i -> asTheirs ? 0 : own);
  }
}
