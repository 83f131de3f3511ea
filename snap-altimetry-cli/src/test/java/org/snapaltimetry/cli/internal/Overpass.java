package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;

/** A station around some records of an L2, and the rows that {@code series} gives for it. */
record Overpass(Path stations, Path table) {
  static Overpass of(Path stations, Path folder) {
    return new Overpass(stations, folder.resolve("levels.csv"));
  }

  /** Circles of a radius in metres, around records. */
  static Overpass around(Table records, IntStream centres, double radius, Path folder) {
    String features =
        centres
            .mapToObj(
                i ->
                    Terminal.format(
                        "{'type':'Feature','properties':{'radius':%s},'geometry':{'type':'Point','coordinates':[%s,%s]}}",
                        radius, records.get(Field.LONGITUDE, i), records.get(Field.LATITUDE, i)))
            .collect(Collectors.joining(","));
    String json = "{'type':'FeatureCollection','features':[" + features + "]}";
    try {
      return of(
          Files.writeString(folder.resolve("stations.geojson"), json.replace('\'', '"')), folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Run series(Object... parts) {
    return Run.of(
        Stream.concat(Stream.of("series", "--stations", stations, "-o", table), Stream.of(parts))
            .toArray());
  }

  /** The rows of the last run, each by column. */
  List<Map<String, String>> rows() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser = CSVParser.parse(table, StandardCharsets.UTF_8, format)) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A column, in the rows of one station. */
  List<String> column(String station, String name) {
    return rows().stream()
        .filter(row -> row.get("station").equals(station))
        .map(row -> row.get(name))
        .toList();
  }

  /** The height of a station's only row. */
  double height(String station) {
    List<String> heights = column(station, "height");
    assertEquals(station + " " + heights, 1, heights.size());
    return Double.parseDouble(heights.get(0));
  }
}
