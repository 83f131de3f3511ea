package org.snapaltimetry.core.internal.series;

import java.nio.ByteBuffer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.options.SeriesOptions.Corrections;

/**
 * One record at a station. Heights are in metres above WGS84, and a missing value is NaN.
 *
 * @param flags those of its height
 * @param atSea whether it has the tides of the sea
 * @param distance from the station in metres, 0 inside it
 * @param uncorrected the height with no geophysical correction
 * @param ocean the height with the ocean's corrections
 * @param inland the height with those of inland water
 * @param noise the standard error of its heights
 */
public record Sample(
    double time,
    double latitude,
    double longitude,
    int flags,
    SurfaceClass surface,
    boolean atSea,
    double distance,
    Height uncorrected,
    Height ocean,
    Height inland,
    double noise,
    double geoid,
    double meanSeaSurface,
    double swh,
    double sigma0) {
  /** The size of a stored sample. */
  public static final int BYTES = 12 * Double.BYTES + 4 * Integer.BYTES + 2;

  /** A height, and the terms that it takes from altitude less range. */
  public record Height(double metres, Terms terms) {
    static final Height NONE = new Height(Double.NaN, Terms.NONE);

    private static Height readFrom(ByteBuffer bytes) {
      return new Height(bytes.getDouble(), new Terms(bytes.getInt()));
    }
  }

  Height height(Corrections corrections) {
    return switch (corrections) {
      case OCEAN -> ocean;
      case INLAND -> inland;
      case AUTO, NONE -> uncorrected;
    };
  }

  public void writeTo(ByteBuffer bytes) {
    bytes.putDouble(time).putDouble(latitude).putDouble(longitude);
    bytes.putInt(flags).put((byte) surface.code()).put((byte) (atSea ? 1 : 0)).putDouble(distance);
    Stream.of(uncorrected, ocean, inland)
        .forEach(height -> bytes.putDouble(height.metres).putInt(height.terms.bits()));
    DoubleStream.of(noise, geoid, meanSeaSurface, swh, sigma0).forEach(bytes::putDouble);
  }

  public static Sample readFrom(ByteBuffer bytes) {
    return new Sample(
        bytes.getDouble(),
        bytes.getDouble(),
        bytes.getDouble(),
        bytes.getInt(),
        SurfaceClass.withCode(bytes.get()),
        bytes.get() != 0,
        bytes.getDouble(),
        Height.readFrom(bytes),
        Height.readFrom(bytes),
        Height.readFrom(bytes),
        bytes.getDouble(),
        bytes.getDouble(),
        bytes.getDouble(),
        bytes.getDouble(),
        bytes.getDouble());
  }
}
