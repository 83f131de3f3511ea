package org.snapaltimetry.io.internal.sentinel3;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** The netCDF files of Sentinel-3's altimeter, SRAL. */
public final class Sentinel3Products {
  private static final List<RecordKind> PRIMARY =
      List.of(
          RecordKind.BURSTS,
          RecordKind.L1B_SAR,
          RecordKind.L1B_LRM,
          RecordKind.L1B_PLRM,
          RecordKind.L2_KU,
          RecordKind.L2_PLRM,
          RecordKind.L2_ONE_HERTZ,
          RecordKind.L2_PLRM_ONE_HERTZ);

  /** Bursts are among these, since pulse-limited waveforms are made from them. */
  private static final List<RecordKind> PULSE_LIMITED =
      List.of(
          RecordKind.BURSTS,
          RecordKind.L1B_PLRM,
          RecordKind.L1B_LRM,
          RecordKind.L2_PLRM,
          RecordKind.L2_PLRM_ONE_HERTZ);

  private static final Map<String, String> OTHER_INSTRUMENTS =
      Map.of("OL", "OLCI", "SL", "SLSTR", "SY", "Synergy", "MW", "radiometer (MWR)");

  private Sentinel3Products() {}

  /** Whether the file is one that {@link #open} reads. */
  public static boolean recognises(NcFile file) {
    return SmapReader.recognises(file) || PRIMARY.stream().anyMatch(kind -> holds(file, kind));
  }

  /**
   * The file's track, which closes the file. Any other netCDF file is refused, by name.
   *
   * @param packageName stands for the product's name if the attributes have none
   */
  public static Track open(NcFile file, Series series, String packageName) {
    if (!recognises(file)) {
      throw file.error(whatElse(file));
    }
    Optional<String> foreign = Identity.foreignAttribute(file);
    if (foreign.isPresent()) {
      throw file.error(
          "it has Sentinel-3's variables, but its attributes name another mission or instrument ("
              + foreign.get()
              + "), whose conventions differ");
    }
    if (SmapReader.recognises(file)) {
      if (series != Series.PRIMARY) {
        throw file.error("it has no pulse-limited (PLRM) waveforms");
      }
      return SmapReader.read(file, packageName);
    }
    Records records = new Records(file, choose(file, series));
    Identity identity = Identity.of(file, records.kind, packageName);
    if (records.kind == RecordKind.BURSTS) {
      return BurstReader.read(records, identity);
    }
    Optional<NcVariable> waveforms = records.variable(records.kind.waveformStem());
    if (waveforms.isPresent()) {
      return WaveformReader.read(records, identity, waveforms.get());
    }
    if (!records.kind.isL2()) {
      throw file.error(
          "it has no waveforms: " + records.kind.names("i2q2_meas").get(0) + " is missing");
    }
    return EstimateReader.read(records, identity);
  }

  private static RecordKind choose(NcFile file, Series series) {
    List<RecordKind> filled =
        PRIMARY.stream()
            .filter(kind -> holds(file, kind) && file.variable(kind.timeName()).rows() > 0)
            .toList();
    if (filled.isEmpty()) {
      throw file.error("it holds no record");
    }
    boolean anyWaveforms = filled.stream().anyMatch(kind -> has(file, kind, kind.waveformStem()));
    return (series == Series.PRIMARY ? PRIMARY : PULSE_LIMITED)
        .stream()
            .filter(filled::contains)
            .filter(kind -> kind != RecordKind.L2_PLRM_ONE_HERTZ || has(file, kind, "range_ocean"))
            .filter(
                kind ->
                    kind == RecordKind.BURSTS
                        || !anyWaveforms
                        || has(file, kind, kind.waveformStem()))
            .findFirst()
            .orElseThrow(() -> file.error("it has no pulse-limited (PLRM) waveforms"));
  }

  /** CryoSat-2 and other missions use L2's names too, so those alone prove nothing. */
  private static boolean holds(NcFile file, RecordKind kind) {
    if (!file.names().contains(kind.timeName()) || !file.has(kind.timeName())) {
      return false;
    }
    if (!kind.isL2()) {
      return true;
    }
    boolean unnamed =
        Stream.of("mission_name", "mission", "product_name")
            .allMatch(name -> file.attributes().text(name).isEmpty());
    return Identity.isStatedBy(file)
        || (unnamed && has(file, kind, "waveform") && has(file, kind, "tracker_range"));
  }

  private static boolean has(NcFile file, RecordKind kind, String stem) {
    return kind.names(stem).stream().anyMatch(file::has);
  }

  private static String whatElse(NcFile file) {
    if (file.names().stream().anyMatch(name -> name.contains("_l1bs_echo_"))) {
      return "Sentinel-3 L1B-S (stacks) is not supported; use the L1A or the L1B product";
    }
    String product = file.attributes().text("product_name").orElse("");
    String instrument = product.matches("S3._.._.*") ? product.substring(4, 6) : "";
    if (OTHER_INSTRUMENTS.containsKey(instrument)) {
      return "a Sentinel-3 "
          + OTHER_INSTRUMENTS.get(instrument)
          + " product, not one of the altimeter";
    }
    if (instrument.equals("SR")) {
      return "a Sentinel-3 SRAL file with no time variable of an L1A, L1B or L2 measurement";
    }
    String description =
        Stream.of("mission_name", "mission", "platform", "title")
            .flatMap(name -> file.attributes().text(name).stream())
            .filter(text -> !text.isEmpty())
            .limit(2)
            .collect(Collectors.joining(", "));
    return "not a supported Sentinel-3 or CryoSat-2 altimetry product"
        + (description.isEmpty() ? "" : " (" + Messages.plain(description) + ")");
  }
}
