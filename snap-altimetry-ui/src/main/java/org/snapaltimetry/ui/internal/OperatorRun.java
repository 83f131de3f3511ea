package org.snapaltimetry.ui.internal;

import com.bc.ceres.core.ProgressMonitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.esa.snap.core.dataio.ProductIO;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.GPF;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.output.Output;
import org.snapaltimetry.io.internal.output.OutputKind;
import org.snapaltimetry.io.internal.own.OwnProducts;
import org.snapaltimetry.op.internal.StepOperator;
import org.snapaltimetry.reader.internal.CsvWriterPlugIn;
import org.snapaltimetry.reader.internal.OwnReaderPlugIn;
import org.snapaltimetry.reader.internal.TrackProducts;

/** One run of an operator from its dialog. Without a file, the target is computed on demand. */
record OperatorRun(
    Step step,
    Map<String, Object> parameters,
    Product source,
    String name,
    Optional<Output> file,
    boolean opens) {
  private static final int PERCENT = 100;

  /** The product to open, and what to tell the user. */
  record Outcome(Optional<Product> product, String message) {}

  /** The formats that hold the step's result without loss. */
  static String[] formats(Step step) {
    List<String> formats =
        new ArrayList<>(List.of(OwnReaderPlugIn.FORMAT_NAME, ProductIO.DEFAULT_FORMAT_NAME));
    if (step.declaration().role() != Role.CHAIN) {
      formats.add(new CsvWriterPlugIn().getFormatNames()[0]);
    }
    return formats.toArray(String[]::new);
  }

  /** What a target in one of the {@link #formats} is. */
  static OutputKind kind(String format, Level level) {
    if (format.equals(ProductIO.DEFAULT_FORMAT_NAME)) {
      return OutputKind.DIMAP;
    }
    return format.equals(OwnReaderPlugIn.FORMAT_NAME)
        ? OutputKind.netcdf(level)
        : OutputKind.L2_CSV;
  }

  Outcome execute(ProgressMonitor monitor) throws IOException {
    if (file.isEmpty()) {
      Product target = target();
      return new Outcome(
          Optional.of(target),
          "Opened. It is computed as you view or save it; keep its source open.\n"
              + Notice.warnings(TrackProducts.header(target))
              + name);
    }
    Output output = file.get();
    Path path = output.path();
    Header header;
    monitor.beginTask("Processing...", PERCENT);
    try (Track track =
        StepOperator.process(step, source, StepOperator.settings(step, parameters::get))) {
      header = track.header();
      if (output.kind() == OutputKind.DIMAP) {
        output.write(draft -> writeDimap(track, draft, monitor));
      } else {
        Progress progress = progress(monitor);
        OwnProducts.write(PacedReader.around(track, progress), output, progress);
      }
    } catch (RuntimeException e) {
      if (monitor.isCanceled()) {
        return new Outcome(Optional.empty(), "Cancelled. Nothing was written.");
      }
      throw e;
    }
    Optional<Product> written =
        opens ? Optional.ofNullable(ProductIO.readProduct(path.toFile())) : Optional.empty();
    return new Outcome(written, "Written.\n" + Notice.warnings(header) + path.getFileName());
  }

  private Product target() {
    // GPF.createProduct would open a second progress dialog, which locks the desktop.
    Product target =
        GPF.getDefaultInstance()
            .createOperator(step.alias(), parameters, Map.of("sourceProduct", source), null)
            .getTargetProduct();
    target.setName(name);
    return target;
  }

  /**
   * Goes through our netCDF. SNAP's writer, once cancelled, goes on writing tiles and fails the
   * next run, so it gets only the quick copy, which is not cancelled.
   */
  private void writeDimap(Track track, Path draft, ProgressMonitor monitor) {
    Path netcdf = draft.resolveSibling("track.nc");
    Progress progress = progress(monitor);
    Products.write(PacedReader.around(track, progress), netcdf, progress);
    Product copy = TrackProducts.product(Products.open(netcdf), name);
    try {
      GPF.writeProduct(
          copy, draft.toFile(), ProductIO.DEFAULT_FORMAT_NAME, false, ProgressMonitor.NULL);
    } finally {
      copy.dispose();
    }
    stopIfCancelled(monitor);
  }

  private static Progress progress(ProgressMonitor monitor) {
    AtomicInteger shown = new AtomicInteger();
    return (done, total) -> {
      stopIfCancelled(monitor);
      int percent = (int) ((long) PERCENT * done / Math.max(1, total));
      monitor.worked(percent - shown.getAndSet(percent));
    };
  }

  private static void stopIfCancelled(ProgressMonitor monitor) {
    if (monitor.isCanceled()) {
      throw new CancellationException();
    }
  }
}
