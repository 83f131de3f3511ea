package org.snapaltimetry.core.internal.surface;

import java.util.Arrays;
import java.util.List;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Plausible;

/** The surface classes that masks and ice charts give, before any echo is looked at. */
public final class SurfaceMasks {
  /** In percent: the ice edge of the passive-microwave charts. */
  private static final double ICE_EDGE = 15;

  /**
   * In seconds. A surface type is sampled once a second, 3.5 km to either side, from a mask whose
   * cells are as large, so sea can lie this far inside its land.
   */
  private static final double SHORE_SECONDS = 1.1;

  /** In metres: half a range window. A shore that is higher over the sea's window is no sea. */
  private static final double SHORE_HEIGHT = 30;

  private SurfaceMasks() {}

  /**
   * The track with surface classes: by its surface types, unless it has them already. Where they
   * came from those types and no longer agree with them, the user has edited the types.
   */
  public static Track classified(Track track) {
    Table columns = track.columns();
    if (!track.fields().contains(Field.SURFACE_CLASS)) {
      return LazyTrack.relabel(track, track.header(), classified(columns));
    }
    double[] edited =
        new double[track.header().fact(Fact.FINE_MASK).orElse(false) ? 0 : track.size()];
    Arrays.setAll(
        edited, i -> isEdited(columns, i) ? columns.get(Field.SURFACE_TYPE, i) : Double.NaN);
    return Arrays.stream(edited).allMatch(Double::isNaN) ? track : masked(track, edited);
  }

  private static boolean isEdited(Table columns, int record) {
    SurfaceClass known = SurfaceClass.of(columns, record);
    SurfaceClass type = SurfaceClass.withCode(columns.get(Field.SURFACE_TYPE, record));
    return known != SurfaceClass.UNKNOWN && type != SurfaceClass.UNKNOWN && type != asType(known);
  }

  /** The columns with the classes of their surface types, which are unknown along a low shore. */
  public static Table classified(Table columns) {
    double[] classes = new double[columns.size()];
    Arrays.setAll(classes, i -> ofType(columns.get(Field.SURFACE_TYPE, i), columns, i).code());
    for (int step : new int[] {1, -1}) {
      int sea = -1;
      for (int i = step > 0 ? 0 : classes.length - 1; i >= 0 && i < classes.length; i += step) {
        if (columns.get(Field.SURFACE_TYPE, i) == SurfaceClass.OCEAN.code()) {
          sea = Plausible.atSeaLevel(columns, i) ? i : sea;
        } else if (sea >= 0 && isShore(columns, i, sea)) {
          classes[i] = SurfaceClass.UNKNOWN.code();
        }
      }
    }
    return columns.with(Field.SURFACE_CLASS, classes);
  }

  private static boolean isShore(Table columns, int record, int sea) {
    return Math.abs(columns.get(Field.TIME, record) - columns.get(Field.TIME, sea)) <= SHORE_SECONDS
        && !(Math.abs(Plausible.height(columns, record) - Plausible.height(columns, sea))
            > SHORE_HEIGHT);
  }

  private static SurfaceClass ofType(double type, Table records, int record) {
    return type == SurfaceClass.OCEAN.code() ? atSea(records, record) : SurfaceClass.withCode(type);
  }

  /** Whether the width of a record's leading edge can be that of waves: on water, and not iced. */
  public static boolean mayHaveWaves(Table records, int record) {
    return SurfaceClass.of(records, record).mayHaveWaves()
        && !(records.get(Field.SEA_ICE_CONCENTRATION, record) > ICE_EDGE);
  }

  /** The class of a record at sea by the ice chart, which is unknown in a gap where ice can be. */
  public static SurfaceClass atSea(Table records, int record) {
    double concentration = records.get(Field.SEA_ICE_CONCENTRATION, record);
    if (Double.isNaN(concentration) && records.has(Field.SEA_ICE_CONCENTRATION)) {
      return FreezingSeas.hold(records, record) ? SurfaceClass.UNKNOWN : SurfaceClass.OCEAN;
    }
    return concentration > ICE_EDGE ? SurfaceClass.SEA_ICE : SurfaceClass.OCEAN;
  }

  /**
   * The track under a user's mask, which overrules the product's.
   *
   * @param types the surface type of each record; NaN outside the mask, and the code of the unknown
   *     class in its gaps
   */
  public static Track masked(Track track, double[] types) {
    Table before = track.columns();
    double[] merged = new double[types.length];
    Arrays.setAll(
        merged,
        i -> types[i] <= SurfaceClass.LAND.code() ? types[i] : before.get(Field.SURFACE_TYPE, i));
    boolean refitted = track.header().level() != Level.L2;
    return new LazyTrack(
        track.header(),
        masked(before, before, types, refitted).with(Field.SURFACE_TYPE, merged),
        track.streamed(),
        masking(track, types, refitted),
        track::close);
  }

  private static LazyTrack.Filler masking(Track track, double[] types, boolean refitted) {
    LazyTrack.Filler source = LazyTrack.readerOf(track);
    return (from, to, room) -> {
      Table read = source.read(from, to, room);
      Table records = track.columns().slice(from, to).with(read);
      return masked(read, records, Arrays.copyOfRange(types, from, to), refitted);
    };
  }

  /** Revises those fields that a part of the records has. */
  private static Table masked(Table part, Table records, double[] types, boolean refitted) {
    Table masked = part;
    if (part.has(Field.SURFACE_CLASS)) {
      double[] classes = new double[types.length];
      Arrays.setAll(classes, i -> maskedClass(types[i], records, i).code());
      masked = masked.with(Field.SURFACE_CLASS, classes);
    }
    // Waveforms that were made as land's say that their surface is frozen.
    for (Field field : List.of(Field.WAVE_MOTION_SOURCE, Field.VERTICAL_VELOCITY_SQUARED)) {
      if (refitted && part.has(field)) {
        double[] values = new double[types.length];
        Arrays.setAll(
            values,
            i ->
                types[i] == 0 && !SurfaceClass.isMarine(records, i)
                    ? Double.NaN
                    : part.get(field, i));
        masked = masked.with(field, values);
      }
    }
    return masked;
  }

  /** A surface type does not tell sea ice from the open sea. */
  private static SurfaceClass asType(SurfaceClass surface) {
    return surface.isSeaIce() ? SurfaceClass.OCEAN : surface;
  }

  private static SurfaceClass maskedClass(double type, Table records, int record) {
    SurfaceClass known = SurfaceClass.of(records, record);
    boolean agrees = type == asType(known).code();
    return Double.isNaN(type) || agrees ? known : ofType(type, records, record);
  }
}
