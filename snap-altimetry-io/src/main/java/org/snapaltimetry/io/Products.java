package org.snapaltimetry.io;

import java.nio.file.Path;
import java.util.Optional;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Track;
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
   * @throws AltimetryException naming the file and the cause, if it cannot be read
   */
  public static Track open(Path path, Series series) {
    return NcFile.open(path).handTo(file -> read(file, series));
  }

  /** What kind of product this is, if any. Quick; never throws and unpacks nothing. */
  public static Optional<ProductKind> probe(Path path) {
    try (NcFile file = NcFile.open(path)) {
      return kindOf(file);
    } catch (AltimetryException e) {
      return Optional.empty();
    }
  }

  /**
   * Writes CF netCDF or CSV, as the extension {@code .nc} or {@code .csv} says. The file appears
   * whole or not at all, and never replaces a product that is open.
   */
  public static void write(Track track, Path path, Progress progress) {
    OwnProducts.write(track, path, progress);
  }

  private static Optional<ProductKind> kindOf(NcFile file) {
    if (OwnProducts.recognises(file)) {
      return Optional.of(ProductKind.OWN);
    }
    return Sentinel3Products.recognises(file)
        ? Optional.of(ProductKind.SENTINEL_3)
        : Optional.empty();
  }

  private static Track read(NcFile file, Series series) {
    return OwnProducts.recognises(file)
        ? OwnProducts.open(file, series)
        : Sentinel3Products.open(file, series);
  }
}
