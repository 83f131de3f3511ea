package org.snapaltimetry.io.internal.sentinel3;

import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** The netCDF files of Sentinel-3's altimeter, SRAL. */
public final class Sentinel3Products {
  private Sentinel3Products() {}

  /** Whether the file is one that {@link #open} reads. */
  public static boolean recognises(NcFile file) {
    return file.has("time_l1a_echo_sar_ku");
  }

  /** The file's track, which closes the file. Any other netCDF file is refused, by name. */
  public static Track open(NcFile file, Series series) {
    if (!recognises(file)) {
      throw file.error("not a supported altimetry product");
    }
    throw file.error("Sentinel-3 products cannot be read yet");
  }
}
