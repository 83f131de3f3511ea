package org.snapaltimetry.io.internal.rads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.orbit.Crossing;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.internal.common.AtomicOutput;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.UtcText;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** Writes a pass file. The same contents give the same bytes. */
final class PassWriter {
  /** The attributes granule_0 and so on, and the variables that point to them. */
  static final String GRANULE = "granule";

  static final String FAST_GRANULE = "granule_20hz";

  /** RADS's name for a term that is measured rather than modelled, which it tries first. */
  static final Map<Quantity, Measured> MEASURED =
      Map.of(
          Quantity.WET, new Measured("wet_tropo_rad", Term.WET_TROPOSPHERE_RADIOMETER),
          Quantity.IONOSPHERE, new Measured("iono_alt_smooth", Term.IONOSPHERE_ALTIMETER));

  private static final String TIME = "time";
  private static final String SLOT = "meas_ind";

  /** RADS reads this attribute into a text of fixed length. */
  private static final int MAX_ORIGINAL = 1500;

  record Measured(String name, Term term) {}

  private final Contents contents;
  private final Satellite satellite;
  private final List<Row> rows;
  private final NcWriter out;
  private final List<Granule> used;
  private final Map<NcWriter.Variable, double[]> pending = new LinkedHashMap<>();

  private PassWriter(Contents contents, List<Row> rows, NcWriter out) {
    this.contents = contents;
    this.rows = rows;
    this.out = out;
    satellite = contents.satellite();
    used = contents.entries().stream().map(Contents.Entry::granule).distinct().toList();
  }

  /** The file appears whole or not at all. */
  static void write(Contents contents, Path path) {
    List<Row> rows = Row.of(contents);
    AtomicOutput.write(
        path,
        file -> {
          try (NcWriter out = new NcWriter(file)) {
            new PassWriter(contents, rows, out).write();
            out.finish();
          }
          Seal.apply(file);
        });
  }

  private void write() throws IOException {
    describe();
    declareSeconds();
    if (used.stream().anyMatch(granule -> !granule.isAveraged())) {
      declareRecords();
    }
    int gates = Waveforms.gates(rows);
    if (gates > 0) {
      out.dimension(Waveforms.GATES, gates);
      Waveforms.write(
          rows, satellite.slots(), gates, Waveforms.declare(out, TIME, SLOT, Waveforms.GATES));
    }
    for (Map.Entry<NcWriter.Variable, double[]> variable : pending.entrySet()) {
      variable.getKey().write(0, variable.getValue());
    }
  }

  private void describe() {
    Pass pass = contents.pass();
    Sample nearest =
        Collections.min(
            rows.stream().map(Row::second).toList(),
            Comparator.comparingDouble(second -> Math.abs(second.get(Quantity.LATITUDE))));
    Crossing crossing =
        Crossing.from(
            pass, nearest.time(), nearest.get(Quantity.LATITUDE), nearest.get(Quantity.LONGITUDE));
    String original = used.stream().map(Granule::name).distinct().collect(Collectors.joining(" "));
    out.attribute(Seal.ATTRIBUTE, Seal.BLANK)
        .attribute("title", "RADS pass file, " + pass.mission().title())
        .attribute("source", Software.title())
        .attribute("history", "Merged by " + Software.title())
        .attribute(
            "comment",
            "Where RADS names a variable after a model, it holds what its attribute source says, which need not be that model")
        .attribute(HeaderText.VERSION_KEY, String.valueOf(HeaderText.FORMAT_VERSION))
        .attribute(HeaderText.SOFTWARE_KEY, Software.VERSION)
        .attribute("ellipsoid", "TOPEX")
        .attribute("ellipsoid_axis", NcType.DOUBLE, Wgs84.TOPEX_SEMI_MAJOR_AXIS)
        .attribute("ellipsoid_flattening", NcType.DOUBLE, Wgs84.TOPEX_FLATTENING)
        .attribute("filename", satellite.fileName(pass))
        .attribute("mission_phase", pass.phase())
        .attribute(Pass.CYCLE_KEY, NcType.INT, pass.cycle())
        .attribute(Pass.NUMBER_KEY, NcType.INT, pass.number())
        .attribute("equator_longitude", NcType.DOUBLE, crossing.longitude())
        .attribute(RadsFiles.MARK, date(crossing.time()))
        .attribute("first_meas_time", date(rows.get(0).second().time()))
        .attribute("last_meas_time", date(rows.get(rows.size() - 1).second().time()))
        .attribute("original", original.substring(0, Math.min(original.length(), MAX_ORIGINAL)));
    List<Granule> granules = contents.granules();
    for (int rank = 0; rank < granules.size(); rank++) {
      out.attribute(GRANULE + "_" + rank, granules.get(rank).text());
    }
  }

  private void declareSeconds() {
    out.dimension(TIME, rows.size());
    List<Sample> seconds = rows.stream().map(Row::second).toList();
    for (Quantity quantity : Quantity.values()) {
      if (!quantity.slowName.isEmpty()) {
        declare(quantity, slowName(quantity), Sample.column(seconds, quantity), TIME);
      }
    }
    declareRanks(GRANULE, rows.stream().mapToDouble(Row::rank).toArray(), TIME);
  }

  private void declareRecords() {
    out.dimension(SLOT, satellite.slots());
    for (Quantity quantity : Quantity.values()) {
      if (!quantity.fastName.isEmpty()) {
        declare(
            quantity, quantity.fastName, slots(entry -> entry.sample().get(quantity)), TIME, SLOT);
      }
    }
    declareRanks(FAST_GRANULE, slots(Contents.Entry::rank), TIME, SLOT);
  }

  private String slowName(Quantity quantity) {
    Measured measured = MEASURED.get(quantity);
    return measured != null
            && used.stream()
                .allMatch(granule -> granule.source(quantity).equals(measured.term.id()))
        ? measured.name
        : quantity.slowName;
  }

  private double[] slots(ToDoubleFunction<Contents.Entry> value) {
    int slots = satellite.slots();
    return Columns.of(
        rows.size() * slots,
        i -> {
          List<Contents.Entry> records = rows.get(i / slots).records();
          return i % slots < records.size()
              ? value.applyAsDouble(records.get(i % slots))
              : Double.NaN;
        });
  }

  /**
   * A variable without a value is left out, and RADS then takes its default or says that it lacks
   * it.
   */
  private void declare(Quantity quantity, String name, double[] values, String... dimensions) {
    if (!Columns.hasValue(values)) {
      return;
    }
    NcWriter.Variable variable =
        quantity
            .storage(satellite)
            .declare(out, name, dimensions)
            .attribute("long_name", quantity.description)
            .attribute("units", quantity.unit);
    String source =
        used.stream()
            .map(granule -> granule.source(quantity))
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(Collectors.joining("; "));
    if (!source.isEmpty()) {
      variable.attribute("source", source);
    }
    if (quantity == Quantity.FLAGS) {
      variable
          .attribute(
              "flag_masks",
              NcType.SHORT,
              Arrays.stream(Flag.values()).mapToDouble(Flag::mask).toArray())
          .attribute(
              "flag_meanings",
              Arrays.stream(Flag.values())
                  .map(flag -> flag.name().toLowerCase(Locale.ROOT))
                  .collect(Collectors.joining(" ")));
    }
    pending.put(variable, values);
  }

  private void declareRanks(String name, double[] ranks, String... dimensions) {
    pending.put(
        Storage.shorts(1)
            .declare(out, name, dimensions)
            .attribute("long_name", "N of the attribute granule_N that describes the input"),
        ranks);
  }

  private static String date(double radsTime) {
    return UtcText.of(radsTime - Sample.EPOCH_SHIFT).replace('T', ' ').replace("Z", "");
  }
}
