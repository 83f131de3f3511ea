package org.snapaltimetry.io.internal.sentinel3;

import java.util.Arrays;
import java.util.Optional;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.track.SralWaveforms;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads what a product says of the stacks behind its SAR waveforms. */
final class Stacks {
  /** The median of real products: about 45 beams, each seen by the four bursts of a cycle. */
  private static final int NOMINAL_LOOKS = 180;

  /** In radians: twice the widest look that a burst can form. */
  private static final double MAX_LOOK_ANGLE = 0.03;

  private static final int BLOCK = 512;
  private static final int MAX_LOOKS = 4096;
  private static final String WINDOW = "azimuth_weight_window_samples";

  private Stacks() {}

  /** Adds the number of looks, and the first and last look angles where the product has them. */
  static Table addLooks(Records records, Table columns) {
    Optional<double[]> stated = records.find("nb_stack");
    if (stated.isEmpty()) {
      records.warn(
          Concern.UNSETTLED_POWER,
          "nb_stack is missing: every waveform is taken as the sum of " + NOMINAL_LOOKS + " looks");
      return columns.with(Field.LOOKS, Columns.of(records.size(), i -> NOMINAL_LOOKS));
    }
    Table table = columns.with(Field.LOOKS, stated.get());
    return records
        .variable("beam_ang_stack")
        .filter(angles -> records.isAlongTrack(angles) && angles.rowLength() <= MAX_LOOKS)
        .map(angles -> addAngles(table, angles))
        .orElse(table);
  }

  private static Table addAngles(Table table, NcVariable angles) {
    double[] looks = table.scalars(Field.LOOKS);
    double[] start = Columns.of(looks.length, i -> Double.NaN);
    double[] stop = start.clone();
    int width = angles.rowLength();
    for (int first = 0; first < looks.length; first += BLOCK) {
      int end = Math.min(looks.length, first + BLOCK);
      double[] block = angles.doubles(first, end);
      for (int record = first; record < end; record++) {
        if (looks[record] >= 2 && looks[record] <= width) {
          double early = fromNadir(block[(record - first) * width]);
          double late = fromNadir(block[(record - first) * width + (int) looks[record] - 1]);
          // Whatever the product's sign, the earliest look is the one furthest ahead.
          double sign = early == late ? Double.NaN : Math.signum(early - late);
          start[record] = Math.toDegrees(sign * early);
          stop[record] = Math.toDegrees(sign * late);
        }
      }
    }
    angles.release();
    return Columns.hasValue(start)
        ? table.with(Field.LOOK_ANGLE_START, start).with(Field.LOOK_ANGLE_STOP, stop)
        : table;
  }

  /** A look angle, from a value that is counted either from nadir or from the velocity. */
  private static double fromNadir(double radians) {
    double angle = radians > 1 ? Math.PI / 2 - radians : radians;
    return Math.abs(angle) < MAX_LOOK_ANGLE ? angle : Double.NaN;
  }

  /** The burst window, told from the weights that the product lists, or else from its type. */
  static BurstWindow window(Records records, Identity identity) {
    Optional<NcVariable> listed =
        records
            .variable(WINDOW)
            .or(() -> records.file.find(WINDOW))
            .filter(weights -> weights.rows() > 0);
    double[] weights =
        listed
            .map(found -> found.shape().length > 1 ? found.doubles(0, 1) : found.doubles())
            .orElse(new double[0]);
    double peak = Arrays.stream(weights).max().orElse(0);
    if (!(peak > 0)) {
      BurstWindow usual = SralWaveforms.window(identity.type());
      if (usual == BurstWindow.NONE && identity.type().matches("SR_2_LAN_[A-Z]{2}")) {
        records.warn(
            Concern.GUESSED_WINDOW,
            "the burst window is taken as none, since this Land product does not state it: so there is no wave height unless waveformWindow names it");
      }
      return usual;
    }
    // The first weight is 1, 0.08 and 0 of the peak for the three windows.
    double edge = weights[0] / peak;
    if (edge > 0.9) {
      return BurstWindow.NONE;
    }
    BurstWindow window = edge > 0.04 ? BurstWindow.HAMMING : BurstWindow.HANNING;
    records.warn(
        Concern.UNSETTLED_POWER,
        "the burst window is taken as "
            + window
            + ", compensated for its mean square; that is unverified");
    return window;
  }
}
