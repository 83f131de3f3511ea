package org.snapaltimetry.io.internal.sentinel3;

import java.util.Arrays;
import java.util.Map;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.height.SurfaceFlags;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.netcdf.NcAttributes;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads the fully focused waveforms of CLS's SMAP processor, or its retracking of them. */
final class SmapReader {
  private static final String SUFFIX = "_ffsar";
  private static final String TIME = "time" + SUFFIX;

  /** As for any shifted FFT of the bursts, whatever the files' comments say. */
  private static final int REFERENCE_GATE = 44;

  /** A Delay-Doppler waveform, to which speckle is referred, spans a twentieth of a second. */
  private static final double NOMINAL_RATE_HZ = 20;

  private static final Map<String, Field> COLUMNS =
      Map.of("alt", Field.ALTITUDE, "tracker", Field.TRACKER_RANGE, "velocity", Field.SPEED);

  private final NcFile file;
  private final int size;

  private SmapReader(NcFile file) {
    this.file = file;
    size = file.variable(TIME).rows();
    if (size == 0 || size > Track.MAX_RECORDS) {
      throw file.error("it has " + size + " records; 1 to " + Track.MAX_RECORDS + " are read");
    }
    if (file.attributes().number("range_ext_factor").orElse(1) != 1) {
      throw file.error("SMAP's extended range window is not supported; use range_ext_factor 1");
    }
  }

  static boolean recognises(NcFile file) {
    return file.names().contains(TIME) && Identity.isStatedBy(file);
  }

  static Track read(NcFile file, String packageName) {
    SmapReader reader = new SmapReader(file);
    Identity identity = Identity.of(file, RecordKind.BURSTS, packageName);
    Header header =
        Header.of(Level.L1B, Instrument.of(identity.mission()), reader.layout())
            .withNote(Header.INPUT, identity.name())
            .withNote(Header.PRODUCT_TYPE, "SMAP")
            .withNote(
                Header.BASELINE, identity.baseline().isEmpty() ? "unknown" : identity.baseline());
    return file.has("multilook" + SUFFIX) ? reader.waveforms(header) : reader.estimates(header);
  }

  private EchoLayout layout() {
    NcAttributes stated = file.attributes();
    int padding =
        (int) stated.number("zp").orElseThrow(() -> file.error("the attribute zp is missing"));
    double rate = stated.number("posting_rate").orElse(NOMINAL_RATE_HZ);
    return EchoLayout.of(
            EchoLayout.Mode.SAR,
            Instrument.SAMPLES_PER_PULSE * padding,
            padding,
            REFERENCE_GATE * padding)
        .withWindow(window("hamming_az"))
        .withRangeWalk(false)
        .withFocus(new EchoLayout.Focus(window("hamming_range"), rate / NOMINAL_RATE_HZ));
  }

  /** What SMAP calls Hamming is a Hann window. */
  private BurstWindow window(String attribute) {
    return file.attributes().number(attribute).orElse(0) == 0
        ? BurstWindow.NONE
        : BurstWindow.HANNING;
  }

  private Table columns() {
    Table table =
        Table.ofSize(size)
            .with(Field.LATITUDE, column("lat"))
            .with(Field.LONGITUDE, Columns.longitudes(column("lon")))
            .with(Field.TIME, file.variable(TIME).secondsSince(UtcText.EPOCH));
    for (Map.Entry<String, Field> column : COLUMNS.entrySet()) {
      table = table.with(column.getValue(), column(column.getKey()));
    }
    return table;
  }

  private double[] column(String stem) {
    return shaped(stem, size).doubles();
  }

  private NcVariable shaped(String stem, int... shape) {
    NcVariable variable = file.variable(stem + SUFFIX);
    if (!Arrays.equals(variable.shape(), shape)) {
      throw file.error(
          variable.name() + " has an unsupported shape: " + Arrays.toString(variable.shape()));
    }
    return variable;
  }

  private Track waveforms(Header header) {
    NcVariable power = shaped("multilook", size, header.layout().gates());
    return new LazyTrack(
        header,
        columns(),
        Map.of(Field.WAVEFORM, header.layout().gates()),
        (from, to) -> Table.ofSize(to - from).with(Field.WAVEFORM, power.floatRows(from, to)),
        file::close);
  }

  private Track estimates(Header header) {
    String retracker = file.has("range_ptr" + SUFFIX) ? "ptr" : "ocog";
    Table table = columns();
    double[] ranges = column("range_" + retracker);
    table =
        table
            .with(Field.RANGE, ranges)
            .with(Field.SSH_UNCORRECTED, Columns.difference(table.scalars(Field.ALTITUDE), ranges))
            .with(
                Field.QUALITY_FLAG,
                Columns.map(
                    ranges, range -> Double.isNaN(range) ? QualityFlag.FIT_FAILED.mask() : 0));
    Header l2 =
        header.processedTo(Level.L2, header.layout()).withNote(Header.PRODUCT_RETRACKER, retracker);
    return new LazyTrack(
        l2,
        SurfaceFlags.addTo(l2, SurfaceMasks.classified(table)),
        Map.of(),
        (from, to) -> Table.ofSize(to - from),
        file::close);
  }
}
