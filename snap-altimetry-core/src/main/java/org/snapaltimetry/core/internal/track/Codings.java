package org.snapaltimetry.core.internal.track;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.height.Term;

/** The meanings of the fields that hold codes or bits, for netCDF, SNAP and the plots. */
public final class Codings {
  /** The value of {@link Field#INSTRUMENT_MODE} for on-board LRM. */
  public static final int LRM_MODE = 1;

  /** One code or bit. The name is a single word. */
  public record Meaning(String name, int value, String description) {}

  private Codings() {}

  /** The bits of a field; none if it holds no bits. */
  public static List<Meaning> bits(Field field) {
    return switch (field) {
      case QUALITY_FLAG, SSH_FLAG, SWH_FLAG, SIGMA0_FLAG ->
          Arrays.stream(QualityFlag.values())
              .map(flag -> new Meaning(flag.id(), flag.mask(), flag.description()))
              .toList();
      case SSH_TERMS, PRODUCT_TERMS ->
          Term.ALL.stream()
              .map(term -> new Meaning(term.id(), term.mask(), term.field().description()))
              .toList();
      default -> List.of();
    };
  }

  /** The codes of a field; none if it holds no codes. */
  public static List<Meaning> codes(Field field) {
    return switch (field) {
      case SURFACE_TYPE -> from(0, List.of("ocean", "lake_or_enclosed_sea", "ice", "land"));
      case SURFACE_CLASS ->
          from(0, Arrays.stream(SurfaceClass.values()).map(SurfaceClass::id).toList());
      case RANGE_SOURCE ->
          from(0, Arrays.stream(RangeSource.values()).map(RangeSource::id).toList());
      case INSTRUMENT_MODE -> from(LRM_MODE, List.of("lrm", "sar", "sarin"));
      default -> List.of();
    };
  }

  /**
   * Whether a field's values name things, so that they can be neither averaged nor interpolated.
   */
  public static boolean isCoded(Field field) {
    return !bits(field).isEmpty() || !codes(field).isEmpty();
  }

  private static List<Meaning> from(int first, List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Meaning(names.get(i), first + i, names.get(i).replace('_', ' ')))
        .toList();
  }
}
