package org.snapaltimetry.io.internal.sentinel3;

import java.util.Map;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.burst.SralBursts;
import org.snapaltimetry.core.internal.height.SurfaceFlags;
import org.snapaltimetry.core.internal.track.LazyTrack;

/** Reads an L2 product without waveforms: the agency's own estimates, and its corrections. */
final class EstimateReader {
  private EstimateReader() {}

  static Track read(Records records, Identity identity) {
    EchoLayout.Mode mode = EchoMode.of(records);
    Table table =
        Geophysics.add(records, identity, EchoMode.flagOthers(records, mode, Orbit.read(records)));
    AgencyFit fit = new AgencyFit(records);
    table = fit.flag(AgencyHeights.add(records, identity, fit, table));
    EchoLayout layout =
        EchoLayout.of(mode, Instrument.SAMPLES_PER_PULSE, 1, SralBursts.WAVEFORM_REFERENCE_GATE);
    Instrument instrument = new Gains(records, identity, mode, table).instrument();
    Header plain =
        identity.header(Level.L2, instrument, layout, records).with(Fact.SIGMA0_ATMOSPHERE, true);
    Header header =
        fit.windBias(table, layout.isPulseLimited())
            .map(bias -> plain.with(Fact.WIND_BIAS, bias))
            .orElse(plain);
    return new LazyTrack(
        header,
        SurfaceFlags.addTo(header, table),
        Map.of(),
        (from, to) -> Table.ofSize(to - from),
        records.file::close);
  }
}
