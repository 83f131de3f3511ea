package org.snapaltimetry.io.internal.rads;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.track.Edition;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.internal.track.SideFile;
import org.snapaltimetry.io.internal.files.Checksums;

/** What one input brought to one pass: where it came from, and the times that it covers. */
final class Granule {
  /** The granule that wins where two overlap comes first. */
  static final Comparator<Granule> PRECEDENCE =
      Comparator.comparing((Granule granule) -> !granule.facts.containsKey(Granule.HAS_SLA))
          .thenComparing(granule -> granule.edition)
          .thenComparing(granule -> granule.fact(HeaderText.VERSION_KEY), Comparator.reverseOrder())
          .thenComparing(granule -> !granule.facts.containsKey(Granule.HAS_WAVEFORMS))
          .thenComparing(granule -> granule.fact(Granule.DIGEST));

  private static final String ESTIMATES = "estimates";
  private static final String OURS = "ours";
  private static final String DIGEST = "digest";
  private static final String HAS_SLA = "has sla";
  private static final String HAS_WAVEFORMS = "input has waveforms";
  private static final String MODE = "mode";
  private static final String RATE = "rate";
  private static final String SPANS = "spans";
  private static final String WARNINGS = "warnings";
  private static final String ONE_HERTZ = "1 Hz";

  /**
   * A record covers a little under half the way to the next one, so abutting granules both stay.
   */
  private static final double REACH_STEPS = 0.4;

  /** In seconds, beyond one step. A longer gap is left for other granules to fill. */
  private static final double LEAST_GAP = 0.5;

  private final SortedMap<String, String> facts;

  /** Starts and ends in turn, in RADS's time. */
  private final double[] spans;

  private final Edition edition;

  private Granule(SortedMap<String, String> facts) {
    this.facts = facts;
    edition =
        Edition.of(
            isAveraged(), !isSar(), !fact(ESTIMATES).equals(OURS), fact(Header.BASELINE), name());
    spans =
        Arrays.stream(fact(SPANS).split(" ", -1))
            .filter(edge -> !edge.isEmpty())
            .mapToDouble(Double::parseDouble)
            .toArray();
  }

  /**
   * Describes an input's records.
   *
   * @param sources what the input put into each variable that RADS names after a model
   */
  static Granule of(
      Track track, boolean averaged, Map<Quantity, String> sources, List<Sample> records) {
    Header header = track.header();
    SortedMap<String, String> facts = new TreeMap<>(header.notes());
    facts.put(
        HAS_SLA,
        records.stream().anyMatch(record -> Double.isFinite(record.anomaly())) ? "yes" : "");
    facts.put(HAS_WAVEFORMS, track.streamed().containsKey(Field.WAVEFORM) ? "yes" : "");
    sources.forEach((quantity, text) -> facts.put(sourceKey(quantity), text));
    facts.put(ESTIMATES, Provenance.isRetracked(header) ? OURS : "the agency's");
    facts.put(HeaderText.VERSION_KEY, String.valueOf(HeaderText.FORMAT_VERSION));
    facts.put(MODE, header.layout().mode().name());
    facts.put(RATE, averaged ? ONE_HERTZ : "20 Hz");
    facts.put(WARNINGS, String.join("; ", header.warnings()));
    facts.put(SPANS, spans(records, averaged ? 1 : 0.05));
    facts.replaceAll((key, text) -> text.replaceAll("\\R|\\p{Cc}", " ").strip());
    facts.values().removeIf(String::isEmpty);
    facts.put(DIGEST, digest(facts, records));
    return new Granule(facts);
  }

  /** The reverse of {@link #text}. */
  static Granule parse(String text) {
    SortedMap<String, String> facts = new TreeMap<>();
    text.lines().map(line -> line.split(": ", 2)).forEach(pair -> facts.put(pair[0], pair[1]));
    return new Granule(new TreeMap<>(SideFile.withoutFolders(facts)));
  }

  String text() {
    return facts.entrySet().stream()
        .map(fact -> fact.getKey() + ": " + fact.getValue())
        .collect(Collectors.joining("\n"));
  }

  String name() {
    return facts.getOrDefault(Header.INPUT, "an unnamed product");
  }

  String source(Quantity quantity) {
    return fact(sourceKey(quantity));
  }

  boolean isAveraged() {
    return fact(RATE).equals(ONE_HERTZ);
  }

  boolean isSar() {
    return fact(MODE).equals("SAR");
  }

  /** A granule of format version 2 says so only in words; later ones flag their records. */
  boolean hadPredictedOrbit() {
    return !facts.containsKey(HeaderText.VERSION_KEY)
        && fact(WARNINGS).matches(".*(orbit is|reports) a predicted.*");
  }

  String digest() {
    return fact(DIGEST);
  }

  /** Whether both are of the same input, echoes and rate, and differ in options or values. */
  boolean isOtherProcessingOf(Granule other) {
    return edition.equals(other.edition) && !digest().equals(other.digest());
  }

  /** Whether an earlier release computed its values. */
  boolean isOutdated() {
    return facts.containsKey(Fact.COMPUTED_BY.name()) || !facts.containsKey(HeaderText.VERSION_KEY);
  }

  /** This granule, with no claim to the times that another covers. */
  Granule without(Granule other) {
    double[] edges =
        DoubleStream.concat(Arrays.stream(spans), Arrays.stream(other.spans))
            .sorted()
            .distinct()
            .toArray();
    List<Double> left = new ArrayList<>();
    for (int i = 0; i < edges.length; i++) {
      double middle = i + 1 < edges.length ? (edges[i] + edges[i + 1]) / 2 : edges[i] + 1;
      boolean wasInside = left.size() % 2 == 1;
      if (wasInside != (covers(middle) && !other.covers(middle))) {
        left.add(edges[i]);
      }
    }
    SortedMap<String, String> changed = new TreeMap<>(facts);
    changed.put(SPANS, spans(left));
    return new Granule(changed);
  }

  boolean covers(double time) {
    int found = Arrays.binarySearch(spans, time);
    return found >= 0 || found % 2 == 0;
  }

  private String fact(String key) {
    return facts.getOrDefault(key, "");
  }

  private static String sourceKey(Quantity quantity) {
    return "source of " + quantity.slowName;
  }

  private static String spans(List<Sample> records, double step) {
    List<Double> edges = new ArrayList<>();
    for (Sample record : records) {
      if (edges.isEmpty()
          || record.time() - edges.get(edges.size() - 1) > (1 - REACH_STEPS) * step + LEAST_GAP) {
        edges.add(record.time() - REACH_STEPS * step);
      } else {
        edges.remove(edges.size() - 1);
      }
      edges.add(record.time() + REACH_STEPS * step);
    }
    return spans(edges);
  }

  private static String spans(List<Double> edges) {
    return edges.stream()
        .map(edge -> String.format(Locale.ROOT, "%.3f", edge))
        .collect(Collectors.joining(" "));
  }

  /** Waveforms are left out: with or without them it is the same granule. */
  private static String digest(Map<String, String> facts, List<Sample> records) {
    MessageDigest digest = Checksums.sha256();
    digest.update(facts.toString().getBytes(StandardCharsets.UTF_8));
    List<Quantity> counted =
        Arrays.stream(Quantity.values()).filter(q -> !q.belongsToWaveform()).toList();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * counted.size());
    for (Sample record : records) {
      bytes.clear();
      counted.forEach(quantity -> bytes.putLong(Double.doubleToLongBits(record.get(quantity))));
      digest.update(bytes.array());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
