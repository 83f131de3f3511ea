package org.snapaltimetry.core.internal.track;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;

/** A track put together from its parts. */
public record LazyTrack(
    Header header, Table columns, Map<Field, Integer> streamed, Reader reader, Runnable closer)
    implements Track {

  /** Gives the streamed fields of a range of records. */
  @FunctionalInterface
  public interface Reader {
    Table read(int from, int to);
  }

  /** A reader that can put its vectors into arrays that the caller has to spare. */
  @FunctionalInterface
  public interface Filler extends Reader {
    /** {@code room} gives an array of a length, with any content. */
    Table read(int from, int to, IntFunction<float[]> room);

    @Override
    default Table read(int from, int to) {
      return read(from, to, float[]::new);
    }
  }

  public LazyTrack {
    Map<Field, Integer> ordered = new EnumMap<>(Field.class);
    ordered.putAll(streamed);
    streamed = Collections.unmodifiableMap(ordered);
    columns = columns.without(streamed.keySet());
  }

  /** A track wholly in memory: the table's scalars are its columns and its vectors are streamed. */
  public static Track of(Header header, Table table) {
    Map<Field, Integer> streamed = new EnumMap<>(Field.class);
    for (Field field : table.fields()) {
      if (field.isVector()) {
        streamed.put(field, table.vectors(field)[0].length);
      }
    }
    return new LazyTrack(header, table, streamed, table.only(streamed.keySet())::slice, () -> {});
  }

  /** The source's echoes under another header and other columns. */
  public static Track relabel(Track source, Header header, Table columns) {
    return new LazyTrack(header, columns, source.streamed(), readerOf(source), source::close);
  }

  /**
   * The source with some scalar fields made anew, each record's from that record alone. They are
   * streamed, whatever they were.
   */
  public static Track revised(
      Track source, Header header, Collection<Field> made, UnaryOperator<Table> revision) {
    Map<Field, Integer> fields = new EnumMap<>(Field.class);
    fields.putAll(source.streamed());
    made.forEach(field -> fields.put(field, 1));
    Reader reader = (from, to) -> revision.apply(source.records(from, to)).only(fields.keySet());
    return new LazyTrack(header, source.columns(), fields, reader, source::close);
  }

  /** Reads any track. One that cannot use the room it is offered makes its own. */
  public static Filler readerOf(Track track) {
    if (track instanceof LazyTrack lazy && lazy.reader instanceof Filler filler) {
      return (from, to, room) -> {
        Objects.checkFromToIndex(from, to, lazy.size());
        return filler.read(from, to, room);
      };
    }
    return (from, to, room) -> track.read(from, to);
  }

  @Override
  public Table read(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return reader.read(from, to);
  }

  @Override
  public void close() {
    closer.run();
  }
}
