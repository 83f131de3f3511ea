package org.snapaltimetry.io.internal.own;

import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.io.internal.netcdf.NcType;
import org.snapaltimetry.io.internal.netcdf.NcWriter;

/** The CF grid mapping by which heights name their ellipsoid. */
final class GridMapping {
  static final String NAME = "crs";

  private GridMapping() {}

  static boolean appliesTo(Field field) {
    return Ellipsoids.HEIGHTS.contains(field);
  }

  /** CF wants the four names together or not at all. */
  static NcWriter.Variable declare(NcWriter out, Header header) {
    boolean topex = Ellipsoids.isTopex(header);
    String name = topex ? "TOPEX/Poseidon" : "WGS 84";
    return out.variable(NAME, NcType.INT)
        .attribute("long_name", "Ellipsoid of the heights")
        .attribute("grid_mapping_name", "latitude_longitude")
        .attribute(
            "semi_major_axis",
            NcType.DOUBLE,
            topex ? Wgs84.TOPEX_SEMI_MAJOR_AXIS : Wgs84.SEMI_MAJOR_AXIS)
        .attribute(
            "inverse_flattening",
            NcType.DOUBLE,
            1 / (topex ? Wgs84.TOPEX_FLATTENING : Wgs84.FLATTENING))
        .attribute("longitude_of_prime_meridian", NcType.DOUBLE, 0)
        .attribute("reference_ellipsoid_name", name)
        .attribute("prime_meridian_name", "Greenwich")
        .attribute("horizontal_datum_name", topex ? name : "World Geodetic System 1984")
        .attribute("geographic_crs_name", name);
  }
}
