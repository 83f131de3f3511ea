package org.snapaltimetry.core.internal.retrack;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.retrack.PeakFit.Peak;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.FocusOptions;
import org.snapaltimetry.core.options.Settings;

/** Fits the point target response, which is the echo of water too narrow to spread over gates. */
public final class PtrRetracker implements Retracker {
  /**
   * A peak is an echo from this many times the waveform's median. A single look of noise gets there
   * in one gate of 30,000, so in about one waveform of 250.
   */
  private static final double LEAST_CONTRAST = 15;

  /** Of the strongest peak. An error of a percent in its shape leaves residuals about this high. */
  private static final double LEAST_SHARE = 0.02;

  /** A peak this near an end of the window, in gates, may have wrapped round from the other. */
  private static final double EDGE_GATES = 1;

  private static final List<Field> OFFSETS =
      List.of(Field.SECOND_PEAK_OFFSET, Field.THIRD_PEAK_OFFSET);
  private static final List<Field> POWERS =
      List.of(Field.SECOND_PEAK_POWER, Field.THIRD_PEAK_POWER);

  private final PointResponse response;
  private final int mostPeaks;
  private final double maxMisfit;

  public PtrRetracker(Header header, Settings settings) {
    response = new PointResponse(header.layout().rangeWindow());
    mostPeaks = settings.get(FocusOptions.PEAKS);
    maxMisfit = settings.get(FocusOptions.MAX_PEAK_MISFIT);
  }

  @Override
  public Set<Field> fields() {
    Set<Field> fields =
        EnumSet.of(
            Field.EPOCH,
            Field.AMPLITUDE,
            Field.NOISE,
            Field.MISFIT,
            Field.RANGE_UNCERTAINTY,
            Field.FITTED_WAVEFORM);
    fields.addAll(OFFSETS.subList(0, mostPeaks - 1));
    fields.addAll(POWERS.subList(0, mostPeaks - 1));
    return fields;
  }

  @Override
  public int retrack(Echo echo, Results out, int record) {
    int samples = echo.power().count();
    // The median of the samples that no mask has emptied.
    int empty = (int) IntStream.range(0, samples).filter(i -> echo.power().at(i) <= 0).count();
    double floor = echo.power().lowest(empty + (samples - empty + 1) / 2, samples);
    PeakFit fit = new PeakFit(echo, response, floor);
    int ghost = echo.get(Field.LOBE_RATIO) > 1 ? QualityFlag.GRATING_LOBE.mask() : 0;

    List<Peak> peaks = find(fit, floor);
    double last = (samples - 1.0) / echo.padding();
    if (peaks.isEmpty()
        || peaks.get(0).gate() < EDGE_GATES
        || peaks.get(0).gate() > last - EDGE_GATES) {
      return ghost | QualityFlag.FIT_FAILED.mask();
    }

    Peak main = peaks.get(0);
    double gateSize = echo.instrument().gateSize();
    double misfit = 100 * fit.rmsResidual(peaks) / main.power();
    out.set(Field.EPOCH, record, echo.metresAt(main.gate()));
    out.set(Field.AMPLITUDE, record, main.power() * response.peakLoss() * echo.unit());
    out.set(Field.NOISE, record, floor * echo.unit());
    out.set(Field.MISFIT, record, misfit);
    out.set(Field.RANGE_UNCERTAINTY, record, fit.gateError(peaks) * gateSize);
    for (int i = 1; i < peaks.size(); i++) {
      out.set(OFFSETS.get(i - 1), record, (peaks.get(i).gate() - main.gate()) * gateSize);
      out.set(POWERS.get(i - 1), record, Decibels.of(peaks.get(i).power() / main.power()));
    }
    if (out.wants(Field.FITTED_WAVEFORM)) {
      float[] fitted = new float[samples];
      for (int sample = 0; sample < samples; sample++) {
        fitted[sample] = (float) (fit.model(peaks, sample) * echo.unit());
      }
      out.set(Field.FITTED_WAVEFORM, record, fitted);
    }
    return ghost
        | (main.power() < LEAST_CONTRAST * floor ? QualityFlag.NO_ECHO.mask() : 0)
        | (misfit <= maxMisfit ? 0 : QualityFlag.HIGH_MISFIT.mask());
  }

  /** Adds one peak at a time, for as long as each stands clear of the floor and of the others. */
  private List<Peak> find(PeakFit fit, double floor) {
    List<Peak> peaks = List.of();
    while (peaks.size() < mostPeaks) {
      Peak next = fit.next(peaks);
      if (!peaks.isEmpty()
          && next.power() < Math.max(LEAST_CONTRAST * floor, LEAST_SHARE * peaks.get(0).power())) {
        break;
      }
      Optional<List<Peak>> more =
          fit.solve(Stream.concat(peaks.stream(), Stream.of(next)).toList())
              .filter(PtrRetracker::areResolved);
      if (more.isEmpty()) {
        break;
      }
      peaks = more.get();
    }
    return peaks;
  }

  /** Two responses within a gate are one wide echo, and neither gives its range. */
  private static boolean areResolved(List<Peak> peaks) {
    double[] gates = peaks.stream().mapToDouble(Peak::gate).sorted().toArray();
    return IntStream.range(1, gates.length).allMatch(i -> gates[i] - gates[i - 1] >= 1);
  }
}
