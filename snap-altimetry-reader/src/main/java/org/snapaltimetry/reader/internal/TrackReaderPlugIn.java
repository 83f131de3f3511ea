package org.snapaltimetry.reader.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.esa.snap.core.dataio.DecodeQualification;
import org.esa.snap.core.dataio.ProductReader;
import org.esa.snap.core.dataio.ProductReaderPlugIn;
import org.snapaltimetry.io.ProductKind;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;

/** A format that we read. It is told by a file's content, never by its name alone. */
public abstract class TrackReaderPlugIn extends FormatPlugIn implements ProductReaderPlugIn {
  protected TrackReaderPlugIn(String name, String description, String... extensions) {
    super(name, description, extensions);
  }

  /** How well this plug-in suits a product of the kind. */
  protected abstract DecodeQualification qualification(ProductKind kind);

  @Override
  public DecodeQualification getDecodeQualification(Object input) {
    if (Arrays.stream(fileTypes()).noneMatch(type -> type.isInstance(input))) {
      return DecodeQualification.UNABLE;
    }
    try {
      return Products.probe(Path.of(input.toString()))
          .map(this::qualification)
          .orElse(DecodeQualification.UNABLE);
    } catch (InvalidPathException e) {
      return DecodeQualification.UNABLE;
    }
  }

  @Override
  public Class<?>[] getInputTypes() {
    return fileTypes();
  }

  @Override
  public ProductReader createReaderInstance() {
    return new TrackReader(this, Series.PRIMARY);
  }
}
