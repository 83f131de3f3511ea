package org.snapaltimetry.core.internal.track;

import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.NothingSelectedException;
import org.snapaltimetry.core.SideInputs;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.geometry.Wgs84;
import org.snapaltimetry.core.internal.station.Stations;
import org.snapaltimetry.core.options.InputOptions;
import org.snapaltimetry.core.options.Region;
import org.snapaltimetry.core.options.Settings;

/** Cuts a track down to a region, stations or a time span. The rest is never read or computed. */
public final class Selection {
  private static final Instant EPOCH = Instant.parse("2000-01-01T00:00:00Z");

  /** In m/s; no low orbit's track is slower. */
  private static final double SLOWEST_GROUND_SPEED = 4000;

  private Selection() {}

  public static Track apply(Track source, Settings settings, SideInputs files) {
    int[] kept = records(source.columns(), settings, files);
    Track track = kept.length == source.size() ? source : of(source, kept);
    for (String warning : stations(settings, files).map(Stations::warnings).orElse(List.of())) {
      track =
          LazyTrack.relabel(
              track, track.header().with(Concern.USERS_WORD, warning), track.columns());
    }
    return track;
  }

  /** The records in the region, at the stations and in the time span; there must be some. */
  public static int[] records(Table columns, Settings settings, SideInputs files) {
    int[] kept = within(columns, settings, files, 0);
    if (kept.length == 0 && columns.size() > 0) {
      throw new NothingSelectedException();
    }
    return kept;
  }

  /**
   * The records within some metres along the track of what is selected, if any. It may give more,
   * but never fewer, so a coarse track tells where a finer one has to be looked at.
   */
  public static int[] within(Table columns, Settings settings, SideInputs files, double metres) {
    Optional<Region> region = settings.find(InputOptions.REGION);
    double slack = metres / SLOWEST_GROUND_SPEED;
    Optional<Instant> start = settings.find(InputOptions.START_TIME);
    Optional<Instant> stop = settings.find(InputOptions.STOP_TIME);

    double[] times = columns.scalars(Field.TIME);
    double[] latitudes = columns.scalars(Field.LATITUDE);
    double[] longitudes = columns.scalars(Field.LONGITUDE);
    return stations(settings, files)
        .map(places -> metres == 0 ? places.records(columns) : places.recordsNear(columns, metres))
        .map(BitSet::stream)
        .orElseGet(() -> IntStream.range(0, columns.size()))
        .filter(
            i ->
                region.isEmpty()
                    || grown(region.get(), latitudes[i], metres)
                        .contains(latitudes[i], longitudes[i]))
        .filter(i -> start.isEmpty() || times[i] + slack >= seconds(start.get()))
        .filter(i -> stop.isEmpty() || times[i] - slack <= seconds(stop.get()))
        .toArray();
  }

  private static Optional<Stations> stations(Settings settings, SideInputs files) {
    return settings.find(InputOptions.STATIONS).map(files::stations);
  }

  private static Region grown(Region box, double latitude, double metres) {
    if (metres == 0) {
      return box;
    }
    double north = Math.toDegrees(metres / Wgs84.meridianRadius(0));
    double east = north / Math.cos(Math.toRadians(Math.min(90, Math.abs(latitude) + north)));
    double width = box.east() - box.west();
    double eastEdge = box.west() + (width < 0 ? width - 360 * Math.floor(width / 360) : width);
    return new Region(box.west() - east, box.south() - north, eastEdge + east, box.north() + north);
  }

  /** One record in each stride. */
  public static Track thinned(Track source, Settings settings) {
    int[] kept = thinned(IntStream.range(0, source.size()).toArray(), settings);
    return kept.length == source.size() ? source : of(source, kept);
  }

  public static int[] thinned(int[] records, Settings settings) {
    return IntStream.iterate(0, i -> i < records.length, i -> i + settings.get(InputOptions.STRIDE))
        .map(i -> records[i])
        .toArray();
  }

  /** The given records of a track, which must be in rising order. */
  public static Track of(Track source, int[] kept) {
    LazyTrack.Filler whole = LazyTrack.readerOf(source);
    LazyTrack.Filler some = (from, to, room) -> read(whole, kept, from, to, room);
    return new LazyTrack(
        source.header(), source.columns().select(kept), source.streamed(), some, source::close);
  }

  private static Table read(
      LazyTrack.Filler source, int[] kept, int from, int to, IntFunction<float[]> room) {
    if (from == to) {
      return source.read(0, 0, room);
    }
    List<Table> runs = new ArrayList<>();
    int first = from;
    for (int i = from + 1; i <= to; i++) {
      if (i == to || kept[i] != kept[i - 1] + 1) {
        runs.add(source.read(kept[first], kept[i - 1] + 1, room));
        first = i;
      }
    }
    return Table.join(runs);
  }

  private static double seconds(Instant instant) {
    return (double) (instant.getEpochSecond() - EPOCH.getEpochSecond()) + instant.getNano() / 1e9;
  }
}
