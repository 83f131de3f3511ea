package org.snapaltimetry.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.Calibration;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.SeaLevelOptions;
import org.snapaltimetry.io.internal.cryosat.Characterisation;
import org.snapaltimetry.io.internal.files.Checksums;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.grid.Grids;
import org.snapaltimetry.io.internal.locate.Located;
import org.snapaltimetry.io.internal.side.InstrumentFile;
import org.snapaltimetry.io.internal.side.PulseWeightsFile;
import org.snapaltimetry.io.internal.side.TableFile;
import org.snapaltimetry.io.internal.side.TimeTableFile;
import org.snapaltimetry.io.internal.station.StationFile;

/** Reads from disk the files that options name. Every error names the file and the cause. */
public final class SideFiles implements SideInputs {
  /** Grids and products, of which a run reads only a small part. */
  private static final Set<Option<?>> MAY_BE_LARGE =
      Set.of(
          SeaLevelOptions.MEAN_SEA_SURFACE_FILE,
          SeaLevelOptions.GEOID_FILE,
          SeaLevelOptions.LAND_MASK_FILE,
          L2Options.CORRECTIONS_FILE);

  @FunctionalInterface
  private interface SideReader<T> {
    T read(Path file) throws IOException;
  }

  @Override
  public SideFile identify(Option<?> option, String path) {
    try {
      Path file = pathOf(path);
      if (option.equals(L2Options.CORRECTIONS_FILE) && !Located.isArchive(file)) {
        try (Located product = Located.of(file)) {
          return sampled(product.dataFile());
        }
      }
      return MAY_BE_LARGE.contains(option)
          ? sampled(file)
          : new SideFile(SideFile.at(path).name(), Checksums.whole(file));
    } catch (AltimetryException reportedIfItIsRead) {
      return SideFile.at(path);
    }
  }

  private static SideFile sampled(Path file) {
    return new SideFile(SideFile.at(file.toString()).name(), Checksums.sampled(file));
  }

  @Override
  public AngleTable table(String path) {
    return read(path, TableFile::angles);
  }

  @Override
  public Map<Double, Double> widths(String path) {
    return read(path, TableFile::widths);
  }

  @Override
  public Map<String, double[]> timeTable(String path, List<String> wanted) {
    return read(path, file -> TimeTableFile.read(file, wanted));
  }

  @Override
  public Track withGrid(Track track, Field field, String path) {
    return read(path, file -> Grids.addTo(track, field, file));
  }

  @Override
  public Stations stations(String path) {
    return read(path, StationFile::read);
  }

  @Override
  public double[] pulseWeights(String path) {
    return read(path, PulseWeightsFile::read);
  }

  @Override
  public Instrument instrument(String path, Instrument nominal) {
    return read(path, file -> InstrumentFile.read(file, nominal));
  }

  @Override
  public Calibration calibration(String path) {
    return Characterisation.read(pathOf(path));
  }

  @Override
  public Track product(String path) {
    return Products.open(pathOf(path));
  }

  @Override
  public Track pulseLimitedProduct(String path) {
    try {
      return Products.open(pathOf(path), Series.PULSE_LIMITED);
    } catch (AltimetryException noSuchSeries) {
      return product(path);
    }
  }

  private static <T> T read(String path, SideReader<T> reader) {
    Path file = pathOf(path);
    if (!Files.isRegularFile(file)) {
      throw new AltimetryException(
          path + (Files.exists(file) ? ": not an ordinary file" : ": no such file"));
    }
    try {
      return reader.read(file);
    } catch (AltimetryException e) {
      throw new AltimetryException(path + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new AltimetryException(path + ": " + Messages.reason(e), e);
    }
  }

  private static Path pathOf(String path) {
    try {
      return Path.of(path);
    } catch (InvalidPathException e) {
      throw new AltimetryException(Messages.plain(path) + ": not a valid file name", e);
    }
  }
}
