package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Decibels;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;

/** From a retracker's amplitude to the backscatter coefficient. It replaces any earlier one. */
public final class Sigma0 {
  private Sigma0() {}

  public static Track process(Track source, Settings settings) {
    Set<Field> present = source.fields();
    if (!present.contains(Field.AMPLITUDE)) {
      return shifted(source, settings);
    }
    RadarBudget budget = new RadarBudget(source.header());
    L2Options.Sigma0Method method = settings.get(L2Options.SIGMA0_METHOD);
    budget.check(method, present);
    double bias = bias(source.header(), settings);
    boolean atmosphere =
        settings.get(L2Options.ATMOSPHERIC_CORRECTION)
            && source.columns().has(Field.ATMOSPHERIC_ATTENUATION);
    Header header =
        budget
            .compared(source.columns())
            .without(Concern.LOST_RCS)
            .with(Fact.SIGMA0_ATMOSPHERE, atmosphere);
    // Only when sigma0 is first made, so that making it anew widens nothing twice.
    double doubt =
        Provenance.steps(header).contains(Step.SIGMA0) ? 0 : RadarBudget.disagreement(header);
    Optional<CrossSection> section =
        settings.get(L2Options.RADAR_CROSS_SECTION)
            ? Optional.of(new CrossSection(source))
            : Optional.empty();
    int reach = section.map(CrossSection::neighbours).orElse(0);

    Map<Field, Integer> own = Results.scalarFields(Field.SIGMA0, Field.SIGMA0_SCALE_FACTOR);
    section.ifPresent(unused -> own.put(Field.RCS, 1));
    if (doubt > 0) {
      own.put(Field.SIGMA0_UNCERTAINTY, 1);
    }
    Map<Field, Integer> fields = new EnumMap<>(Field.class);
    fields.putAll(source.streamed());
    fields.remove(Field.RCS);
    fields.putAll(own);
    LazyTrack.Reader reader =
        (from, to) -> {
          int first = Math.max(0, from - reach);
          Table around = source.records(first, Math.min(source.size(), to + reach));
          Table records = around.slice(from - first, to - first);
          Results out = new Results(own, to - from);
          for (int i = 0; i < to - from; i++) {
            double factor = budget.scaleFactor(method, records, i);
            double added = bias + (atmosphere ? records.get(Field.ATMOSPHERIC_ATTENUATION, i) : 0);
            out.set(Field.SIGMA0_SCALE_FACTOR, i, factor);
            out.set(Field.SIGMA0, i, Decibels.of(records.get(Field.AMPLITUDE, i)) + factor + added);
            out.set(
                Field.SIGMA0_UNCERTAINTY,
                i,
                Math.hypot(records.get(Field.SIGMA0_UNCERTAINTY, i, 0), doubt));
            if (section.isPresent()) {
              double peak = Decibels.of(section.get().power(around, from - first + i));
              out.set(Field.RCS, i, peak + budget.crossSectionFactor(method, records, i) + added);
            }
          }
          return records.only(fields.keySet()).with(out.toTable());
        };

    Table columns = source.columns().without(EnumSet.of(Field.RCS));
    return new LazyTrack(
        withGaps(header, source, method, atmosphere), columns, fields, reader, source::close);
  }

  /** The header, with the reason for any sigma0 that is missing. */
  private static Header withGaps(
      Header plain, Track source, L2Options.Sigma0Method method, boolean atmosphere) {
    Header header = plain;
    if (!source.fields().contains(Field.POWER_SCALE) && method != L2Options.Sigma0Method.PRODUCT) {
      header =
          header.with(
              Concern.NO_SIGMA0,
              "sigma0 is missing because the input lacks the instrument's gains");
    }

    long unknown =
        atmosphere
            ? Arrays.stream(source.columns().scalars(Field.ATMOSPHERIC_ATTENUATION))
                .filter(Double::isNaN)
                .count()
            : 0;
    if (unknown > 0) {
      header =
          header.with(
              Concern.NO_SIGMA0,
              "records that lack atmospheric_attenuation, and have no sigma0 while atmosphericCorrection is on: "
                  + unknown);
    }
    return header;
  }

  /** A sigma0 without its amplitude, such as an agency's, can only take another bias. */
  private static Track shifted(Track source, Settings settings) {
    Settings before = Provenance.settings(source.header(), Step.SIGMA0);
    for (Option<?> option : Step.SIGMA0.options()) {
      boolean changed = !settings.text(option).equals(before.text(option));
      if (changed && !option.equals(L2Options.SIGMA0_BIAS)) {
        throw new AltimetryException(
            option
                + " needs the amplitude from one of our retrackers; this sigma0 takes only sigma0Bias");
      }
    }
    if (!source.fields().contains(Field.SIGMA0)) {
      throw new AltimetryException("the product has neither sigma0 nor an amplitude");
    }
    double rise = Offsets.change(source, settings, L2Options.SIGMA0_BIAS);
    return LazyTrack.revised(
        source,
        source.header(),
        List.of(Field.SIGMA0),
        records ->
            records.with(
                Field.SIGMA0,
                Arrays.stream(records.scalars(Field.SIGMA0)).map(s -> s + rise).toArray()));
  }

  /**
   * The decibels that an L2's sigma0 lies above the amplitude of a record's waveform, whether or
   * not that was fitted, and whoever fitted it.
   */
  public static double overAmplitude(Header header, Table records, int record) {
    double fitted =
        records.get(Field.SIGMA0, record) - Decibels.of(records.get(Field.AMPLITUDE, record));
    if (Double.isFinite(fitted)) {
      return fitted;
    }
    double factor =
        records.get(
            Field.SIGMA0_SCALE_FACTOR, record, records.get(Field.PRODUCT_SCALE_FACTOR, record));
    if (Double.isNaN(factor)) {
      factor =
          new RadarBudget(header)
              .scaleFactor(L2Options.Sigma0Method.RADAR_EQUATION, records, record);
    }
    boolean atmosphere = header.fact(Fact.SIGMA0_ATMOSPHERE).orElse(false);
    return factor
        + bias(header, Provenance.settings(header, Step.SIGMA0))
        + (atmosphere ? records.get(Field.ATMOSPHERIC_ATTENUATION, record, 0) : 0);
  }

  private static double bias(Header header, Settings settings) {
    double bias = settings.get(L2Options.SIGMA0_BIAS);
    if (!settings.get(L2Options.SYSTEM_BIAS)) {
      return bias;
    }
    if (settings.get(L2Options.SIGMA0_METHOD) == L2Options.Sigma0Method.BASELINE_006_2
        && SralLink.riseTo0062(header.instrument()) > 0) {
      throw new AltimetryException(
          "systemBias: the input's is for the older constants, not for those of baseline 006.2; give sigma0Bias");
    }
    return bias
        + header
            .fact(Fact.SIGMA0_SYSTEM_BIAS)
            .orElseThrow(
                () ->
                    new AltimetryException(
                        "systemBias: the input states none; give the pass's L2 of the same baseline as correctionsFile, or give sigma0Bias"));
  }
}
