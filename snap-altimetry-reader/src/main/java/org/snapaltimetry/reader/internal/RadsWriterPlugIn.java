package org.snapaltimetry.reader.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.esa.snap.core.dataio.EncodeQualification;
import org.esa.snap.core.datamodel.Product;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.internal.output.Door;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.io.internal.rads.RadsFiles;

/**
 * Writes an L2 as a RADS pass file or, if the output is a folder, merges it into that data root.
 */
public final class RadsWriterPlugIn extends TrackWriterPlugIn {
  public RadsWriterPlugIn() {
    super("Altimetry-RADS", "RADS pass file", ".rads.nc");
  }

  @Override
  public EncodeQualification getEncodeQualification(Product product) {
    if (TrackProducts.isAltimetry(product)) {
      try {
        RadsFiles.numbered(TrackProducts.track(product));
      } catch (AltimetryException e) {
        return new EncodeQualification(EncodeQualification.Preservation.UNABLE, e.getMessage());
      }
    }
    return super.getEncodeQualification(product);
  }

  @Override
  Path target(String name) {
    return Files.isDirectory(Path.of(name)) ? Path.of(name) : super.target(name);
  }

  @Override
  void check(Path target, Level level) {
    if (!Files.isDirectory(target)) {
      new Door(List.of(), false).admit(target, OutputKind.RADS);
    }
  }

  @Override
  List<String> write(Track track, Path target) {
    RadsFiles files = new RadsFiles(track, track.streamed().containsKey(Field.WAVEFORM));
    if (Files.isDirectory(target)) {
      files.mergeInto(target, "", written -> {});
    } else {
      files.writeTo(target);
    }
    return files.warnings();
  }
}
