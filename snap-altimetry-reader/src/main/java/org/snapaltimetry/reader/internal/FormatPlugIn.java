package org.snapaltimetry.reader.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.esa.snap.core.dataio.ProductIOPlugIn;
import org.esa.snap.core.util.io.SnapFileFilter;

/** A file format as SNAP lists it. */
public abstract class FormatPlugIn implements ProductIOPlugIn {
  private final String name;
  private final String description;
  private final List<String> extensions;

  protected FormatPlugIn(String name, String description, String... extensions) {
    this.name = name;
    this.description = description;
    this.extensions = List.of(extensions);
  }

  @Override
  public String[] getFormatNames() {
    return new String[] {name};
  }

  @Override
  public String[] getDefaultFileExtensions() {
    return extensions.toArray(String[]::new);
  }

  @Override
  public String getDescription(Locale locale) {
    return description;
  }

  @Override
  public SnapFileFilter getProductFileFilter() {
    return new SnapFileFilter(name, getDefaultFileExtensions(), description);
  }

  static Class<?>[] fileTypes() {
    return new Class<?>[] {File.class, String.class, Path.class};
  }
}
