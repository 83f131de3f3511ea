package org.snapaltimetry.nbm;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.simulate.EchoSimulator;
import org.snapaltimetry.core.internal.simulate.Scene;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;

/** Water levels in a real gpt, with SNAP's JTS and the plugin's own Gson. */
public class SeriesGptTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void theOperatorGivesTheLevelOfASimulatedSea() throws Exception {
    Path home = folder.getRoot().toPath();
    Gpt gpt = new Gpt(home);
    Scene scene = Scene.of(Mission.SENTINEL_3A).withBursts(330).withScatterers(2000);
    Track track = EchoSimulator.bursts(scene, Workers.allCores());
    for (Step step : List.of(Step.DELAY_DOPPLER, Step.SAMOSA)) {
      track =
          Processing.apply(step, track, Settings.defaults(), new SideFiles(), Workers.allCores());
    }
    Products.write(track, home.resolve("l2.nc"), (done, total) -> {});
    Files.writeString(
        home.resolve("gauge.geojson"),
        """
        {"type": "Feature", "properties": {"name": "gauge", "radius": 5000},
         "geometry": {"type": "Point", "coordinates": [%s, %s]}}"""
            .formatted(
                track.columns().get(Field.LONGITUDE, track.size() / 2),
                track.columns().get(Field.LATITUDE, track.size() / 2)));
    gpt.run(
        "Altimetry-Series",
        "-Pstations=gauge.geojson",
        "-Poutput=levels.csv",
        "-Pcorrections=none",
        "l2.nc");
    List<String> lines = Files.readAllLines(home.resolve("levels.csv"));
    assertEquals(2, lines.size());
    assertEquals(
        scene.get(Scene.Quantity.SSH_M), Double.parseDouble(lines.get(1).split(",")[2]), 0.05);
  }
}
