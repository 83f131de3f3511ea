package org.snapaltimetry.core.internal.compare;

import java.util.Locale;
import java.util.Optional;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;

/**
 * Judges the differences between two retrackings of a pass over water: whether they are more than
 * the presets explain, and what would cause that.
 */
final class Verdict {
  /** In metres. Gaussian and true responses part by 2 cm on a calm sea and 9 cm on one of 10 m. */
  private static final double RANGE_LIMIT = 0.08;

  private static final double RANGE_LIMIT_PER_SWH = 0.005;

  /** In metres. The ATBD's widths read 0.3 m high at 2 m and 0.8 m at 10 m; so does wave motion. */
  private static final double SWH_LIMIT = 0.4;

  private static final double SWH_LIMIT_PER_SWH = 0.06;

  /** In dB: the true response's area over the Gaussian's, as the agency fits it. */
  private static final double RESPONSE_AREA = 1.13;

  /** In dB: what noise, the atmosphere and the retrackers' models leave between two sigma0. */
  private static final double SIGMA0_LIMIT = 0.8;

  /** In dB: the most that EUMETSAT has taken off as a system bias, and ESA's lower level. */
  private static final double SENTINEL_3_CALIBRATION = 2.1;

  private static final double CRYOSAT_CALIBRATION = 4.4;

  /** In metres: from either mission's antenna to its centre of mass is about this far. */
  private static final double CENTRE_OF_MASS = 0.555;

  private static final double STANDARD_ERRORS = 3;

  private final Header first;
  private final Optional<Header> second;
  private final double swh;

  /**
   * A judge of differences {@code first - second}.
   *
   * @param second empty for the agency's estimates that the first carries
   * @param swh the usual wave height in metres, or NaN
   */
  Verdict(Header first, Optional<Header> second, double swh) {
    this.first = first;
    this.second = second;
    this.swh = swh > 0 ? swh : 0;
  }

  /** What is wrong, to follow the field's name, if anything is. */
  Optional<String> on(Field field, Differences differences) {
    if (!judges(differences)) {
      return Optional.empty();
    }
    double slack = STANDARD_ERRORS * differences.error();
    double median = differences.median();
    // A bias that the user gives may be what mends a fault, as well as what makes a difference.
    return switch (field) {
      case RANGE ->
          range(median, slack).flatMap(fault -> range(median - asked(L2Options.RANGE_BIAS), slack));
      case SWH ->
          waves(median, slack).flatMap(fault -> waves(median - asked(L2Options.SWH_BIAS), slack));
      case SIGMA0 ->
          sigma0(median, slack)
              .flatMap(fault -> sigma0(median - asked(L2Options.SIGMA0_BIAS), slack));
      default -> Optional.empty();
    };
  }

  boolean judges(Differences differences) {
    return differences.areEnough()
        && isOceanFit(first)
        && second.map(Verdict::isOceanFit).orElse(isAgencyOceanFit(first));
  }

  /** A threshold marks another point of the echo than a model does, and has another amplitude. */
  private static boolean isOceanFit(Header header) {
    return Provenance.step(header, Role.SEA_RETRACKER::equals).isPresent()
        || (!Provenance.isRetracked(header) && isAgencyOceanFit(header));
  }

  private static boolean isAgencyOceanFit(Header header) {
    return header.note(Header.PRODUCT_RETRACKER).orElse("ocean").equals(RangeSource.OCEAN.id());
  }

  /** The part of a difference that the user's own biases make. */
  private double asked(Option<Double> bias) {
    return Provenance.value(first, bias).orElse(0.0)
        - second.flatMap(header -> Provenance.value(header, bias)).orElse(0.0);
  }

  private Optional<String> range(double metres, double slack) {
    if (Math.abs(metres) <= RANGE_LIMIT + RANGE_LIMIT_PER_SWH * swh + slack) {
      return Optional.empty();
    }
    double gate = first.instrument().gateSize();
    double size = Math.abs(metres);
    long halves = Math.round(2 * size / gate);
    double miss = Math.abs(size - halves * gate / 2);
    String cause;
    if (Math.abs(size - CENTRE_OF_MASS) < miss / 2) {
      cause = "the centre-of-mass correction, left out or counted twice";
    } else if (halves == 0 || miss > RANGE_LIMIT + slack) {
      cause = "an instrument correction of the range, or a time tag";
    } else if (halves % 2 == 1) {
      cause =
          "a reference sample of zero-padded waveforms that is off by " + halves / 2.0 + " gates";
    } else {
      cause =
          "a reference gate that is off by "
              + (halves == 2 ? "a whole gate" : halves / 2 + " whole gates");
    }
    return beyond("%+.3f m", metres, cause);
  }

  private Optional<String> waves(double metres, double slack) {
    return Math.abs(metres) <= SWH_LIMIT + SWH_LIMIT_PER_SWH * swh + slack
        ? Optional.empty()
        : beyond(
            "%+.2f m",
            metres,
            "a burst window, such as Hamming, that the waveforms have and the model lacks, or the reverse");
  }

  private Optional<String> sigma0(double decibels, double slack) {
    boolean cryosat = first.instrument().mission() == Mission.CRYOSAT_2;
    double calibration = cryosat ? CRYOSAT_CALIBRATION : SENTINEL_3_CALIBRATION;
    double stated = first.fact(Fact.SIGMA0_SYSTEM_BIAS).map(Math::abs).orElse(calibration);
    // Ours is the higher of the two, since it is not calibrated down.
    double level = RESPONSE_AREA + Math.min(stated, calibration);
    double most = Provenance.isRetracked(first) ? level : 0;
    double least = second.filter(Provenance::isRetracked).isPresent() ? -level : 0;
    if (decibels >= least - SIGMA0_LIMIT - slack && decibels <= most + SIGMA0_LIMIT + slack) {
      return Optional.empty();
    }
    double beamGain = Decibels.of(Instrument.PULSES_PER_BURST);
    return beyond(
        "%+.2f dB",
        decibels,
        Math.abs(decibels) > beamGain - level - SIGMA0_LIMIT
            ? "the gain of beam forming, or a sum of looks taken for their mean"
            : "a gain or a calibration that is left out or counted twice");
  }

  private static Optional<String> beyond(String pattern, double value, String cause) {
    return Optional.of(
        String.format(Locale.ROOT, "by " + pattern, value)
            + ", more than the presets explain; a likely cause is "
            + cause);
  }
}
