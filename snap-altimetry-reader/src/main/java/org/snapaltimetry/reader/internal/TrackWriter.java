package org.snapaltimetry.reader.internal;

import com.bc.ceres.core.ProgressMonitor;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.esa.snap.core.dataio.AbstractProductWriter;
import org.esa.snap.core.dataio.EncodeQualification;
import org.esa.snap.core.datamodel.Band;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.datamodel.ProductData;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Track;

/**
 * Writes a product in one of our formats. SNAP computes every tile whatever its writer does, so the
 * tiles are collected and the file is written with the last of them: nothing is computed twice, and
 * a run that fails or is cancelled leaves no output.
 */
final class TrackWriter extends AbstractProductWriter {
  private final TrackWriterPlugIn format;
  private ProductTrack source;
  private Path path;
  private BandSpool spool;
  private IOException failure;

  TrackWriter(TrackWriterPlugIn format) {
    super(format);
    this.format = format;
  }

  /** Whether the product can be written, and if not or only in part, why. */
  static EncodeQualification qualification(Product product) {
    try {
      return TrackProducts.named(product, () -> new ProductTrack(product))
          .leftOut()
          .map(
              warning -> new EncodeQualification(EncodeQualification.Preservation.PARTIAL, warning))
          .orElse(new EncodeQualification(EncodeQualification.Preservation.FULL, ""));
    } catch (AltimetryException e) {
      return new EncodeQualification(EncodeQualification.Preservation.UNABLE, e.getMessage());
    }
  }

  @Override
  protected synchronized void writeProductNodesImpl() throws IOException {
    deleteOutput();
    path = format.target(getOutput().toString()).toAbsolutePath();
    try {
      source = TrackProducts.named(getSourceProduct(), () -> new ProductTrack(getSourceProduct()));
    } catch (AltimetryException e) {
      throw new IOException(e.getMessage(), e);
    }
    try {
      format.check(path, TrackProducts.header(getSourceProduct()).level());
    } catch (AltimetryException e) {
      throw refusal(e);
    }
    spool = new BandSpool(source.usedWidths(), Files.isDirectory(path) ? path : path.getParent());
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
    } catch (RuntimeException | Error e) {
      failure = new IOException(Messages.about(path.toString(), "nothing was written: " + e), e);
      throw failure;
    }
  }

  private void finishIfComplete() throws IOException {
    if (!spool.isComplete()) {
      return;
    }
    try {
      Track track = source.track(spool);
      List<String> warnings = new ArrayList<>(format.write(track, path));
      warnings.removeAll(TrackProducts.header(getSourceProduct()).warnings());
      TrackProducts.logWarnings(getSourceProduct(), warnings);
    } catch (AltimetryException e) {
      throw refusal(e);
    } finally {
      deleteOutput();
    }
  }

  private IOException refusal(AltimetryException cause) {
    return new IOException(Messages.causeFirst(cause.getMessage(), path), cause);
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
      throw new IOException(
          Messages.about(
              path.toString(), "the run failed or was cancelled, so nothing was written"));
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
