package org.snapaltimetry.io.internal.sentinel3;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.snapaltimetry.io.internal.sentinel3.SralFile.warns;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.cryosat.Checks;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** The real Hong Kong waveforms, interpolated to 256 samples about a chosen reference sample. */
public class ReferenceSampleTest {
  private static final String DOUBT = "256-sample";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void eachOfTheAgencysEstimatesGivesTheSample() throws IOException {
    Map<String, String> names =
        Map.of(
            "range_ocog", "range_ocog",
            "range_ocean", "range_ocean",
            "epoch_water", "epoch_ocean");
    for (Map.Entry<String, String> name : names.entrySet()) {
      for (int sample = 86; sample <= 88; sample++) {
        Track track = padded(sample, name.getKey(), name.getValue());
        assertEquals(name.getKey(), sample, track.header().layout().referenceGate(), 0);
        assertEquals(
            Optional.of(sample + ", from " + name.getKey() + "_20_ku"),
            track.header().note(ReferenceSample.NOTE));
        assertFalse(warns(track, DOUBT));
      }
    }
  }

  @Test
  public void whatIsNotSettledKeepsAWarning() throws IOException {
    Track odd = padded(91, "range_ocog", "range_ocog");
    assertEquals(91, odd.header().layout().referenceGate(), 0);
    assertTrue(warns(odd, "no product is known to have"));
    assertTrue(warns(padded(87, "range_sea_ice", "range_sea_ice"), DOUBT));
    Track ice = padded(88, "range_sea_ice", "range_ocean");
    assertEquals(88, ice.header().layout().referenceGate(), 0);
    assertTrue(warns(ice, "sea-ice retracker"));
    Track bare = padded(88, "swh_ocean", "swh_ocean");
    assertEquals(86, bare.header().layout().referenceGate(), 0);
    assertTrue(warns(bare, DOUBT) && bare.header().has(Concern.UNSETTLED_RANGE));
  }

  /** The cut with one of its estimates, {@code source}, stored as {@code name}. */
  private Track padded(int sample, String name, String source) throws IOException {
    try (NcFile real = NetcdfInputs.open(Checks.agencyFile("sentinel3/coastal_l2", ".nc"))) {
      double[] power = real.variable("waveform_20_ku").doubles();
      SralFile file =
          new SralFile("S3A", "SR_2_WAT___", "004").series("_20_ku", power.length / 128, 0.05);
      for (String stem :
          List.of("lat", "alt", "tracker_range", "orb_alt_rate", "nb_stack", "surf_type", source)) {
        double[] values = real.variable(stem + "_20_ku").doubles();
        file.column((stem.equals(source) ? name : stem) + "_20_ku", i -> values[i]);
      }
      return file.array(
              "waveform_20_ku",
              i -> {
                int moved = Math.max(0, Math.min(254, i % 256 - (sample - 86)));
                int row = i / 256 * 128;
                return (power[row + moved / 2] + power[row + (moved + 1) / 2]) / 2;
              },
              "time_20_ku",
              "n256")
          .read(folder);
    }
  }
}
