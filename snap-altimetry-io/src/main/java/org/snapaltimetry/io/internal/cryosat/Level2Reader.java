package org.snapaltimetry.io.internal.cryosat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.SurfaceFlags;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Reads ESA's own estimates and corrections from a Level 2 netCDF product. */
final class Level2Reader {
  /**
   * What one family of products holds.
   *
   * @param columns with a range, and the flags of the agency's retracker
   * @param confidence each record's {@link Confidence} word
   */
  record Estimates(
      Table columns,
      IntToDoubleFunction confidence,
      EchoLayout.Mode mode,
      Map<String, String> notes,
      List<Finding> findings) {}

  private Level2Reader() {}

  static Track read(NcFile file, ProductId id, Series series) {
    Estimates estimates =
        id.isOcean()
            ? OceanEstimates.read(file, series)
            : new IceEstimates(file, id, series).read();
    if (series == Series.PULSE_LIMITED && estimates.mode() == EchoLayout.Mode.SAR) {
      throw file.error("this " + id.type() + " product has no pulse-limited estimates");
    }
    double[] confidence = Columns.of(estimates.columns().size(), estimates.confidence());
    Table columns = completed(estimates.columns(), confidence);
    for (Field needed : List.of(Field.TIME, Field.LATITUDE, Field.LONGITUDE)) {
      if (!Columns.hasValue(columns.scalars(needed))) {
        throw file.error("it holds no record with a " + needed.id());
      }
    }
    int gates = Instrument.SAMPLES_PER_PULSE;
    EchoLayout layout = EchoLayout.of(estimates.mode(), gates, 1, gates / 2.0);
    Header header =
        SiralHeader.named(Header.of(Level.L2, Instrument.of(Mission.CRYOSAT_2), layout), id);
    for (Map.Entry<String, String> note : estimates.notes().entrySet()) {
      header = header.withNote(note.getKey(), note.getValue());
    }
    for (Finding finding : estimates.findings()) {
      header = header.with(finding);
    }
    header = NcReader.withFileWarnings(Confidence.report(header, confidence), file, id);
    if (id.isOcean()) {
      header = header.with(Fact.SIGMA0_ATMOSPHERE, true);
    }
    return new LazyTrack(
        header,
        SurfaceFlags.addTo(header, columns),
        Map.of(),
        (from, to) -> Table.ofSize(to - from),
        file::close);
  }

  /** The time and the place of a series' records. */
  static Table located(double[] utc, double[] latitudes, double[] longitudes) {
    return Table.ofSize(utc.length)
        .with(Field.TIME, utc)
        .with(Field.LATITUDE, Columns.map(latitudes, SiralColumns::latitude))
        .with(Field.LONGITUDE, Columns.longitudes(longitudes));
  }

  /** Whether the records, of which there are these modes, were all taken in LRM. */
  static boolean isAllLrm(double[] modes) {
    return Arrays.stream(modes).noneMatch(mode -> mode > SiralColumns.LRM_MODE);
  }

  /** The records with their modes, if some are in LRM and some are not. */
  static Table withModes(Table records, double[] modes) {
    boolean mixed =
        !isAllLrm(modes) && Arrays.stream(modes).anyMatch(mode -> mode == SiralColumns.LRM_MODE);
    return mixed ? records.with(Field.INSTRUMENT_MODE, modes) : records;
  }

  private static Table completed(Table read, double[] confidence) {
    Table table = read;
    if (table.has(Field.ALTITUDE)) {
      table =
          table.with(
              Field.SSH_UNCORRECTED,
              Columns.difference(table.scalars(Field.ALTITUDE), table.scalars(Field.RANGE)));
    }
    return table.with(
        Field.QUALITY_FLAG, Columns.of(read.size(), i -> flags(read, i, confidence[i])));
  }

  private static int flags(Table table, int record, double confidence) {
    int flags =
        (int) table.get(Field.QUALITY_FLAG, record, 0) | Confidence.flags(confidence, Level.L2);
    double place = table.get(Field.LATITUDE, record) + table.get(Field.LONGITUDE, record);
    if (Double.isNaN(place)) {
      flags |= QualityFlag.BAD_INPUT.mask();
    }
    if (Double.isNaN(table.get(Field.TIME, record))) {
      flags |= QualityFlag.BAD_TIME.mask();
    }
    if (Double.isNaN(table.get(Field.RANGE, record))) {
      flags |= QualityFlag.FIT_FAILED.mask();
    }
    return flags;
  }
}
