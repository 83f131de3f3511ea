package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.BurstWindow;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Mission;

/**
 * A header as named texts, the form stored in netCDF attributes and SNAP metadata. Calibration
 * tables are numbers, and the caller stores them.
 */
public final class HeaderText {
  /** The key that marks our own products. */
  public static final String VERSION_KEY = "altimetry_format_version";

  /** Raised, with a migration in {@link #parse}, when stored products change their meaning. */
  public static final int FORMAT_VERSION = 3;

  /** The key of the release that wrote the product. */
  public static final String SOFTWARE_KEY = "software_version";

  public static final String LEVEL_KEY = "processing_level";

  private static final String INSTRUMENT = "instrument_";
  private static final String HISTORY = "history";
  private static final String WARNINGS = "warnings";
  private static final String WARNING_CODES = "warning_codes";
  private static final String PULSE_WEIGHTS = "echo_pulse_weights";
  private static final String RANGE_WINDOW = "echo_range_window";
  private static final String SPECKLE_RATIO = "echo_speckle_ratio";

  /** Lists the notes, so that attributes added by other tools are not taken for ours. */
  private static final String NOTES = "provenance_attributes";

  private HeaderText() {}

  public static Map<String, String> format(Header header) {
    Map<String, String> text = new LinkedHashMap<>();
    EchoLayout layout = header.layout();
    text.put(VERSION_KEY, String.valueOf(FORMAT_VERSION));
    text.put(SOFTWARE_KEY, Software.VERSION);
    text.put(HISTORY, String.join("\n", History.completed(header, Software.title()).history()));
    text.put(LEVEL_KEY, header.level().name());
    text.put("mission", header.instrument().mission().name());
    text.putAll(header.notes());
    if (!header.notes().isEmpty()) {
      text.put(NOTES, String.join(" ", header.notes().keySet()));
    }
    if (!header.warnings().isEmpty()) {
      text.put(WARNINGS, String.join("\n", header.warnings()));
      text.put(
          WARNING_CODES,
          header.findings().stream()
              .map(each -> each.concern().id())
              .collect(Collectors.joining(" ")));
    }
    text.put("echo_mode", layout.mode().name());
    text.put("echo_gates", String.valueOf(layout.gates()));
    text.put("echo_zero_padding", String.valueOf(layout.zeroPadding()));
    text.put("echo_reference_gate", String.valueOf(layout.referenceGate()));
    text.put("echo_window", layout.window().name());
    if (!Arrays.equals(layout.pulseWeights(), layout.window().weights())) {
      text.put(PULSE_WEIGHTS, join(layout.pulseWeights()));
    }
    text.put("echo_zeros_included", String.valueOf(layout.zerosIncluded()));
    text.put("echo_range_walk", String.valueOf(layout.hasRangeWalk()));
    layout
        .focus()
        .ifPresent(
            focus -> {
              text.put(RANGE_WINDOW, focus.rangeWindow().name());
              text.put(SPECKLE_RATIO, String.valueOf(focus.speckleRatio()));
            });
    putTable(text, "echo_antenna", layout.antennaWeights());
    putTable(text, "echo_surface", layout.surfaceWeights());
    for (Instrument.Constant constant : Instrument.Constant.values()) {
      text.put(INSTRUMENT + constant.id(), String.valueOf(header.instrument().get(constant)));
    }
    return text;
  }

  /** The header without its calibration tables. */
  public static Header parse(Map<String, String> text) {
    return parse(text, List.of());
  }

  /** The reverse of {@link #format}, in today's meaning; other entries are ignored. */
  public static Header parse(Map<String, String> stored, List<Calibration> calibrations) {
    Map<String, String> text = SideFile.withoutFolders(stored);
    try {
      int version = version(text);
      if (version < 1 || version > FORMAT_VERSION) {
        throw new AltimetryException(
            "format version " + version + " needs a newer release of SNAP Altimetry");
      }
      Level level = choice(text, LEVEL_KEY, Level.class);
      Header header =
          Header.of(level, instrument(text), withFocus(layout(text), text))
              .withCalibrations(calibrations);
      for (String name : text.getOrDefault(NOTES, "").split(" ", -1)) {
        if (text.containsKey(name)) {
          header = header.withNote(name, text.get(name));
        }
      }
      List<String> warnings = text.getOrDefault(WARNINGS, "").lines().toList();
      String[] codes = text.getOrDefault(WARNING_CODES, "").split(" ", -1);
      for (int i = 0; i < warnings.size(); i++) {
        Concern concern = i < codes.length ? Concern.withId(codes[i]) : Concern.OTHER;
        header = header.with(concern.finding(warnings.get(i).strip()));
      }
      for (String line : text.getOrDefault(HISTORY, "").lines().toList()) {
        header = line.isBlank() ? header : header.withHistory(line.strip());
      }
      header = version == 1 ? Version1.migrate(header) : header;
      header = History.withComputingRelease(header, text.getOrDefault(SOFTWARE_KEY, ""));
      return version <= 2 ? Version2.migrate(header) : header;
    } catch (IllegalArgumentException e) {
      throw new AltimetryException("damaged altimetry attributes: " + e.getMessage(), e);
    }
  }

  /** The format version of a stored header. */
  public static int version(Map<String, String> text) {
    return Integer.parseInt(required(text, VERSION_KEY));
  }

  private static <E extends Enum<E>> E choice(Map<String, String> text, String key, Class<E> type) {
    List<E> known = List.of(type.getEnumConstants());
    String stated = required(text, key);
    return known.stream()
        .filter(each -> each.name().equalsIgnoreCase(stated))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(key + " is none of " + known));
  }

  private static Instrument instrument(Map<String, String> text) {
    Instrument instrument = Instrument.of(choice(text, "mission", Mission.class));
    for (Instrument.Constant constant : Instrument.Constant.values()) {
      String value = text.get(INSTRUMENT + constant.id());
      if (value != null) {
        instrument = instrument.with(constant, Double.parseDouble(value));
      }
    }
    return instrument;
  }

  private static EchoLayout layout(Map<String, String> text) {
    EchoLayout layout =
        EchoLayout.of(
                choice(text, "echo_mode", EchoLayout.Mode.class),
                Integer.parseInt(required(text, "echo_gates")),
                Integer.parseInt(required(text, "echo_zero_padding")),
                Double.parseDouble(required(text, "echo_reference_gate")))
            .withWindow(choice(text, "echo_window", BurstWindow.class))
            .withZerosIncluded(Boolean.parseBoolean(required(text, "echo_zeros_included")))
            .withRangeWalk(
                Boolean.parseBoolean(text.getOrDefault("echo_range_walk", "true").strip()))
            .withWeights(table(text, "echo_antenna"), table(text, "echo_surface"));
    return text.containsKey(PULSE_WEIGHTS)
        ? layout.withPulseWeights(split(required(text, PULSE_WEIGHTS)))
        : layout;
  }

  private static EchoLayout withFocus(EchoLayout layout, Map<String, String> text) {
    return text.containsKey(RANGE_WINDOW)
        ? layout.withFocus(
            new EchoLayout.Focus(
                choice(text, RANGE_WINDOW, BurstWindow.class),
                Double.parseDouble(required(text, SPECKLE_RATIO))))
        : layout;
  }

  private static void putTable(Map<String, String> text, String prefix, AngleTable table) {
    if (!table.equals(AngleTable.UNIFORM)) {
      text.put(prefix + "_angles", join(table.degrees()));
      text.put(prefix + "_weights", join(table.values()));
    }
  }

  private static AngleTable table(Map<String, String> text, String prefix) {
    if (!text.containsKey(prefix + "_angles")) {
      return AngleTable.UNIFORM;
    }
    return AngleTable.of(
        split(required(text, prefix + "_angles")), split(required(text, prefix + "_weights")));
  }

  private static String join(double[] values) {
    return Arrays.stream(values).mapToObj(String::valueOf).collect(Collectors.joining(" "));
  }

  private static double[] split(String text) {
    return Arrays.stream(text.split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  private static String required(Map<String, String> text, String key) {
    String value = text.get(key);
    if (value == null) {
      throw new AltimetryException("the attribute " + key + " is missing");
    }
    return value.strip();
  }
}
