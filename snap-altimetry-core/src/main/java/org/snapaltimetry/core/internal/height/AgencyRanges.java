package org.snapaltimetry.core.internal.height;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Estimate;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.RecordFlags;
import org.snapaltimetry.core.options.L2Options;

/** Chooses between an agency's two estimates of a record: its fit of a sea, and its OCOG. */
public final class AgencyRanges {
  /** The flags that judge one estimate, and say nothing of the other. */
  private static final int OF_FIT =
      QualityFlag.maskOf(QualityFlag.FIT_FAILED, QualityFlag.HIGH_MISFIT, QualityFlag.AGENCY_DOUBT);

  private static final List<Field> CHOSEN =
      List.of(Field.RANGE_SOURCE, Field.RANGE, Field.SIGMA0, Field.SWH);

  private final double rangeBias;
  private final double swhBias;
  private final double sigma0Bias;

  /** The estimates take the user's biases that the track records. */
  public AgencyRanges(Header header) {
    rangeBias = Provenance.value(header, L2Options.RANGE_BIAS).orElse(0.0);
    swhBias = Provenance.value(header, L2Options.SWH_BIAS).orElse(0.0);
    sigma0Bias = Provenance.value(header, L2Options.SIGMA0_BIAS).orElse(0.0);
  }

  /** Whether an L2 with these fields has both estimates. */
  public static boolean areIn(Set<Field> fields) {
    return fields.containsAll(
        Set.of(Field.RANGE_SOURCE, Field.RANGE, Field.PRODUCT_RANGE, Field.PRODUCT_OCOG_RANGE));
  }

  /** The agency's estimates that stand beside some waveforms, as an L2 that needs no echo read. */
  public static Track asL2(Track waveforms) {
    Table columns = waveforms.columns();
    Table fitted = columns;
    for (Map.Entry<Field, Field> field :
        Map.of(
                Field.PRODUCT_RANGE, Field.PRODUCT_RANGE,
                Field.RANGE, Field.PRODUCT_RANGE,
                Field.SWH, Field.PRODUCT_SWH,
                Field.SIGMA0, Field.PRODUCT_SIGMA0)
            .entrySet()) {
      double[] values = new double[columns.size()];
      Arrays.setAll(values, i -> columns.get(field.getValue(), i));
      fitted = fitted.with(field.getKey(), values);
    }
    double[] sources = new double[columns.size()];
    Arrays.fill(sources, RangeSource.OCEAN.code());
    Header header = waveforms.header();
    return LazyTrack.of(
        header.processedTo(Level.L2, header.layout()), fitted.with(Field.RANGE_SOURCE, sources));
  }

  /** The fields of those given that a choice can change. */
  public static List<Field> chosen(Set<Field> fields) {
    return areIn(fields) ? CHOSEN.stream().filter(fields::contains).toList() : List.of();
  }

  /** The records with the fit on the open sea, and OCOG off the sea. Among ice either stays. */
  public Table bySurface(Table records) {
    return with(
        records,
        i -> {
          if (SurfaceClass.of(records, i) == SurfaceClass.OCEAN) {
            return RangeSource.OCEAN;
          }
          return SurfaceClass.isMarine(records, i) ? sourceOf(records, i) : RangeSource.OCOG;
        });
  }

  /** The records with the wanted one of the two. Those of another retracker have no choice. */
  public Table with(Table records, IntFunction<RangeSource> wanted) {
    Set<Field> fields = records.fields();
    int[] changed =
        IntStream.range(0, areIn(fields) ? records.size() : 0)
            .filter(i -> sourceOf(records, i).code() <= RangeSource.OCOG.code())
            .filter(i -> sourceOf(records, i) != wanted.apply(i))
            .toArray();
    if (changed.length == 0) {
      return records;
    }
    Table chosen = records;
    for (Field field : chosen(fields)) {
      double[] values = records.scalars(field).clone();
      Arrays.stream(changed).forEach(i -> values[i] = value(field, wanted.apply(i), records, i));
      chosen = chosen.with(field, values);
    }
    RecordFlags flags = new RecordFlags(records);
    for (int i : changed) {
      boolean failed = Double.isNaN(chosen.get(Field.RANGE, i));
      for (Estimate estimate : List.of(Estimate.HEIGHT, Estimate.BACKSCATTER)) {
        // The agency's doubt of sigma0 could not be restored if another mask chose the fit again.
        flags.clear(
            estimate,
            i,
            estimate == Estimate.HEIGHT ? OF_FIT : OF_FIT & ~QualityFlag.AGENCY_DOUBT.mask());
        flags.set(estimate, i, failed ? QualityFlag.FIT_FAILED.mask() : 0);
      }
    }
    return flags.addTo(chosen);
  }

  private static RangeSource sourceOf(Table records, int record) {
    return RangeSource.SEA_ICE.orThatOf(records, record);
  }

  private double value(Field field, RangeSource source, Table records, int record) {
    boolean fit = source == RangeSource.OCEAN;
    return switch (field) {
      case RANGE ->
          records.get(fit ? Field.PRODUCT_RANGE : Field.PRODUCT_OCOG_RANGE, record) + rangeBias;
      case SIGMA0 ->
          sigma0Bias
              + (fit ? records.get(Field.PRODUCT_SIGMA0, record) : ocogSigma0(records, record));
      case SWH ->
          records.get(
              Field.SWH,
              record,
              fit ? records.get(Field.PRODUCT_SWH, record) + swhBias : Double.NaN);
      default -> source.code();
    };
  }

  /** The agency's OCOG sigma0 lacks the attenuation that the sigma0 of its fit holds. */
  public static double ocogSigma0(Table records, int record) {
    return records.get(Field.PRODUCT_OCOG_SIGMA0, record)
        + records.get(Field.ATMOSPHERIC_ATTENUATION, record, 0);
  }
}
