package org.snapaltimetry.io.internal.cryosat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.cryosat.ProductId.Kind;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads CryoSat-2's netCDF products: FBR, ice L1b, ocean SAR L1b and Level 2. */
public final class NcReader {
  private static final String BURSTS = "_85_ku";
  private static final String ICE = "_20_ku";
  private static final String OCEAN_SAR = "_20_hr_ku";
  private static final String PSEUDO_LRM = "_plrm_20_ku";
  private static final String WAVEFORM = "pwr_waveform";
  private static final String ECHO_I = "cplx_waveform_ch1_i";
  private static final String ECHO_Q = "cplx_waveform_ch1_q";
  private static final int GATES = Instrument.SAMPLES_PER_PULSE;

  private static final Pattern OWN_MISSION =
      Pattern.compile("cryo|siral|^(cs|cr|c)[-_ ]?2?$", Pattern.CASE_INSENSITIVE);

  /** How the names of Sentinel-3, Sentinel-6, Jason, Envisat and SARAL products begin. */
  private static final Pattern OTHER_PRODUCT = Pattern.compile("(S[36][A-D_]|JA[1-3]|ENV|SRL)_");

  /** The first baseline issued as netCDF. */
  private static final char ASSUMED_BASELINE = 'D';

  /** The ground track covers this many degrees in a sixth of a second. */
  private static final double SAME_PLACE_DEG = 0.01;

  private final NcFile file;
  private final ProductId id;
  private final Kind kind;

  private NcReader(NcFile file, ProductId id) {
    this.file = file;
    this.id = id;
    this.kind = id.kind();
  }

  /**
   * The CryoSat-2 product that the file is, if any: by the name inside it, else by its variables.
   *
   * @param outerName what the file or its packaging is called
   */
  public static Optional<ProductId> identify(NcFile file, String outerName) {
    return file.attributes()
        .text("product_name")
        .flatMap(ProductId::in)
        .or(
            () ->
                typeByVariables(file)
                    .map(
                        type ->
                            ProductId.in(outerName)
                                .orElseGet(
                                    () ->
                                        new ProductId(
                                            Messages.plain(outerName), type, ASSUMED_BASELINE))));
  }

  /** The file's track, which closes the file. */
  public static Track open(NcFile file, ProductId id, Series series) {
    requireOwnMission(file);
    if (id.isLevel2()) {
      return Level2Reader.read(file, id, series);
    }
    NcReader reader = new NcReader(file, id);
    if (series == Series.PULSE_LIMITED && file.has(WAVEFORM + PSEUDO_LRM)) {
      return reader.pseudoLrm();
    }
    id.requireSeries(series);
    return reader.primary();
  }

  /** Another altimeter's data in this layout would get SIRAL's constants, and wrong heights. */
  private static void requireOwnMission(NcFile file) {
    for (String attribute : List.of("mission", "mission_name", "altimeter_sensor_name")) {
      String stated = file.attributes().text(attribute).orElse("");
      if (!stated.isEmpty() && !OWN_MISSION.matcher(stated).find()) {
        throw file.error(
            ("it is laid out as a CryoSat-2 product, but its " + attribute)
                + (" names another mission: " + Messages.plain(stated)));
      }
    }
    String name = file.attributes().text("product_name").orElse("");
    if (OTHER_PRODUCT.matcher(name).lookingAt()) {
      throw file.error(
          "it is laid out as a CryoSat-2 product, but its product_name names another mission: "
              + Messages.plain(name));
    }
  }

  /** The header, with what the file's own attributes give cause to warn of. */
  static Header withFileWarnings(Header plain, NcFile file, ProductId id) {
    Header header =
        SiralHeader.withOrbitSource(plain, file.attributes().text("vector_source").orElse(""));
    header = StatedNode.noted(header, StatedNode.in(file.attributes()));
    return id.isStated()
        ? header
        : header.with(
            Concern.SUBSTITUTE,
            "the file has lost its product_name, and is read as "
                + (id.type() + " of Baseline " + id.baseline()));
  }

  private static Optional<String> typeByVariables(NcFile file) {
    if (file.has("lat_poca" + ICE) && (file.has("range_1" + ICE) || file.has("range_3" + ICE))) {
      return Optional.of("SIR_GDR_2_");
    }
    if (file.has("range_ocean" + ICE) && file.has("flag_instr_op_mode" + ICE)) {
      return Optional.of("SIR_GOP_2_");
    }
    if (file.has(ECHO_I + BURSTS)) {
      return Optional.of("SIR1SAR_FR");
    }
    if (file.has("window_del" + OCEAN_SAR)) {
      return Optional.of("SIR_GOPR1B");
    }
    if (!file.has("window_del" + ICE)) {
      return Optional.empty();
    }
    int samples = file.find(WAVEFORM + ICE).map(NcVariable::rowLength).orElse(GATES);
    return Optional.of(
        samples > 2 * GATES ? "SIR_SIN_1B" : samples > GATES ? "SIR_SAR_1B" : "SIR_LRM_1B");
  }

  private Track primary() {
    String suffix =
        switch (kind) {
          case FBR -> BURSTS;
          case SAR, LRM -> ICE;
          case OCEAN_SAR -> OCEAN_SAR;
        };
    String echoes = (kind == Kind.FBR ? ECHO_I : WAVEFORM) + suffix;
    if (!file.has(echoes)) {
      throw file.error("this " + id.type() + " file has no waveforms: " + echoes + " is missing");
    }
    NcSeries series = new NcSeries(file, suffix);
    NcMeasurements measurements = new NcMeasurements(series, kind);
    if (kind == Kind.OCEAN_SAR) {
      settleTimeScale(measurements.records());
    }
    int samples = kind == Kind.SAR || kind == Kind.OCEAN_SAR ? 2 * GATES : GATES;
    return track(
        SiralHeader.of(id, SiralHeader.layout(kind, samples), measurements.records()),
        kind,
        measurements,
        kind == Kind.FBR ? bursts(series) : waveforms(series, samples));
  }

  private Track pseudoLrm() {
    NcSeries series = new NcSeries(file, PSEUDO_LRM);
    NcMeasurements measurements = new NcMeasurements(series, Kind.LRM);
    NcSeries sar = new NcSeries(file, ICE);
    sar.require("orb_alt_rate");
    measurements.completeFrom(new NcMeasurements(sar, kind).records());
    int padding = series.require(WAVEFORM).rowLength() == 2 * GATES ? 2 : 1;
    int samples = padding * GATES;
    Header header =
        SiralHeader.of(
                id,
                EchoLayout.of(EchoLayout.Mode.RDSAR, samples, padding, samples / 2.0),
                measurements.records())
            .with(
                Concern.UNSETTLED_RANGE,
                "ESA's pseudo-LRM waveforms are taken to lack the Doppler correction, which no real product has confirmed")
            .with(
                Concern.UNSETTLED_POWER,
                "ESA's pseudo-LRM waveforms are taken to be scaled like LRM, which no real product has confirmed");
    return track(header, Kind.LRM, measurements, waveforms(series, samples));
  }

  private Track track(
      Header plain, Kind readAs, NcMeasurements measurements, LazyTrack.Reader echoes) {
    Measurements records = measurements.records();
    Corrections corrections =
        kind == Kind.OCEAN_SAR ? NcCorrections.ocean(file) : NcCorrections.ice(file);
    Table columns =
        SiralColumns.of(id, readAs, records).with(corrections.at(records.column(Quantity.TAI_S)));
    Header header = withFileWarnings(plain, file, id);
    for (Finding finding : measurements.findings()) {
      header = header.with(finding);
    }

    if (!records.has(Quantity.TRANSMIT_POWER_W)) {
      header = header.with(Concern.NO_SIGMA0, "the file has no transmit_pwr, which sigma0 needs");
    }
    return new LazyTrack(header, columns, SiralHeader.streamed(header), echoes, file::close);
  }

  /**
   * The SAR series of an ocean product is documented as TAI while the rest of the file is UTC.
   * Where the rest has positions, they tell whether that is so.
   */
  private void settleTimeScale(Measurements records) {
    for (String suffix : List.of(ICE, "_01")) {
      if (file.has("time" + suffix) && file.has("lat" + suffix)) {
        NcSeries other = new NcSeries(file, suffix);
        double[] stated = records.column(Quantity.TAI_S);
        if (matches(other, stated, records)
            > matches(other, Columns.map(stated, Tai::toUtc), records)) {
          records.put(Quantity.TAI_S, Columns.map(stated, Tai::fromUtc));
        }
        return;
      }
    }
  }

  /** How many records are where the other series is at the given times. */
  private static long matches(NcSeries other, double[] utc, Measurements records) {
    double[] latitudes =
        TimeMatch.ofSeconds(other.times(), utc).interpolate(other.requiredColumn("lat"));
    return IntStream.range(0, records.size())
        .filter(
            i -> Math.abs(latitudes[i] - records.get(Quantity.LATITUDE_DEG, i)) < SAME_PLACE_DEG)
        .count();
  }

  private LazyTrack.Filler bursts(NcSeries series) {
    NcCounts inPhase = burstSamples(series, ECHO_I);
    NcCounts quadrature = burstSamples(series, ECHO_Q);
    return (from, to, room) ->
        Table.ofSize(to - from)
            .with(Field.ECHO_I, inPhase.read(from, to, room))
            .with(Field.ECHO_Q, quadrature.read(from, to, room));
  }

  private NcCounts burstSamples(NcSeries series, String stem) {
    NcVariable variable = series.require(stem);
    int[] expected = {series.size(), Instrument.PULSES_PER_BURST, GATES};
    if (!Arrays.equals(variable.shape(), expected)) {
      throw file.error(variable.name() + " must hold bursts of 64 pulses of 128 samples");
    }
    return NcCounts.ofAmplitude(variable);
  }

  private LazyTrack.Reader waveforms(NcSeries series, int samples) {
    NcCounts counts = NcCounts.ofPower(series.find(WAVEFORM, samples).orElseThrow());
    double[] factors =
        series
            .column("echo_scale_factor")
            .orElseGet(
                () ->
                    series.requiredColumn(
                        kind == Kind.OCEAN_SAR ? "echo_scale" : "echo_scale_factor"));
    double[] exponents = series.requiredColumn("echo_scale_pwr");
    return (from, to) -> {
      float[][] rows = counts.read(from, to, float[]::new);
      for (int row = 0; row < rows.length; row++) {
        Gains.countsToWatts(rows[row], factors[from + row], exponents[from + row]);
      }
      return Table.ofSize(rows.length).with(Field.WAVEFORM, rows);
    };
  }
}
