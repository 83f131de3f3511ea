package org.snapaltimetry.cli.internal;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** One of each kind of product in the test data, with the heights that it is known to have. */
enum KnownProduct {
  SENTINEL_3_STANDARD(
      "sentinel3/l2_standard/S3A_20230502_BC005.02_standard_measurement.nc",
      Field.SSH,
      sum("ssha_20_ku", "mean_sea_surf_sol1_20_ku")),
  SENTINEL_3_G61(
      "sentinel3/l2_g61/standard_measurement.nc",
      Field.SSH,
      sum("ssha_20_ku", "mean_sea_surf_sol1_20_ku")),
  SENTINEL_3_REDUCED(
      "faults/reduced_measurement.nc", Field.SSH, sum("ssha_01_ku", "mean_sea_surf_sol1_01")),
  SENTINEL_3_HYDROLOGY(
      "sentinel3/l2_hydrology/standard_measurement.nc", Field.SSH, KnownProduct::ashore),
  SENTINEL_3_ENHANCED(
      "sentinel3/coastal_l2/enhanced_subset.nc",
      Field.SSH_UNCORRECTED,
      difference("alt_20_ku", "range_ocean_20_ku"),
      "--preset sentinel3"),
  SMAP_L2(
      "sentinel3/smap_flight/l2.nc",
      Field.SSH_UNCORRECTED,
      difference("alt_ffsar", "range_ptr_ffsar")),
  SMAP_L1B(
      "sentinel3/smap_flight/l1b.nc",
      Field.SSH_UNCORRECTED,
      beside("l2.nc", difference("alt_ffsar", "range_ocog_ffsar")),
      "--retracker ocog"),
  SENTINEL_3_L1A("sentinel3/simulated_sea/measurement_l1a.nc", Field.SSH_UNCORRECTED, level(23.4)),
  DEDOP_L1B("sentinel3/simulated_sea/dedop_l1b.nc", Field.SSH_UNCORRECTED, level(23.4)),
  CRYOSAT_FBR(
      "cryosat2/simulated_sea/CS_TEST_SIR1SAR_FR_20150331T034023_20150331T034032_C001.DBL",
      Field.SSH_UNCORRECTED,
      level(-12.7)),
  CRYOSAT_SAR_L2I("faults/sar_l2i.nc", Field.SSH, sum("height_1_20_ku")),
  CRYOSAT_SAR_NRT("faults/reports/nrt_sar_l2.nc", Field.SSH, sum("height_1_20_ku")),
  CRYOSAT_SARIN_L2I("faults/sarin_l2i.nc", Field.SSH, sum("height_1_20_ku")),
  CRYOSAT_LRM_L2I(
      "cryosat2/lrm_with_l2/" + KnownProduct.GREENLAND, Field.SSH, sum("height_3_20_ku")),
  CRYOSAT_GDR("faults/reports/gdr_ice.nc", Field.SSH, sum("height_3_20_ku")),
  CRYOSAT_OCEAN_L2(
      "faults/reports/gop_three_modes.nc",
      Field.SSH_UNCORRECTED,
      difference("alt_20_ku", "range_ocean_20_ku")),
  CRYOSAT_LRM_L1B(
      "cryosat2/lrm_with_l2/CS_LTA__SIR_LRM_1B_20200930T235609_20200930T235758_E001.nc",
      Field.SSH_UNCORRECTED,
      beside(KnownProduct.GREENLAND, difference("alt_20_ku", "range_3_20_ku")),
      "--retracker ocog"),
  CRYOSAT_SAR_L1B(
      "cryosat2/sar_l1b/CS_LTA__SIR_SAR_1B_20141118T092303_20141118T092355_D001.nc",
      Field.SSH,
      KnownProduct::unknown,
      "--preset coastal"),
  CRYOSAT_SAR_DBL(
      "cryosat2/sar_ocean/CS_OFFL_SIR_SAR_1B_20170401T000352_20170401T000544_C001.DBL",
      Field.SSH,
      KnownProduct::unknown),
  CRYOSAT_LRM_DBL(
      "cryosat2/lrm_l1b/CS_LTA__SIR_LRM_1B_20110209T200819_20110209T201224_B001.DBL",
      Field.SSH,
      KnownProduct::unknown,
      "--retracker ocog"),
  OWN_L2("coast/stamford_l2.nc", Field.SSH, sum("ssh"));

  private static final String GREENLAND =
      "CS_LTA__SIR_LRMI2__20200930T235609_20200930T235758_E001.nc";

  /** Gives one height for each record, or one for all, or none if nobody has published any. */
  private interface Truth {
    double[] of(Path product);
  }

  private final String name;
  private final Field field;
  private final Truth truth;
  private final String options;

  KnownProduct(String name, Field field, Truth truth, String... options) {
    this.name = name;
    this.field = field;
    this.truth = truth;
    this.options = String.join(" ", options);
  }

  Path path() {
    return SharedData.file(name);
  }

  /** Which of our heights the truth is. */
  Field field() {
    return field;
  }

  double[] truth() {
    return truth.of(path());
  }

  /** Those of {@code process} that make the truth's kind of height. */
  String options() {
    return this == CRYOSAT_FBR
        ? "--cal-file " + SharedData.file("cryosat2/calibration/cs_users_characterization_C002.nc")
        : options;
  }

  private static Truth sum(String... variables) {
    return product ->
        Stream.of(variables)
            .map(name -> read(product, name))
            .reduce((a, b) -> Columns.of(a.length, i -> a[i] + b[i]))
            .orElseThrow();
  }

  private static Truth difference(String altitude, String range) {
    return product -> {
      double[] altitudes = read(product, altitude);
      double[] ranges = read(product, range);
      return Columns.of(ranges.length, i -> altitudes[i] - ranges[i]);
    };
  }

  private static Truth beside(String sibling, Truth truth) {
    return product -> truth.of(product.resolveSibling(sibling));
  }

  private static Truth level(double metres) {
    return product -> new double[] {metres};
  }

  /** At sea the agency's elevation is OCOG's, which is no sea level. */
  private static double[] ashore(Path product) {
    double[] heights = read(product, "elevation_ocog_20_ku");
    double[] surfaces = read(product, "surf_type_20_ku");
    return Columns.of(heights.length, i -> surfaces[i] == 0 ? Double.NaN : heights[i]);
  }

  private static double[] unknown(Path product) {
    return new double[0];
  }

  static double[] read(Path product, String variable) {
    try (NcFile file = NetcdfInputs.open(product)) {
      return file.variable(variable).doubles();
    }
  }
}
