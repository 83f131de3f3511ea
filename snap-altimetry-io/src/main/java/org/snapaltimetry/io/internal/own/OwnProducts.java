package org.snapaltimetry.io.internal.own;

import java.nio.file.Path;
import java.util.List;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.io.internal.rads.RadsFiles;

/** The files that SNAP Altimetry writes. */
public final class OwnProducts {
  private OwnProducts() {}

  public static boolean recognises(NcFile file) {
    return file.attributes().text(HeaderText.VERSION_KEY).isPresent() && !RadsFiles.isOurs(file);
  }

  /** The file's track, which closes the file. */
  public static Track open(NcFile file, Series series) {
    Track track = TrajectoryReader.read(file);
    if (series == Series.PULSE_LIMITED
        && track.header().level() != Level.L1A
        && !track.header().layout().isPulseLimited()) {
      throw file.error("it has no pulse-limited waveforms");
    }
    return track;
  }

  /** Admits netCDF or, for an L2, CSV, as the extension says. */
  public static Output admit(Door door, Path path, Level level) {
    Output output = door.admit(path, OutputKind.netcdf(level), OutputKind.L2_CSV);
    if (output.kind() == OutputKind.L2_CSV && level != Level.L2) {
      throw new AltimetryException(
          path + ": CSV cannot hold the echoes of an " + level + " product; write .nc instead");
    }
    return output;
  }

  /** Writes in place of nothing but our earlier output of the same format. */
  public static void write(Track track, Path path, Progress progress) {
    write(track, admit(new Door(List.of(), false), path, track.header().level()), progress);
  }

  /** Writes an output that {@link #admit} gave. */
  public static void write(Track track, Output output, Progress progress) {
    if (track.size() == 0) {
      throw new AltimetryException(output.path() + ": there is no record to write");
    }
    if (output.kind() == OutputKind.L2_CSV) {
      output.write(file -> CsvWriter.write(track, file, progress));
    } else {
      output.write(file -> TrajectoryWriter.write(track, file, progress));
    }
  }
}
