package org.snapaltimetry.core.internal.track;

import org.snapaltimetry.core.BurstWindow;

/** How the agency made a Sentinel-3 product's SAR waveforms, where only its name tells. */
public final class SralWaveforms {

  /** The type of the sea-ice product. */
  public static final String SEA_ICE = "SR_2_LAN_SI";

  /** The reference sample of its 256-sample waveforms, as in pysiral. */
  public static final double SEA_ICE_REFERENCE = 88;

  private SralWaveforms() {}

  /**
   * Whether the range walk within a burst was taken out, as in marine products from baseline 005
   * on. The collections that start with a letter, such as G61, are later ones.
   */
  public static boolean isWalkCorrected(String name, String type, String baseline) {
    boolean land = type.contains("_LAN") || name.matches(".*_(LN|PS)\\d_._.._\\w{3}(\\.SEN3)?");
    return !land && baseline.matches("(00[5-9]|0[1-9]\\d|G\\d\\d).*");
  }

  /** Whether the product is the one made for sea ice. */
  public static boolean isForSeaIce(String type) {
    return type.equals(SEA_ICE);
  }

  /** The window of a product that lists none: Hamming for sea ice (OSTST 2023, abstract 3684). */
  public static BurstWindow window(String type) {
    return isForSeaIce(type) ? BurstWindow.HAMMING : BurstWindow.NONE;
  }
}
