package org.snapaltimetry.io.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.Software;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.own.OwnProducts;
import org.snapaltimetry.io.internal.rads.RadsFiles;
import org.snapaltimetry.io.internal.station.SeriesCsv;

/** What we write, each kind with the marks by which an earlier output is known again. */
public enum OutputKind {
  NETCDF(".nc", "netCDF product of estimates (L2)"),
  ECHOES(".nc", "netCDF product of echoes"),
  L2_CSV(".csv", "table of records"),
  SERIES(".csv", "table of water levels"),
  REPORT(".csv", "report of a batch"),
  PLOT(".png", "plot"),
  SIMULATED_L1A(".nc", "simulation of an agency's product"),
  SIMULATED_FBR(".DBL", "simulation of an agency's product"),
  RADS(".nc", "RADS pass file"),
  /** SNAP writes it, and users go on to work in it, so it is never taken for ours. */
  DIMAP(".dim", "BEAM-DIMAP product");

  /** The PNG keyword under which a plot names the program. */
  public static final String PLOT_KEYWORD = "Software";

  /** Holds the headings of a table with thousands of columns. */
  private static final int START_BYTES = 1 << 17;

  private static final Pattern FBR_START =
      Pattern.compile("PRODUCT=\"CS_TEST_.*\nPROC_STAGE=T\nSOFTWARE_VER=\"SIM");

  private final String extension;
  private final String title;

  OutputKind(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }

  /** The kind of our netCDF at a level. */
  public static OutputKind netcdf(Level level) {
    return level == Level.L2 ? NETCDF : ECHOES;
  }

  /** Which of our outputs a file is, going by its contents. */
  public static Optional<OutputKind> of(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(START_BYTES);
    }
    String start = new String(bytes, StandardCharsets.ISO_8859_1);
    if (bytes.length >= 4 && NcFile.hasSignature(bytes)) {
      return ofNetcdf(file);
    }
    if (start.startsWith("\u0089PNG")) {
      String mark = "tEXt" + PLOT_KEYWORD + "\0" + Software.NAME;
      return Optional.of(PLOT).filter(kind -> start.contains(mark));
    }
    if (FBR_START.matcher(start).lookingAt()) {
      return Optional.of(SIMULATED_FBR);
    }
    return ofTable(List.of(start.lines().findFirst().orElse("").split(",", -1)));
  }

  private static Optional<OutputKind> ofNetcdf(Path path) {
    try (NcFile file = NetcdfInputs.open(path)) {
      if (RadsFiles.isOurs(file)) {
        return Optional.of(RADS);
      }
      if (OwnProducts.recognises(file)) {
        // NCO signs what it has edited, which is then the user's work.
        boolean l2 =
            file.attributes().text(HeaderText.LEVEL_KEY).orElse("").equals(Level.L2.name());
        return Optional.of(l2 ? NETCDF : ECHOES)
            .filter(kind -> file.attributes().text("NCO").isEmpty());
      }
      return file.attributes()
          .text("title")
          .filter(title -> title.endsWith("written by " + Software.NAME))
          .map(title -> SIMULATED_L1A);
    } catch (AltimetryException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<OutputKind> ofTable(List<String> columns) {
    if (!columns.contains(HeaderText.VERSION_KEY)) {
      return Optional.empty();
    }
    if (columns.contains("status") && columns.contains("good_records")) {
      return Optional.of(REPORT);
    }
    // A table with a column that the user has added is the user's.
    if (columns.contains("station") && columns.contains("height_uncertainty")) {
      return Optional.of(SERIES).filter(kind -> SeriesCsv.headings().containsAll(columns));
    }
    String last = columns.get(columns.size() - 1);
    return Optional.of(L2_CSV)
        .filter(
            kind ->
                List.of(HeaderText.VERSION_KEY, HeaderText.SOFTWARE_KEY, Fact.COMPUTED_BY.name())
                    .contains(last));
  }

  /** The files and folders that an output of this kind takes up, the one that users open last. */
  public List<Path> places(Path output) {
    if (this != DIMAP) {
      return List.of(output);
    }
    String name = output.getFileName().toString();
    return List.of(
        output.resolveSibling(name.substring(0, name.length() - extension.length()) + ".data"),
        output);
  }

  /** Whether a name has this kind's extension, in any case. */
  public boolean isNamedBy(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension.toLowerCase(Locale.ROOT));
  }

  String extension() {
    return extension;
  }

  String title() {
    return title;
  }
}
