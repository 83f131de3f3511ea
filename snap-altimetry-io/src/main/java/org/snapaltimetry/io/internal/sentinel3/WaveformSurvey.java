package org.snapaltimetry.io.internal.sentinel3;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/**
 * A look at a few of a product's waveforms, to check conventions that no real file has confirmed.
 */
final class WaveformSurvey {
  private static final int RUNS = 4;
  private static final int RUN_LENGTH = 16;
  private static final int MIN_ECHOES = 8;

  /** In dB. A sea's peak lies near +8, and 22 dB lower if a mean of looks is divided again. */
  private static final double MIN_PEAK_SIGMA0 = -5;

  private final List<Echo> echoes = new ArrayList<>();

  /** A stored waveform's highest value. */
  private record Echo(int record, double peak) {}

  /** Looks at a few runs of records, over the ocean if there is any. */
  WaveformSurvey(NcVariable waveforms, Table columns) {
    int[] ocean = IntStream.range(0, columns.size()).filter(i -> isSea(columns, i)).toArray();
    int next = 0;
    for (int run = 0; run < RUNS; run++) {
      int first =
          Math.max(
              next,
              ocean.length > 0 ? ocean[ocean.length * run / RUNS] : columns.size() * run / RUNS);
      next = Math.min(columns.size(), first + RUN_LENGTH);
      float[][] rows = waveforms.floatRows(first, next);
      for (int i = 0; i < rows.length; i++) {
        float[] row = rows[i];
        double peak = IntStream.range(0, row.length).mapToDouble(gate -> row[gate]).max().orElse(0);
        if (peak > 0) {
          echoes.add(new Echo(first + i, peak));
        }
      }
    }
  }

  /** Whether every waveform was scaled to the same peak, 1 or the top of 16 bits. */
  boolean isRescaled() {
    return !echoes.isEmpty()
        && echoes.stream()
            .allMatch(
                echo -> Math.abs(echo.peak() - 1) < 1e-6 || Math.abs(echo.peak() - 65_534.5) < 1);
  }

  /** Warns if the sea's echoes are far weaker than they should be. */
  void check(Records records, Table columns, double[] multipliers) {
    List<Echo> sea = echoes.stream().filter(echo -> isSea(columns, echo.record())).toList();
    if (sea.size() < MIN_ECHOES) {
      return;
    }
    double level =
        Robust.median(
            sea.stream()
                .mapToDouble(
                    echo ->
                        Decibels.of(echo.peak() * multipliers[echo.record()])
                            + columns.get(Field.PRODUCT_SCALE_FACTOR, echo.record()))
                .toArray());
    if (level < MIN_PEAK_SIGMA0) {
      records.warn(
          Concern.WEAK_ECHOES,
          String.format(
              Locale.ROOT,
              "ocean echoes peak at only %.0f dB: the waveforms may be scaled otherwise than assumed; check sigma0",
              level));
    }
  }

  private static boolean isSea(Table columns, int record) {
    return columns.get(Field.SURFACE_TYPE, record) == 0
        && columns.get(Field.QUALITY_FLAG, record) == 0;
  }
}
