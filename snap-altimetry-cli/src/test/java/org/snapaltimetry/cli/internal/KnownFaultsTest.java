package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.internal.dsp.Robust;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Progress;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.guard.EchoGuard;

/** Faults that are known or found in real products are corrected or flagged. */
public class KnownFaultsTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name) {
    return folder.getRoot().toPath().resolve(name);
  }

  /**
   * The text of one of our netCDF files, changed in place, as if an earlier release had written it.
   */
  private Path rewritten(Path product, Map<String, String> changes) throws IOException {
    String bytes = Files.readString(product, StandardCharsets.ISO_8859_1);
    for (Map.Entry<String, String> change : changes.entrySet()) {
      assertTrue(change.getKey(), bytes.contains(change.getKey()));
      bytes = bytes.replace(change.getKey(), change.getValue());
    }
    return Files.writeString(file("rewritten.nc"), bytes, StandardCharsets.ISO_8859_1);
  }

  /** A copy of an L2 that says it is of format 2, and still has its bias. */
  private Path asOfFormat2(Path product) throws IOException {
    String version = "altimetry_format_version\0\0\0\2\0\0\0\1";
    return rewritten(product, Map.of(version + "3", version + "2", "bias_removed", "bias_unnoted"));
  }

  @Test
  public void aStoredL2OfBaselineCLosesItsBiasOnceOrIsFlaggedIfTheUserGaveOne() throws IOException {
    Table today = Run.process(KnownProduct.CRYOSAT_SAR_DBL.path(), file("sea.nc"));
    int sea = 2000;
    assertEquals(0, today.get(Field.QUALITY_FLAG, sea), 0);
    Table mended = Run.process(asOfFormat2(file("sea.nc")), file("mended.nc"));
    double rise = 0.047 + 0.029e-3 * today.get(Field.ALTITUDE_RATE, sea);
    assertEquals(today.get(Field.SSH, sea) + rise, mended.get(Field.SSH, sea), 1e-6);
    assertEquals(mended.get(Field.SSH, sea), Run.read(file("mended.nc")).get(Field.SSH, sea), 0);
    Table biased = Run.process(file("sea.nc"), file("biased.nc"), "--range-bias -0.047");
    Table doubted = Run.read(asOfFormat2(file("biased.nc")));
    assertEquals(biased.get(Field.SSH, sea), doubted.get(Field.SSH, sea), 0);
    assertEquals(QualityFlag.KNOWN_FAULT.mask(), doubted.get(Field.SSH_FLAG, sea), 0);
  }

  @Test
  public void waveformsFarFromTheirGateGiveNoGoodHeight() throws IOException {
    try (Track clean = Products.open(KnownProduct.DEDOP_L1B.path())) {
      Table records = clean.records(0, clean.size());
      for (float[] waveform : records.vectors(Field.WAVEFORM)) {
        System.arraycopy(waveform, 0, waveform, 50, waveform.length - 50);
      }
      Track checked = EchoGuard.check(LazyTrack.of(clean.header(), records));
      Products.write(checked, file("l1b.nc"), Progress.NONE);
      Table geoid = records.with(Field.GEOID, Columns.of(records.size(), i -> 23.4 - 11.7 + 2.4));
      Products.write(LazyTrack.of(checked.header(), geoid), file("coast.nc"), Progress.NONE);
    }
    assertEquals(0, Run.good(Run.process(file("l1b.nc"), file("l2.nc"))).size());
    assertTrue(Run.good(Run.process(file("coast.nc"), file("l2.nc"))).size() > 200);
  }

  @Test
  public void whatIsStatedOfOneGridHoldsForNoOther() throws IOException {
    Path[] grids = new Path[2];
    for (int i = 0; i < grids.length; i++) {
      // A GTX grid of 2 by 2 nodes around the simulated sea.
      ByteBuffer grid =
          ByteBuffer.allocate(56)
              .putDouble(30)
              .putDouble(-35)
              .putDouble(10)
              .putDouble(10)
              .putInt(2)
              .putInt(2);
      grids[i] =
          Files.write(
              file(i + ".gtx"), grid.putFloat(i).putFloat(i).putFloat(i).putFloat(i).array());
    }
    Run.process(
        Run.CRYOSAT,
        file("first.nc"),
        "--chain rdsar --geoid-tide-system tide-free --geoid-file",
        grids[0]);
    assertEquals(
        1,
        Run.process(file("first.nc"), file("second.nc"), "--geoid-file", grids[1])
            .get(Field.GEOID, 0),
        1e-6);
  }

  @Test
  public void aStormKeepsItsWavesAndTheirMeanIsNotCut() {
    Table seconds =
        Run.process(KnownProduct.SENTINEL_3_G61.path(), file("l2.nc"), "--average-rate 1");
    int[] storms =
        IntStream.range(0, seconds.size()).filter(i -> seconds.get(Field.SWH, i) > 8).toArray();
    assertTrue(Arrays.stream(storms).allMatch(i -> seconds.get(Field.SSH_FLAG, i) != 0));
    double[] good =
        Arrays.stream(storms)
            .filter(i -> seconds.get(Field.SWH_FLAG, i) == 0)
            .mapToDouble(i -> seconds.get(Field.SWH, i))
            .toArray();
    // EUMETSAT has 46 such seconds, and holds 27 good. Ours lose only those in or beside rain.
    assertTrue(Arrays.toString(good), good.length >= 27 && StatUtils.max(good) > 11);
  }

  @Test
  public void aPassFileHasEsasLevelOfSigma0OrNone() throws IOException {
    Run.process(KnownProduct.CRYOSAT_LRM_L1B.path(), file("ours.nc"), "--retracker ocog");
    Run.ok("rads", file("ours.nc"), "-o", file("rads"));
    double[] esa = KnownProduct.read(KnownProduct.CRYOSAT_LRM_L2I.path(), "sig0_3_20_ku");
    assertEquals(
        Robust.median(esa),
        Robust.median(KnownProduct.read(file("rads/c2/a/c136/c2p0078c136.nc"), "sig0_20hz_ku")),
        0.05);
    Run.process(KnownProduct.CRYOSAT_SAR_DBL.path(), file("sar.nc"));
    Run.ok("rads", file("sar.nc"), "-o", file("rads")).assertWarnedOnce("sigma0 is left out");
  }
}
