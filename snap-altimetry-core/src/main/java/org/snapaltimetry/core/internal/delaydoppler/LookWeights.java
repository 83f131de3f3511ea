package org.snapaltimetry.core.internal.delaydoppler;

import java.util.Arrays;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.geometry.Footprint;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.WaveformOptions;

/** The weights that the options give to the looks, and the per-beam sigma0 scale factor. */
final class LookWeights {
  /** Built-in weightings are tabulated over the widest look angle plus a large pitch. */
  private static final double TABLE_LIMIT_DEGREES = 1;

  private static final int TABLE_POINTS = 201;

  private LookWeights() {}

  static AngleTable antenna(Settings settings, SideInputs files, Instrument instrument) {
    double decay = Footprint.antennaDecay(instrument.get(Constant.BEAMWIDTH_ALONG_DEG));
    return settings
        .find(WaveformOptions.ANTENNA_WEIGHT_FILE)
        .map(files::table)
        .orElseGet(
            () ->
                settings.get(WaveformOptions.ANTENNA_WEIGHTING)
                    ? gaussian(-decay)
                    : AngleTable.UNIFORM);
  }

  static AngleTable surface(Settings settings, SideInputs files) {
    return settings
        .find(WaveformOptions.SURFACE_WEIGHT_FILE)
        .map(files::table)
        .or(
            () ->
                settings
                    .find(WaveformOptions.SURFACE_WEIGHT_WIDTH)
                    .map(width -> gaussian(4 * Math.log(2) / Math.pow(Math.toRadians(width), 2))))
        .orElse(AngleTable.UNIFORM);
  }

  private static AngleTable gaussian(double decayPerSquareRadian) {
    double[] degrees = new double[TABLE_POINTS];
    double[] values = new double[TABLE_POINTS];
    for (int i = 0; i < TABLE_POINTS; i++) {
      degrees[i] = TABLE_LIMIT_DEGREES * (2 * i - (TABLE_POINTS - 1)) / (TABLE_POINTS - 1);
      values[i] = Math.exp(-decayPerSquareRadian * Math.pow(Math.toRadians(degrees[i]), 2));
    }
    return AngleTable.of(degrees, values);
  }

  /** The mean of the looks' scale factors over that of nadir, in dB, for each record. */
  static double[] perBeamScale(
      Settings settings, SideInputs files, Instrument instrument, Table columns) {
    Optional<AngleTable> given =
        settings.find(WaveformOptions.SIGMA0_PATTERN_FILE).map(files::table);
    double[] decibels = new double[columns.size()];
    if (given.isEmpty() && !settings.get(WaveformOptions.PER_BEAM_SCALE_FACTOR)) {
      return decibels;
    }
    AngleTable pattern = given.orElse(AngleTable.UNIFORM);
    if (Arrays.stream(pattern.values()).anyMatch(value -> value == 0)) {
      throw new AltimetryException("sigma0PatternFile holds a 0, and the pattern divides");
    }
    for (int record = 0; record < decibels.length; record++) {
      int looks = (int) columns.get(Field.LOOKS, record);
      double start = Math.toRadians(columns.get(Field.LOOK_ANGLE_START, record));
      double stop = Math.toRadians(columns.get(Field.LOOK_ANGLE_STOP, record));
      double curvature = Footprint.of(instrument, columns, record).curvature();
      double sum = 0;
      for (int look = 0; look < looks; look++) {
        double angle = start + (stop - start) * look / Math.max(1, looks - 1);
        // r^4 over the cell, whose length grows as r and whose width as its root.
        double slant = Math.sqrt(1 + curvature * angle * angle);
        sum += slant * slant * Math.sqrt(slant) / pattern.atRadians(angle);
      }
      decibels[record] = looks == 0 ? 0 : Decibels.of(sum / looks);
    }
    return decibels;
  }
}
