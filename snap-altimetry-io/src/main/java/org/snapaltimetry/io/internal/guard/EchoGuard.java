package org.snapaltimetry.io.internal.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;

/**
 * Checks a reader's conventions against the sea itself, whose echo rises sharply where the tracker
 * holds it and then decays. It finds a fault only when nearly all the echoes sampled agree on it.
 */
public final class EchoGuard {
  /**
   * Records are sampled in runs, and no more once a run looks sound, since each can cost a
   * compressed file a large chunk.
   */
  private static final int RUNS = 4;

  private static final int RUN_LENGTH = 5;
  private static final int MIN_ECHOES = 4;
  private static final double AGREEMENT = 0.8;

  /**
   * In unpadded gates: 9 m, more than tides, waves and an open-loop tracker's elevation model
   * account for, and less than a reference gate mistaken for the window's middle.
   */
  private static final double MAX_EDGE_OFFSET = 20;

  private EchoGuard() {}

  /** The same track, with a warning if its ocean echoes are not as they should be. */
  public static Track check(Track track) {
    Header header = track.header();
    return warning(header, sample(track))
        .map(finding -> LazyTrack.relabel(track, header.with(finding), track.columns()))
        .orElse(track);
  }

  private static Optional<Finding> warning(Header header, List<EchoShape> echoes) {
    if (echoes.size() < MIN_ECHOES) {
      return Optional.empty();
    }
    double quorum = AGREEMENT * echoes.size();
    if (echoes.stream().filter(EchoShape::isMirrored).count() >= quorum) {
      return Optional.of(
          Concern.MIRRORED_ECHOES.finding(
              "the ocean echoes come out mirrored, with the tail ahead of the leading edge: I and Q or the order of the gates may be reversed in this product, so its results are flagged"));
    }
    double expected = header.instrument().get(Instrument.Constant.TRACKING_GATE);
    double[] far =
        echoes.stream()
            .filter(echo -> isFar(echo, header))
            .mapToDouble(echo -> echo.edge() - expected)
            .sorted()
            .toArray();
    if (far.length < quorum) {
      return Optional.empty();
    }
    double offset = far[far.length / 2];
    return Optional.of(
        Concern.MISPLACED_EDGE.finding(
            String.format(
                Locale.ROOT,
                "the ocean echoes' leading edge is near gate %.0f of 128, not %.0f where the tracker"
                    + " should hold it: heights may have an offset of %.0f m, and are flagged unless a geoid or the agency's range bears them out",
                expected + offset,
                expected,
                Math.abs(offset) * header.instrument().gateSize())));
  }

  /** Never in a window that was cut short, since it is not known where that begins. */
  private static boolean isFar(EchoShape echo, Header header) {
    EchoLayout layout = header.layout();
    double expected = header.instrument().get(Instrument.Constant.TRACKING_GATE);
    return layout.gates() == Instrument.SAMPLES_PER_PULSE * layout.zeroPadding()
        && Math.abs(echo.edge() - expected) > MAX_EDGE_OFFSET;
  }

  private static List<EchoShape> sample(Track track) {
    boolean bursts = track.streamed().containsKey(Field.ECHO_I);
    List<EchoShape> echoes = new ArrayList<>();
    if (!bursts && !track.streamed().containsKey(Field.WAVEFORM)) {
      return echoes;
    }
    Table columns = track.columns();
    int[] ocean =
        IntStream.range(0, track.size())
            .filter(i -> columns.get(Field.SURFACE_TYPE, i) == 0)
            .filter(i -> columns.get(Field.QUALITY_FLAG, i, 0) == 0)
            .toArray();
    int runs = Math.min(RUNS, ocean.length / RUN_LENGTH);
    for (int run = 0; run < runs && !looksSound(echoes, track.header()); run++) {
      int start = run * ocean.length / runs;
      for (int i = start; i < start + RUN_LENGTH; i++) {
        Table record = track.read(ocean[i], ocean[i] + 1);
        double[] power =
            bursts
                ? PowerProfile.ofBurst(
                    record.vectors(Field.ECHO_I)[0], record.vectors(Field.ECHO_Q)[0])
                : PowerProfile.ofWaveform(
                    record.vectors(Field.WAVEFORM)[0], track.header().layout().zeroPadding());
        EchoShape.of(power).ifPresent(echoes::add);
      }
    }
    return echoes;
  }

  private static boolean looksSound(List<EchoShape> echoes, Header header) {
    return echoes.stream().filter(echo -> !echo.isMirrored() && !isFar(echo, header)).count()
        >= MIN_ECHOES;
  }
}
