package org.snapaltimetry.io.internal.sentinel3;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.burst.SralBursts;
import org.snapaltimetry.core.internal.model.WaveMotion;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.SralWaveforms;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads the waveforms of an L1B or an enhanced L2 product. */
final class WaveformReader {
  private static final int GATES = Instrument.SAMPLES_PER_PULSE;

  /** A pulse-limited waveform is the mean of a radar cycle's pulses; on board, 84 are Ku band. */
  private static final int PLRM_PULSES = Instrument.PULSES_PER_BURST * Instrument.BURSTS_PER_CYCLE;

  private static final int LRM_PULSES = 84;

  /**
   * The sample that pysiral, which processes these products, takes if the file does not settle it.
   */
  private WaveformReader() {}

  static Track read(Records records, Identity identity, NcVariable stored) {
    // With no offset, a negative power can only be a bright one that lost its unsigned type.
    boolean wrapped =
        stored.type() == NcType.INT
            && stored.attributes().number("add_offset").orElse(0) == 0
            && stored.attributes().number("_FillValue").orElse(0) == -1;
    NcVariable waveforms = wrapped ? stored.unsigned() : stored;
    int gates = waveforms.rowLength();
    if (!records.isAlongTrack(waveforms)
        || waveforms.shape().length != 2
        || (gates != GATES && gates != 2 * GATES)) {
      throw records.misshapen(waveforms);
    }
    records.requireEcho(waveforms);
    EchoLayout layout = layout(records, identity, gates);
    Table columns = EchoMode.flagOthers(records, layout.mode(), Orbit.read(records));
    if (records.kind.isL2()) {
      columns = new AgencyFit(records).addTo(Geophysics.add(records, identity, columns));
    }
    columns = addLooks(records, layout, TrackerRange.add(records, columns, layout.mode()));
    if (!layout.isPulseLimited() && SralWaveforms.isForSeaIce(identity.type())) {
      double[] frozen = Columns.of(columns.size(), i -> WaveMotion.Source.FROZEN.code());
      columns = columns.with(Field.WAVE_MOTION_SOURCE, frozen);
    }
    Gains gains = new Gains(records, identity, layout.mode(), columns);
    columns = gains.columns();
    WaveformSurvey survey = new WaveformSurvey(waveforms, columns);
    Optional<double[]> stated = records.find("scale_" + records.kind.waveformStem());
    if (stated.isEmpty() && (survey.isRescaled() || Identity.isByDeDop(records.file))) {
      records.warn(
          Concern.NO_SIGMA0,
          "no sigma0: the waveforms are rescaled, and their multiplier is missing");
      columns = columns.without(Set.of(Field.POWER_SCALE, Field.PRODUCT_SCALE_FACTOR));
    }
    double[] multipliers = multipliers(stated, layout, columns);
    survey.check(records, columns, multipliers);
    Header header = identity.header(Level.L1B, gains.instrument(), layout, records);
    Track track =
        new LazyTrack(
            identity.lags(records) ? SralBursts.inFftOrder(header) : header,
            columns,
            Map.of(Field.WAVEFORM, gates),
            (from, to) -> {
              float[][] rows = waveforms.floatRows(from, to);
              for (int i = 0; i < rows.length; i++) {
                for (int gate = 0; gate < gates; gate++) {
                  rows[i][gate] = (float) (rows[i][gate] * multipliers[from + i]);
                }
              }
              return Table.ofSize(to - from).with(Field.WAVEFORM, rows);
            },
            records.file::close);
    return layout.zeroPadding() > 1 && !Identity.isByDeDop(records.file)
        ? ReferenceSample.settle(records, track)
        : track;
  }

  private static EchoLayout layout(Records records, Identity identity, int gates) {
    int padding = gates / GATES;
    EchoLayout layout =
        EchoLayout.of(
            EchoMode.of(records), gates, padding, SralBursts.WAVEFORM_REFERENCE_GATE * padding);
    if (Identity.isByDeDop(records.file)) {
      records.warn(
          Concern.SUBSTITUTE,
          "written by DeDop, which does not record its options: taken as having no window, zeros left out of the mean, and the centre of mass in the range");
      return layout.withZerosIncluded(false);
    }

    if (padding == 2 && identity.type().equals(SralWaveforms.SEA_ICE)) {
      layout = layout.withReferenceGate(SralWaveforms.SEA_ICE_REFERENCE);
    }
    return layout.isPulseLimited()
        ? layout
        : layout
            .withWindow(Stacks.window(records, identity))
            .withRangeWalk(
                !SralWaveforms.isWalkCorrected(
                    identity.name(), identity.type(), identity.baseline()));
  }

  private static Table addLooks(Records records, EchoLayout layout, Table columns) {
    int pulses = layout.mode() == EchoLayout.Mode.LRM ? LRM_PULSES : PLRM_PULSES;
    return layout.isPulseLimited()
        ? columns.with(Field.LOOKS, Columns.of(columns.size(), i -> pulses))
        : Stacks.addLooks(records, columns);
  }

  /** From stored values to a mean over the looks. The agency's SAR waveform is their sum. */
  private static double[] multipliers(Optional<double[]> stated, EchoLayout layout, Table columns) {
    return Columns.of(
        columns.size(),
        record -> {
          double looks = layout.isPulseLimited() ? 1 : columns.get(Field.LOOKS, record);
          return looks > 0
              ? stated.map(factors -> factors[record]).orElse(1.0) / looks
              : Double.NaN;
        });
  }
}
