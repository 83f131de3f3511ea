package org.snapaltimetry.core.internal.series;

import java.util.Arrays;
import java.util.List;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.options.SeriesOptions.Corrections;

/**
 * The level of one station in one overpass. Lengths are in metres, and a missing value is NaN.
 *
 * @param time in seconds since 2000; like the position, the mean of the records used
 * @param height above WGS84, with the corrections; missing if the records lack them
 * @param uncertainty its standard error, without any error that all its records share
 * @param count the records used
 * @param records the records at the station, good or not
 * @param corrections the station's, never AUTO
 * @param terms those in the height
 * @param surface the commonest of the records used
 * @param quality the bits of {@link LevelFlag}
 * @param distance of the farthest record used from the station, 0 unless none was inside
 * @param sources those of the records used, all of one method
 */
public record WaterLevel(
    String station,
    double time,
    double latitude,
    double longitude,
    double height,
    double uncertainty,
    int count,
    int records,
    Corrections corrections,
    Terms terms,
    SurfaceClass surface,
    int quality,
    double uncorrected,
    double aboveGeoid,
    double anomaly,
    double swh,
    double sigma0,
    double distance,
    List<Source> sources) {
  /** The ellipsoid of every height. */
  public static final String DATUM = "WGS84";

  public Source source() {
    return sources.get(0);
  }

  public Source.Method method() {
    return source().method();
  }

  public List<LevelFlag> flags() {
    return Arrays.stream(LevelFlag.values()).filter(flag -> (quality & flag.mask()) != 0).toList();
  }

  WaterLevel with(LevelFlag flag) {
    return new WaterLevel(
        station,
        time,
        latitude,
        longitude,
        height,
        uncertainty,
        count,
        records,
        corrections,
        terms,
        surface,
        quality | flag.mask(),
        uncorrected,
        aboveGeoid,
        anomaly,
        swh,
        sigma0,
        distance,
        sources);
  }
}
