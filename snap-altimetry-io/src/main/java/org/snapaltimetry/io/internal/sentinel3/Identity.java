package org.snapaltimetry.io.internal.sentinel3;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Finding;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.internal.burst.SralBursts;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/**
 * Which product a file belongs to. Attributes come first, since files get renamed.
 *
 * @param satellite the letter of Sentinel-3A, 3B and so on; empty if unknown
 * @param baseline such as {@code 004} or {@code 005.02}; empty if unknown
 */
record Identity(String name, String type, String satellite, String baseline) {
  private static final Pattern PRODUCT =
      Pattern.compile("S3([A-Z_])_(SR_\\d_\\w{6})_\\d{8}T\\w*_(\\w{3})(?:\\.SEN3)?");
  private static final Pattern MISSION = Pattern.compile("(?i)(?:sentinel|s)[ _-]?3[ _-]?([a-z]?)");
  private static final Pattern OURS =
      Pattern.compile("(?i)(?:sentinel|\\bs)[ _-]?3|sral|^\\W*(?:unknown|n/?a|none)?\\W*$");
  private static final Pattern OTHERS =
      Pattern.compile(
          "(?i)cryosat|siral|^(?:CS|CR2|S6[A-C_]|JA[1-3])_|(?:sentinel|\\bs)[ _-]?6|jason|poseidon|topex"
              + "|envisat|saral|altika|swot|cristal|\\b(?:cs|cr|hy|ers|ra)-?2");
  private static final Pattern BASELINE = Pattern.compile("(?:^|\\.)(\\d{3}\\.\\d\\d)(?:\\.|$)");

  /** The first collection with Sentinel-3B's oscillator correction right. */
  private static final int SOUND_OSCILLATOR = 5;

  static Identity of(NcFile file, RecordKind kind, String packageName) {
    String stated = file.attributes().text("product_name").orElse("");
    Optional<Matcher> product =
        Stream.of(stated, packageName)
            .flatMap(text -> Stream.of(PRODUCT.matcher(Messages.plain(text))).filter(Matcher::find))
            .findFirst();
    String satellite =
        file.attributes()
            .text("mission_name")
            .map(MISSION::matcher)
            .filter(Matcher::matches)
            .map(mission -> mission.group(1).toUpperCase(Locale.ROOT))
            .filter(letter -> !letter.isEmpty())
            .or(() -> product.map(name -> name.group(1)))
            .orElse("");
    String baseline =
        file.attributes()
            .text("processing_baseline")
            .map(BASELINE::matcher)
            .filter(Matcher::find)
            .map(version -> version.group(1))
            .or(() -> product.map(name -> name.group(3)))
            .orElse("");
    return new Identity(
        product.map(Matcher::group).orElse(Messages.plain(stated.isEmpty() ? packageName : stated)),
        product.map(name -> name.group(2)).orElseGet(() -> unnamedType(file, kind)),
        satellite,
        baseline);
  }

  /** A Land thematic product also names its theme in its baseline, as in SM_L2HY.005.06.00. */
  private static String unnamedType(NcFile file, RecordKind kind) {
    return file.attributes()
        .text("processing_baseline")
        .filter(baseline -> kind.isL2() && baseline.matches("SM_L2(HY|SI|LI)\\..*"))
        .map(baseline -> "SR_2_LAN_" + baseline.substring(5, 7))
        .orElse(kind.productType);
  }

  /** Whether the attributes name SRAL's mission, rather than another or none. */
  static boolean isStatedBy(NcFile file) {
    return file.attributes().text("mission_name").filter(MISSION.asMatchPredicate()).isPresent()
        || file.attributes()
            .text("product_name")
            .filter(name -> name.matches("S3._SR_.*"))
            .isPresent();
  }

  /**
   * An attribute that names another mission or altimeter, as {@code name = text}. The agency's two
   * attributes must name ours. Others are free text, so there only a known name counts.
   */
  static Optional<String> foreignAttribute(NcFile file) {
    Stream<String> agencys =
        Stream.of("mission_name", "altimeter_sensor_name").filter(name -> !says(file, name, OURS));
    Stream<String> free =
        Stream.of("mission", "platform", "sensor", "instrument", "product_name", "title")
            .filter(name -> says(file, name, OTHERS) && !says(file, name, OURS));
    return Stream.concat(agencys, free)
        .findFirst()
        .map(name -> name + " = " + Messages.plain(file.attributes().text(name).orElseThrow()));
  }

  private static boolean says(NcFile file, String attribute, Pattern words) {
    return words.matcher(file.attributes().text(attribute).orElse("")).find();
  }

  /** The DeDop processor writes L1B files with the agency's names, but its own conventions. */
  static boolean isByDeDop(NcFile file) {
    return file.attributes().text("software_name").orElse("").equalsIgnoreCase("dedop");
  }

  /** Whether the echoes are in the order of a shifted FFT, one gate behind the agency's own. */
  boolean lags(Records records) {
    boolean fromBursts = records.kind == RecordKind.BURSTS || isByDeDop(records.file);
    boolean renamedEarlySimulation =
        !name.contains(L1aWriter.CENTRE)
            && records.file.attributes().text("title").filter(L1aWriter.TITLE::equals).isPresent()
            && records.file.attributes().text(HeaderText.SOFTWARE_KEY).isEmpty();
    return fromBursts && !SralBursts.isEarlySimulation(name) && !renamedEarlySimulation;
  }

  boolean isKnownSatellite() {
    return satellite.equals("A") || satellite.equals("B");
  }

  Mission mission() {
    return satellite.equals("B") ? Mission.SENTINEL_3B : Mission.SENTINEL_3A;
  }

  /** The baseline collection, such as 5 for {@code 005.02}. */
  OptionalInt collection() {
    return baseline.matches("\\d{3}.*")
        ? OptionalInt.of(Integer.parseInt(baseline.substring(0, 3)))
        : OptionalInt.empty();
  }

  /** A header with the product's notes, and the warnings that reading it gave. */
  Header header(Level level, Instrument instrument, EchoLayout layout, Records records) {
    Header header =
        Header.of(level, instrument, layout)
            .withNote(Header.INPUT, name)
            .withNote(Header.PRODUCT_TYPE, type)
            .withNote(Header.BASELINE, baseline.isEmpty() ? "unknown" : baseline);
    header = records.kind.isL2() ? header.with(Fact.FINE_MASK, true) : header;
    String biasName =
        layout.isPulseLimited()
            ? "system_bias_sig0_lrm_plrm_ku_added"
            : "system_bias_sig0_sar_added";
    OptionalDouble bias = records.file.attributes().number(biasName);
    if (bias.isPresent() && Double.isFinite(bias.getAsDouble())) {
      header = header.with(Fact.SIGMA0_SYSTEM_BIAS, bias.getAsDouble());
    }

    if (!isKnownSatellite()) {
      String title = "Sentinel-3" + (satellite.matches("[A-Z]") ? satellite : "");
      header =
          header
              .with(Fact.SATELLITE, title)
              .with(
                  Concern.UNKNOWN_SATELLITE,
                  (satellite.matches("[A-Z]") ? "unknown satellite " + title : "unknown satellite")
                      + ": the instrument constants are those of Sentinel-3A");
    }
    if (isKnownSatellite() && name.matches("S3[AB]_.*") && !name.startsWith("S3" + satellite)) {
      header =
          header.with(
              Concern.UNSETTLED_POWER,
              "mission_name and the product's name disagree on the satellite: sigma0 uses the"
                  + " constants of "
                  + mission().title());
    }
    if (mission() == Mission.SENTINEL_3B
        && collection().orElse(SOUND_OSCILLATOR) < SOUND_OSCILLATOR) {
      header =
          header.with(
              Concern.OSCILLATOR_ERROR,
              "Sentinel-3B's ranges before baseline 005 have an error in their oscillator (USO) correction, so heights are flagged uncalibrated: use a reprocessed product, or give oscillatorFile");
    }
    for (Finding finding : records.findings()) {
      header = header.with(finding);
    }
    return header;
  }
}
