package org.snapaltimetry.core.internal.l2;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.compare.Estimates;
import org.snapaltimetry.core.internal.geometry.Ellipsoids;
import org.snapaltimetry.core.internal.height.AgencyRanges;
import org.snapaltimetry.core.internal.height.RangeSource;
import org.snapaltimetry.core.internal.surface.SurfaceMasks;
import org.snapaltimetry.core.internal.track.Flags;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.core.internal.track.TimeMatch;
import org.snapaltimetry.core.internal.track.TrustedTimes;

/**
 * Takes what a track lacks from another product of the same pass: the geophysical corrections, the
 * sigma0 system bias, manoeuvres, and the agency's estimates to check against.
 */
final class Companion {
  /** In seconds: a little over the spacing of 1 Hz corrections. */
  private static final double WIDEST_STEP = 1.5;

  /** In seconds: how far a value is held beyond the last record that has it. */
  private static final double HOLD = 0.1;

  private static final List<Map.Entry<QualityFlag, String>> MARKS =
      List.of(
          Map.entry(QualityFlag.PLATFORM_STATE, "a manoeuvre or a doubtful orbit or time"),
          Map.entry(QualityFlag.RAIN, "rain"));

  private final Track companion;
  private final boolean sameEchoes;
  private Header header;
  private Table columns;

  private Companion(Track track, Track companion) {
    this.companion = companion;
    header = track.header();
    columns = track.columns();
    sameEchoes = header.layout().isPulseLimited() == companion.header().layout().isPulseLimited();
  }

  /** The track with what the product at {@code path} adds to it. */
  static Track fill(Track track, SideInputs files, String path) {
    boolean pulseLimited = track.header().layout().isPulseLimited();
    try (Track companion = pulseLimited ? files.pulseLimitedProduct(path) : files.product(path)) {
      Mission mission = track.header().instrument().mission();
      if (companion.header().instrument().mission() != mission) {
        throw new AltimetryException(path + ": the corrections are not from " + mission.title());
      }
      Companion filling = new Companion(track, companion);
      filling.takeCorrections(path);
      filling.takeSystemBias();
      filling.takeEstimates();
      String name = companion.header().note(Header.INPUT).orElse(SideFile.at(path).name());
      return filling.withMarks(
          LazyTrack.relabel(
              track, filling.header.withNote("corrections_input", name), filling.columns));
    }
  }

  private void takeCorrections(String path) {
    if (Ellipsoids.isTopex(companion.header())) {
      throw new AltimetryException(path + ": the corrections must refer to WGS84");
    }
    Table source = companion.columns().select(TrustedTimes.of(companion.columns()));
    TimeMatch match =
        new TimeMatch(source.scalars(Field.TIME), columns.scalars(Field.TIME), WIDEST_STEP, HOLD);
    if (!match.overlaps()) {
      throw new AltimetryException(path + ": the corrections do not cover the input's time span");
    }
    if (Field.geophysical().stream().noneMatch(source::hasValues)) {
      throw new AltimetryException(path + ": the product holds no geophysical correction");
    }
    for (Field field : Field.geophysical()) {
      if (!source.hasValues(field) || columns.hasValues(field)) {
        continue;
      }
      if (field == Field.SEA_STATE_BIAS && !sameEchoes) {
        header =
            header.with(
                Concern.SUBSTITUTE,
                "sea_state_bias is left out: correctionsFile has it only for another kind of echo");
      } else {
        columns = columns.with(field, match.interpolate(source.scalars(field)));
      }
    }
    takeSurfaces(source, match);
  }

  /** An L2 has finer masks than its bursts, and ice charts. A user's mask overrules both. */
  private void takeSurfaces(Table source, TimeMatch match) {
    if (source.has(Field.SURFACE_TYPE) && !columns.hasValues(Field.SURFACE_TYPE)) {
      columns = columns.with(Field.SURFACE_TYPE, match.nearest(source.scalars(Field.SURFACE_TYPE)));
    }
    Table classified = source.has(Field.SURFACE_CLASS) ? source : SurfaceMasks.classified(source);
    double[] theirs = match.nearest(classified.scalars(Field.SURFACE_CLASS));
    boolean usersMask = header.note(Field.SURFACE_TYPE.id() + "_grid").isPresent();
    double[] classes = columns.scalars(Field.SURFACE_CLASS).clone();
    for (int i = 0; i < classes.length; i++) {
      SurfaceClass stated = SurfaceClass.withCode(theirs[i]);
      boolean refines = classes[i] == SurfaceClass.OCEAN.code() && stated.isSeaIce();
      boolean tells = source.has(Field.SURFACE_TYPE) && !Double.isNaN(theirs[i]);
      if (refines || (tells && !usersMask)) {
        classes[i] = stated.code();
      }
    }
    columns = columns.with(Field.SURFACE_CLASS, classes);
    header =
        source.has(Field.SURFACE_TYPE) && !usersMask ? header.with(Fact.FINE_MASK, true) : header;
  }

  /** Bursts do not tell of a manoeuvre or of rain, and the pass's L2 does. */
  private Track withMarks(Track track) {
    Table source = companion.columns();
    if (!source.has(Field.QUALITY_FLAG)) {
      return track;
    }
    double[] flags =
        new TimeMatch(source.scalars(Field.TIME), columns.scalars(Field.TIME), WIDEST_STEP, HOLD)
            .nearest(source.scalars(Field.QUALITY_FLAG));
    Track marked = track;
    for (Map.Entry<QualityFlag, String> mark : MARKS) {
      QualityFlag flag = mark.getKey();
      if (Arrays.stream(flags).anyMatch(flag::isSet)) {
        String warning =
            "records are flagged " + flag.id() + " where correctionsFile marks " + mark.getValue();
        marked =
            Flags.set(
                LazyTrack.relabel(
                    marked, marked.header().with(Concern.BAD_RECORDS, warning), marked.columns()),
                flag,
                record -> flag.isSet(flags[record]));
      }
    }
    return marked;
  }

  /** A system bias belongs to one kind of echo, and to the radar budget of its baseline. */
  private void takeSystemBias() {
    boolean sameBudget =
        header.instrument().get(Constant.ANTENNA_GAIN_DB)
            == companion.header().instrument().get(Constant.ANTENNA_GAIN_DB);
    if (sameEchoes && sameBudget && header.fact(Fact.SIGMA0_SYSTEM_BIAS).isEmpty()) {
      companion
          .header()
          .fact(Fact.SIGMA0_SYSTEM_BIAS)
          .ifPresent(bias -> header = header.with(Fact.SIGMA0_SYSTEM_BIAS, bias));
    }
  }

  private void takeEstimates() {
    if (columns.hasValues(Field.PRODUCT_RANGE)) {
      return;
    }
    // The range of an agency's L2 is OCOG's on lakes, and its fit stands beside that.
    boolean beside =
        Provenance.isRetracked(companion.header())
            || (AgencyRanges.areIn(companion.fields())
                && RangeSource.of(companion.header()) == RangeSource.OCEAN);
    Estimates agency = beside ? Estimates.ofAgency(companion.columns()) : Estimates.of(companion);
    columns = columns.with(agency.asAgencyColumns(columns.scalars(Field.TIME)));
    companion
        .header()
        .note(Header.PRODUCT_RETRACKER)
        .ifPresent(name -> header = header.withNote(Header.PRODUCT_RETRACKER, name));
  }
}
