package org.snapaltimetry.io.internal.rads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.snapaltimetry.core.internal.orbit.Pass;
import org.snapaltimetry.core.internal.track.HeaderText;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.NcFile;
import org.snapaltimetry.io.internal.netcdf.NcVariable;

/** Reads back a pass file of ours, and refuses any file that rewriting would damage. */
final class PassReader {
  private final NcFile file;
  private final Satellite satellite;
  private final List<Granule> granules = new ArrayList<>();
  private final List<List<Sample>> samples = new ArrayList<>();

  private PassReader(NcFile file, Satellite satellite) {
    this.file = file;
    this.satellite = satellite;
  }

  static Contents read(Path path, Pass pass) {
    try (NcFile file = NetcdfInputs.open(path)) {
      Contents contents = new Contents(pass);
      requireOurs(file);
      if (!file.attributes()
          .text("filename")
          .orElse("")
          .equals(contents.satellite().fileName(pass))) {
        throw refusal(file, "it holds another pass");
      }
      new PassReader(file, contents.satellite()).readInto(contents);
      return contents;
    }
  }

  /** The granules of a file that is just as we wrote it. */
  static List<Granule> granules(NcFile file) {
    requireOurs(file);
    return listed(file);
  }

  private static List<Granule> listed(NcFile file) {
    List<Granule> granules = new ArrayList<>();
    Map<String, String> texts = file.attributes().texts();
    while (texts.containsKey(PassWriter.GRANULE + "_" + granules.size())) {
      granules.add(Granule.parse(texts.get(PassWriter.GRANULE + "_" + granules.size())));
    }
    return granules;
  }

  private static void requireOurs(NcFile file) {
    String seal =
        file.attributes()
            .text(Seal.ATTRIBUTE)
            .orElseThrow(() -> refusal(file, "it is no pass file of SNAP Altimetry's"));
    if (file.attributes().number(HeaderText.VERSION_KEY).orElse(0) > HeaderText.FORMAT_VERSION) {
      throw refusal(file, "a newer release wrote it");
    }
    try {
      if (!Seal.isIntact(file.path(), seal)) {
        throw refusal(file, "it has been changed since it was written");
      }
    } catch (IOException e) {
      throw file.error(Messages.reason(e));
    }
  }

  static RuntimeException refusal(NcFile file, String cause) {
    return file.error(cause + ", so it is left as it is; move it away, or write elsewhere");
  }

  private void readInto(Contents contents) {
    granules.addAll(listed(file));
    granules.forEach(granule -> samples.add(new ArrayList<>()));
    double[] ranks = file.variable(PassWriter.GRANULE).doubles();
    Map<Quantity, double[]> seconds = columns(this::slowName);
    for (int row = 0; row < ranks.length; row++) {
      if (granules.get((int) ranks[row]).isAveraged()) {
        samples.get((int) ranks[row]).add(sample(seconds, row));
      }
    }
    file.find(PassWriter.FAST_GRANULE).ifPresent(variable -> readRecords(variable.doubles()));
    for (int rank = 0; rank < granules.size(); rank++) {
      contents.add(granules.get(rank), samples.get(rank), warning -> {});
    }
  }

  private void readRecords(double[] ranks) {
    Map<Quantity, double[]> records = columns(quantity -> quantity.fastName);
    if (file.attributes().number(HeaderText.VERSION_KEY).orElse(0) <= 2) {
      // It was not yet the ATBD's G, and one variable cannot hold both.
      records.remove(Quantity.WAVEFORM_SCALE);
    }
    Optional<NcVariable> waveforms = file.find(Waveforms.NAME);
    int slots = satellite.slots();
    for (int row = 0; row < ranks.length / slots; row++) {
      double[] echoes =
          waveforms.isPresent() ? waveforms.get().doubles(row, row + 1) : new double[0];
      for (int slot = 0; slot < slots && !Double.isNaN(ranks[row * slots + slot]); slot++) {
        Sample sample = sample(records, row * slots + slot);
        sample.setWaveform(Waveforms.counts(echoes, slot, echoes.length / slots));
        samples.get((int) ranks[row * slots + slot]).add(sample);
      }
    }
  }

  private String slowName(Quantity quantity) {
    PassWriter.Measured measured = PassWriter.MEASURED.get(quantity);
    return measured != null && file.has(measured.name()) ? measured.name() : quantity.slowName;
  }

  private Map<Quantity, double[]> columns(Function<Quantity, String> name) {
    Map<Quantity, double[]> columns = new EnumMap<>(Quantity.class);
    for (Quantity quantity : Quantity.values()) {
      file.find(name.apply(quantity)).ifPresent(found -> columns.put(quantity, found.doubles()));
    }
    return columns;
  }

  private Sample sample(Map<Quantity, double[]> columns, int index) {
    Sample sample = new Sample(satellite);
    columns.forEach((quantity, values) -> sample.set(quantity, values[index]));
    return sample;
  }
}
