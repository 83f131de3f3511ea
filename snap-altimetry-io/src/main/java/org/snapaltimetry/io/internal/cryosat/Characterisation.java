package org.snapaltimetry.io.internal.cryosat;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.files.Checksums;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** ESA's characterisation file for FBR users, which holds SIRAL's CAL1 and CAL2. */
public final class Characterisation {

  private static final Pattern FILE_NAME =
      Pattern.compile("cs_users_characteri[sz]ation.*\\.nc", Pattern.CASE_INSENSITIVE);

  /** ESA's factors lie between 0.9 and 1.8; one that lost its scale_factor is near a million. */
  private static final double MAX_FACTOR = 10;

  private Characterisation() {}

  public static Calibration read(Path path) {
    try (NcFile file = NetcdfInputs.open(path)) {
      return Calibration.of(
          table(file, "cal1_p2p_amplitude_sar", Instrument.PULSES_PER_BURST, 1 / MAX_FACTOR),
          table(file, "cal1_p2p_phase_sar", Instrument.PULSES_PER_BURST, -MAX_FACTOR),
          table(file, "cal2_lpf_sar", Instrument.SAMPLES_PER_PULSE, 1 / MAX_FACTOR));
    }
  }

  /** The header with the calibration that lies beside the input or in SNAP's auxdata, if any. */
  public static Header addIfFound(Header header, Path input) {
    Optional<Path> found = find(input);
    if (found.isEmpty()) {
      return header;
    }
    String name = Messages.plain(found.get().toFile().getName());
    try {
      return header
          .withCalibrations(List.of(read(found.get())))
          .withNote(Provenance.CALIBRATION, name)
          .withNote(Provenance.CALIBRATION_CHECKSUM, Checksums.whole(found.get()));
    } catch (AltimetryException e) {
      // The user may yet name a sound one.
      return header.with(
          Concern.IDLE_OPTION,
          "a characterisation file was passed over: "
              + e.getMessage().replace(found.get().toString(), name));
    }
  }

  /** The file for an input: in the first folder that has any, the last by name. */
  public static Optional<Path> find(Path given) {
    File input = given.toAbsolutePath().normalize().toFile();
    List<File> folders = new ArrayList<>(List.of(input));
    Optional.ofNullable(input.getParentFile()).ifPresent(folders::add);
    String home = System.getProperty("user.home") + File.separator + ".snap";
    folders.add(new File(System.getProperty("snap.userdir", home), "auxdata/altimetry"));
    for (File folder : folders) {
      File[] files = folder.listFiles((parent, name) -> FILE_NAME.matcher(name).matches());
      if (files != null && files.length > 0) {
        return Arrays.stream(files).max(Comparator.comparing(File::getName)).map(File::toPath);
      }
    }
    return Optional.empty();
  }

  private static double[] table(NcFile file, String name, int length, double lowest) {
    NcVariable variable =
        file.find(name)
            .orElseThrow(
                () -> file.error("not ESA's CryoSat-2 characterisation file: it has no " + name));
    if (!Arrays.equals(variable.shape(), new int[] {length})) {
      throw file.error(name + " must have " + length + " values");
    }
    double[] values = variable.doubles();
    for (double value : values) {
      if (!(value >= lowest && value <= MAX_FACTOR)) {
        throw file.error(name + " holds the impossible value " + value);
      }
    }
    return values;
  }
}
