package org.snapaltimetry.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.Bounds;
import org.snapaltimetry.core.internal.track.KnownBias;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.TrustedTimes;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.cryosat.Characterisation;
import org.snapaltimetry.io.internal.cryosat.DblReader;
import org.snapaltimetry.io.internal.cryosat.NcReader;
import org.snapaltimetry.io.internal.cryosat.ProductId;
import org.snapaltimetry.io.internal.files.OpenInputs;
import org.snapaltimetry.io.internal.guard.EchoGuard;
import org.snapaltimetry.io.internal.locate.Located;
import org.snapaltimetry.io.internal.locate.Probe;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.own.OwnProducts;
import org.snapaltimetry.io.internal.sentinel3.Sentinel3Products;

/** Opens products as tracks, and writes tracks to files. */
public final class Products {
  private Products() {}

  /** The product's main series. The caller closes the track. */
  public static Track open(Path path) {
    return open(path, Series.PRIMARY);
  }

  /**
   * One series of the product. The caller closes the track.
   *
   * @param path the product's data file, folder, manifest, header or archive
   * @throws AltimetryException naming the file and the cause, if it cannot be read
   */
  public static Track open(Path path, Series series) {
    Located located = Located.of(path);
    try {
      Track track = Bounds.flag(read(located, path, series));
      // Where an open file can lose its name, not even a kill then leaves anything unpacked behind.
      located.close();
      Runnable release = OpenInputs.hold(path);
      Runnable close =
          () -> {
            try (located) {
              release.run();
              track.close();
            }
          };
      return new LazyTrack(
          track.header(), track.columns(), track.streamed(), LazyTrack.readerOf(track), close);
    } catch (RuntimeException e) {
      located.close();
      throw e;
    }
  }

  /** What kind of product this is, if any. Quick; never throws and unpacks nothing. */
  public static Optional<ProductKind> probe(Path path) {
    try {
      return Probe.of(path, Products::kindOfNetcdf);
    } catch (IOException | AltimetryException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }

  /**
   * Writes CF netCDF or CSV, as the extension {@code .nc} or {@code .csv} says. The file appears
   * whole or not at all, and replaces only our earlier output of that format, and never one that is
   * open.
   */
  public static void write(Track track, Path path, Progress progress) {
    OwnProducts.write(track, path, progress);
  }

  private static Optional<ProductKind> kindOfNetcdf(Path path) {
    try (NcFile file = NetcdfInputs.open(path)) {
      if (OwnProducts.recognises(file)) {
        return Optional.of(ProductKind.OWN);
      }
      Optional<ProductId> cryosat = NcReader.identify(file, path.toFile().getName());
      if (cryosat.isPresent()) {
        return cryosat.filter(ProductId::holdsMeasurements).map(id -> ProductKind.CRYOSAT_2);
      }
      return Optional.of(ProductKind.SENTINEL_3).filter(kind -> Sentinel3Products.recognises(file));
    }
  }

  private static Track read(Located located, Path given, Series series) {
    if (located.isEarthExplorer()) {
      return fromCryoSat(DblReader.open(located.dataFile(), given.toString(), series), given);
    }
    return NetcdfInputs.read(
        located.dataFile(),
        given.toString(),
        file -> {
          located.checksum().ifPresent(file::require);
          if (OwnProducts.recognises(file)) {
            return OwnProducts.open(file, series);
          }
          return NcReader.identify(file, located.productName())
              .map(id -> fromCryoSat(NcReader.open(file, id, series), given))
              .orElseGet(
                  () -> fromSentinel3(Sentinel3Products.open(file, series, located.productName())));
        });
  }

  private static Track fromCryoSat(Track track, Path given) {
    Header header = track.header();
    return guarded(
        track, header.level() == Level.L1A ? Characterisation.addIfFound(header, given) : header);
  }

  private static Track fromSentinel3(Track track) {
    return guarded(track, track.header());
  }

  private static Track guarded(Track track, Header header) {
    try {
      Track read = KnownBias.removedFrom(LazyTrack.relabel(track, header, track.columns()));
      // A burst with a bad time is dropped and counted when it is processed.
      return EchoGuard.check(header.level() == Level.L1A ? read : TrustedTimes.flag(read));
    } catch (RuntimeException e) {
      track.close();
      throw e;
    }
  }
}
