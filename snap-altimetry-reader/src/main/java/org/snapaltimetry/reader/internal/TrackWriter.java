package org.snapaltimetry.reader.internal;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.esa.snap.core.dataio.AbstractProductWriter;
import org.esa.snap.core.dataio.EncodeQualification;
import org.esa.snap.core.dataio.ProductWriterPlugIn;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;

/**
 * Writes a product as our netCDF or CSV. SNAP computes every tile whatever its writer does, so the
 * tiles are collected and the file is written with the last of them: nothing is computed twice, and
 * a run that fails or is cancelled leaves no output.
 */
final class TrackWriter extends AbstractProductWriter {
  private final String extension;
  private ProductTrack source;
  private Path path;
  private BandSpool spool;
  private IOException failure;

  /** A writer that adds the extension to a name that ends in neither .nc nor .csv. */
  TrackWriter(ProductWriterPlugIn plugIn, String extension) {
    super(plugIn);
    this.extension = extension;
  }

  /** Whether the product can be written, and if not or only in part, why. */
  static EncodeQualification qualification(Product product) {
    try {
      return leftOut(product, TrackProducts.named(product, () -> new ProductTrack(product)))
          .map(
              warning -> new EncodeQualification(EncodeQualification.Preservation.PARTIAL, warning))
          .orElse(new EncodeQualification(EncodeQualification.Preservation.FULL, ""));
    } catch (AltimetryException e) {
      return new EncodeQualification(EncodeQualification.Preservation.UNABLE, e.getMessage());
    }
  }

  private static Optional<String> leftOut(Product product, ProductTrack track) {
    Set<Band> used = track.usedWidths().keySet();
    String names =
        Arrays.stream(product.getBands())
            .filter(band -> !used.contains(band) && !Bands.AUXILIARY.contains(band.getName()))
            .map(Band::getName)
            .collect(Collectors.joining(", "));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of("added bands are left out (BEAM-DIMAP keeps them): " + names);
  }

  @Override
  protected synchronized void writeProductNodesImpl() throws IOException {
    deleteOutput();
    String name = getOutput().toString();
    path = Path.of(name.matches("(?is).*\\.(nc|csv)") ? name : name + extension).toAbsolutePath();
    try {
      source = TrackProducts.named(getSourceProduct(), () -> new ProductTrack(getSourceProduct()));
    } catch (AltimetryException e) {
      throw new IOException(e.getMessage(), e);
    }
    spool = new BandSpool(source.usedWidths(), path.getParent());
    finishIfComplete();
  }

  @Override
  public synchronized void writeBandRasterData(
      Band band, int x, int y, int width, int height, ProductData data, ProgressMonitor monitor)
      throws IOException {
    if (spool == null) {
      return;
    }
    try {
      spool.put(band, new Rectangle(x, y, width, height), data);
      finishIfComplete();
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  private void finishIfComplete() throws IOException {
    if (!spool.isComplete()) {
      return;
    }
    try {
      Track track = source.track(spool);
      List<String> warnings = leftOut(getSourceProduct(), source).stream().toList();
      Header header = track.header();
      for (String warning : warnings) {
        header = header.withWarning(warning);
      }
      TrackProducts.logWarnings(getSourceProduct(), warnings);
      Products.write(LazyTrack.relabel(track, header, track.columns()), path, (done, total) -> {});
    } catch (AltimetryException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      deleteOutput();
    }
  }

  /** Throws a failure again, since ProductIO drops those of its writing threads. */
  @Override
  public synchronized void flush() throws IOException {
    if (failure != null) {
      deleteOutput();
      throw failure;
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (spool != null) {
      deleteOutput();
      throw new IOException(path + " was not written: the run failed or was cancelled");
    }
  }

  /** Drops the tiles. The output itself is whole or untouched, and stays. */
  @Override
  public synchronized void deleteOutput() throws IOException {
    BandSpool open = spool;
    spool = null;
    if (open != null) {
      open.close();
    }
  }
}
