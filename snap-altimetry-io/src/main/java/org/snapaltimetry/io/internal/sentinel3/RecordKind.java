package org.snapaltimetry.io.internal.sentinel3;

import java.util.List;
import java.util.Set;
import org.snapaltimetry.core.EchoLayout;

/** The series of records that SRAL's files hold, and how the names of their variables end. */
enum RecordKind {
  BURSTS("_l1a_echo_sar_ku", "SR_1_SRA_A_", EchoLayout.Mode.SAR),
  L1B_SAR("_l1b_echo_sar_ku", "SR_1_SRA___", EchoLayout.Mode.SAR),
  L1B_PLRM("_l1b_echo_plrm", "SR_1_SRA___", EchoLayout.Mode.RDSAR),
  L1B_LRM("_l1b_echo_lrm", "SR_1_SRA___", EchoLayout.Mode.LRM),
  L2_KU("_20_ku", "SR_2", EchoLayout.Mode.SAR),
  L2_PLRM("_20_c", "SR_2", EchoLayout.Mode.RDSAR),
  L2_ONE_HERTZ("_01", "SR_2", EchoLayout.Mode.SAR),
  L2_PLRM_ONE_HERTZ("_01", "SR_2", EchoLayout.Mode.RDSAR);

  /** What PLRM can take from SAR at 1 Hz, where it has none of its own. */
  private static final Set<String> SHARED_WITH_SAR =
      Set.of(
          "iono_cor_gim",
          "iono_cor_alt",
          "iono_cor_alt_filtered",
          "rad_wet_tropo_cor",
          "wet_tropo_applied_to_ssha",
          "atm_cor_sig0",
          "rain_flag",
          "open_sea_ice_flag");

  /** What PLRM shares with the C band. Any other variable of that band is another measurement. */
  private static final Set<String> SHARED_WITH_C_BAND =
      Set.of(
          "time",
          "lat",
          "lon",
          "alt",
          "orb_alt_rate",
          "surf_type",
          "uso_cor",
          "instr_op_mode",
          "loss_track",
          "acq_stat",
          "nav_bul_status",
          "flag_man_pres",
          "flag_man_thrust",
          "oper_instr",
          "mean_sea_surf_sol1",
          "mean_sea_surf_sol2");

  final String suffix;
  final String productType;
  final EchoLayout.Mode mode;

  RecordKind(String suffix, String productType, EchoLayout.Mode mode) {
    this.suffix = suffix;
    this.productType = productType;
    this.mode = mode;
  }

  boolean isL2() {
    return productType.equals("SR_2");
  }

  /** The 1 Hz series of an L2 that has the same kind of echo. */
  RecordKind oneHertz() {
    return mode == EchoLayout.Mode.RDSAR ? L2_PLRM_ONE_HERTZ : L2_ONE_HERTZ;
  }

  String timeName() {
    return "time" + suffix;
  }

  String waveformStem() {
    return isL2() ? "waveform" : "i2q2_meas";
  }

  /** The names under which a quantity may stand, the Ku band's own first. */
  List<String> names(String stem) {
    return switch (this) {
      case L2_KU -> List.of(stem + suffix);
      case L2_PLRM -> List.of(stem + (SHARED_WITH_C_BAND.contains(stem) ? suffix : "_20_plrm_ku"));
      case L2_ONE_HERTZ -> List.of(stem + "_01_ku", stem + suffix);
      case L2_PLRM_ONE_HERTZ ->
          SHARED_WITH_SAR.contains(stem)
              ? List.of(stem + "_01_plrm_ku", stem + "_01_ku")
              : List.of(stem + "_01_plrm_ku", stem + suffix);
      default -> List.of(stem + "_ku" + suffix, stem + suffix);
    };
  }
}
