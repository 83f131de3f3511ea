package org.snapaltimetry.io.internal.sentinel3;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.Test;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.sealevel.SeaStateBias;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.Series;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.Columns;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.cryosat.Checks;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** Wind, sea state bias, editing and peakiness against EUMETSAT's own. */
public class AgencySeaLevelTest {
  private static Table apply(Step step, Track source) {
    Track track =
        Processing.apply(step, source, Settings.defaults(), new SideFiles(), Workers.of(1));
    return track.records(0, track.size());
  }

  private static DescriptiveStatistics errors(String what, double[] ours, double[] theirs) {
    DescriptiveStatistics errors =
        new DescriptiveStatistics(
            Arrays.stream(Columns.difference(ours, theirs)).filter(Double::isFinite).toArray());
    assertTrue(what, errors.getN() > 400);
    return errors;
  }

  private static double[] seconds(NcFile file, String stem, Series series) {
    return file.variable(stem + (series == Series.PULSE_LIMITED ? "_01_plrm_ku" : "_01_ku"))
        .doubles();
  }

  @Test
  public void theAgencysSigma0GivesItsWind() throws IOException {
    for (String product : List.of("l2_standard", "l2_g61")) {
      Path path = Checks.agencyFile("sentinel3/" + product, ".nc");
      for (Series series : Series.values()) {
        try (Track track = Products.open(path, series);
            NcFile file = NetcdfInputs.open(path)) {
          double[] sigma0 = seconds(file, "sig0_ocean", series);
          Track means =
              LazyTrack.of(track.header(), Table.ofSize(sigma0.length).with(Field.SIGMA0, sigma0));
          double[] winds = apply(Step.SEA_LEVEL, means).scalars(Field.WIND_SPEED);
          double[] theirs = seconds(file, "wind_speed_alt", series);
          assertEquals(0, errors(product + series, winds, theirs).getQuadraticMean(), 0.05);
        }
      }
    }
  }

  @Test
  public void theBiasHoldsOnAPassThatItWasNotFittedTo() throws IOException {
    Path path = Checks.agencyFile("sentinel3/l2_g61", ".nc");
    for (Series series : Series.values()) {
      try (Track track = Products.open(path, series);
          NcFile file = NetcdfInputs.open(path)) {
        SeaStateBias model = SeaStateBias.builtIn(track.header().layout());
        double[] swh = seconds(file, "swh_ocean", series);
        double[] winds = seconds(file, "wind_speed_alt", series);
        double[] counts = seconds(file, "range_ocean_numval", series);
        double[] surfaces = file.variable("surf_type_01").doubles();
        double[] biases = seconds(file, "sea_state_bias", series);
        // The seconds that RADS would keep.
        double[] theirs =
            Columns.of(
                swh.length,
                i -> surfaces[i] == 0 && counts[i] >= 17 && swh[i] <= 8 ? biases[i] : Double.NaN);
        double[] ours = Columns.of(swh.length, i -> model.at(swh[i], winds[i]));
        assertEquals(0, errors("bias " + series, ours, theirs).getQuadraticMean(), 0.015);
        double[] windless = Columns.of(swh.length, i -> model.at(swh[i], Double.NaN));
        assertEquals(0, errors("no wind " + series, windless, theirs).getQuadraticMean(), 0.02);
      }
    }
  }

  @Test
  public void editingTakesOutTheWildAnomaliesAndKeepsTheAgencysHeights() throws IOException {
    try (Track track = Products.open(Checks.agencyFile("sentinel3/l2_standard", ".nc"))) {
      Table edited = apply(Step.SEA_LEVEL, track);
      Table own = track.columns();
      for (int i = 0; i < own.size(); i++) {
        if (own.get(Field.SURFACE_TYPE, i) == 0 && SurfaceClass.isMarine(own, i)) {
          assertEquals(own.get(Field.SSH, i), edited.get(Field.SSH, i), 1e-9);
        }
      }
      assertTrue(Arrays.stream(own.scalars(Field.SSHA)).anyMatch(anomaly -> anomaly < -20));
      DescriptiveStatistics kept = goodAnomalies(edited);
      assertTrue(kept.getMin() > -3.6 && kept.getMax() < 3.6);
      assertTrue(kept.getN() > 0.9 * goodAnomalies(track.columns()).getN());
    }
  }

  private static DescriptiveStatistics goodAnomalies(Table records) {
    return new DescriptiveStatistics(
        IntStream.range(0, records.size())
            .filter(i -> records.get(Field.QUALITY_FLAG, i) == 0)
            .mapToDouble(i -> records.get(Field.SSHA, i))
            .filter(Double::isFinite)
            .toArray());
  }

  /** EUMETSAT's is scaled by the share of the window behind the tracking gate, 85 of 128. */
  @Test
  public void peakinessIsTheAgencysButForItsScale() throws IOException {
    Path path = Checks.agencyFile("sentinel3/coastal_l2", ".nc");
    try (Track track = Products.open(path);
        NcFile file = NetcdfInputs.open(path)) {
      assertArrayEquals(
          file.variable("peakiness_2_20_ku").doubles(),
          Columns.map(apply(Step.OCOG, track).scalars(Field.PEAKINESS), ours -> ours * 85 / 128),
          0.011);
    }
  }
}
