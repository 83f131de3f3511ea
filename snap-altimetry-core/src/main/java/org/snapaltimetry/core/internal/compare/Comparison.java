package org.snapaltimetry.core.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.l2.SeaLevel;
import org.snapaltimetry.core.internal.track.TimeMatch;

/** Two L2 of one pass, matched in time. A difference is the first less the second. */
public final class Comparison {
  private static final int BINS = 5;

  /**
   * The median difference over a fifth of the pairs, and the median of what they were sorted by.
   */
  public record Bin(double centre, Differences differences) {}

  /** How a difference changes with something else: a robust slope, its standard error, and bins. */
  public record Trend(double slope, double error, List<Bin> bins) {}

  private final Header firstHeader;
  private final Header secondHeader;
  private final Estimates first;
  private final Estimates second;
  private final boolean overWater;
  private final Table places;
  private final Table firstMatched;
  private final Table secondMatched;

  /** Takes the records of the sparser product, over water if they have any there. */
  public Comparison(Track one, Track other) {
    firstHeader = one.header();
    secondHeader = other.header();
    Mission mission = firstHeader.instrument().mission();
    if (secondHeader.instrument().mission() != mission) {
      throw new AltimetryException(
          "one is of "
              + mission.title()
              + " and the other of "
              + secondHeader.instrument().mission().title());
    }
    first = Estimates.of(SeaLevel.finished(one));
    second = Estimates.of(SeaLevel.finished(other));
    Table base = (second.spacing() > 1.5 * first.spacing() ? second : first).table();
    Table a = first.at(base.scalars(Field.TIME));
    Table b = second.at(base.scalars(Field.TIME));
    int[] paired =
        IntStream.range(0, base.size())
            .filter(i -> Estimates.hasAny(a, i) && Estimates.hasAny(b, i))
            .toArray();
    if (paired.length == 0) {
      throw new AltimetryException("they have no good record at the same time");
    }
    int[] wet =
        Arrays.stream(paired)
            .filter(i -> Estimates.isWater(a, i) && Estimates.isWater(b, i))
            .toArray();
    IntPredicate hasHeights =
        i ->
            Stream.of(Field.SSH, Field.SSH_UNCORRECTED)
                .anyMatch(field -> Double.isFinite(a.get(field, i) - b.get(field, i)));
    // A pass over ice is not judged by a few records at sea whose heights are flagged.
    overWater =
        wet.length > 0
            && (Arrays.stream(wet).anyMatch(hasHeights)
                || Arrays.stream(paired).noneMatch(hasHeights));
    places = base.select(overWater ? wet : paired);
    firstMatched = a.select(overWater ? wet : paired);
    secondMatched = b.select(overWater ? wet : paired);
    if (fields().isEmpty()) {
      throw new AltimetryException("they have no estimate in common");
    }
  }

  public Estimates first() {
    return first;
  }

  public Estimates second() {
    return second;
  }

  public boolean isOverWater() {
    return overWater;
  }

  public int pairs() {
    return places.size();
  }

  /** The fields that both have. */
  public List<Field> fields() {
    return Estimates.FIELDS.stream()
        .filter(field -> Arrays.stream(differences(field)).anyMatch(Double::isFinite))
        .toList();
  }

  /** One for each pair; NaN where either lacks the value. */
  public double[] differences(Field field) {
    return IntStream.range(0, pairs())
        .mapToDouble(i -> firstMatched.get(field, i) - secondMatched.get(field, i))
        .toArray();
  }

  /**
   * A quantity at each pair: the mean of both sides, whose noise the difference then shares least.
   */
  public double[] along(Field field) {
    return IntStream.range(0, pairs())
        .mapToDouble(
            i -> {
              double one = firstMatched.get(field, i);
              double other = secondMatched.get(field, i);
              return Double.isNaN(one) ? other : Double.isNaN(other) ? one : (one + other) / 2;
            })
        .toArray();
  }

  /** The standard error of the median of a field's differences; NaN if they are too few. */
  public double biasError(Field field) {
    return Noise.ofMedian(places.scalars(Field.TIME), differences(field));
  }

  /** One side's 20 Hz noise in a field, over the records compared; NaN at lower rates. */
  public double noise(Estimates side, Field field) {
    Table own = side.table();
    double[] times = own.scalars(Field.TIME);
    double[] paired =
        new TimeMatch(
                places.scalars(Field.TIME),
                times,
                0,
                Math.min(1, Math.max(first.spacing(), second.spacing())))
            .nearest(places.scalars(Field.TIME));
    // The range itself moves with the orbit.
    Field steady = field == Field.RANGE ? Field.SSH_UNCORRECTED : field;
    return Noise.at20Hz(
        times,
        IntStream.range(0, times.length)
            .mapToDouble(i -> Double.isNaN(paired[i]) ? Double.NaN : own.get(steady, i))
            .toArray());
  }

  /** The differences in a field against another quantity; empty if too few pairs have both. */
  public Optional<Trend> trend(Field field, Field against) {
    double[] x = along(against);
    double[] y = differences(field);
    int[] order =
        IntStream.range(0, pairs())
            .filter(i -> Double.isFinite(x[i] + y[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    List<Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < BINS; bin++) {
      int[] members =
          Arrays.copyOfRange(order, bin * order.length / BINS, (bin + 1) * order.length / BINS);
      bins.add(
          new Bin(
              Robust.median(Arrays.stream(members).mapToDouble(i -> x[i]).toArray()),
              Differences.of(Arrays.stream(members).mapToDouble(i -> y[i]).toArray())));
    }
    SimpleRegression line = new SimpleRegression();
    bins.forEach(bin -> line.addData(bin.centre, bin.differences.median()));
    if (!bins.get(0).differences.areEnough() || Double.isNaN(line.getSlope())) {
      return Optional.empty();
    }
    double error =
        Math.sqrt(
            bins.stream()
                    .mapToDouble(bin -> Math.pow(bin.differences.error(), 2))
                    .average()
                    .orElseThrow()
                / line.getXSumSquares());
    return Optional.of(new Trend(line.getSlope(), error, List.copyOf(bins)));
  }

  /** A line for each difference that is beyond what the presets explain. */
  public List<String> warnings() {
    Verdict verdict =
        new Verdict(firstHeader, Optional.of(secondHeader), Robust.median(along(Field.SWH)));
    return AgencyCheck.FIELDS.stream()
        .filter(field -> overWater)
        .flatMap(
            field ->
                verdict
                    .on(field, Differences.of(differences(field)))
                    .map(fault -> field.id() + " differs " + fault)
                    .stream())
        .toList();
  }
}
