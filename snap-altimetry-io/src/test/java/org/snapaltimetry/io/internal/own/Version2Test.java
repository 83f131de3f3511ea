package org.snapaltimetry.io.internal.own;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.SurfaceClass;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.height.HeightBudget;
import org.snapaltimetry.core.internal.height.Term;
import org.snapaltimetry.core.internal.height.Terms;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.Products;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.common.NetcdfInputs;
import org.snapaltimetry.io.internal.netcdf.Fixtures;
import org.snapaltimetry.io.internal.netcdf.NcFile;

/** What release 1.1.0 stored of a simulated sea, with made-up corrections of -1.66 m in all. */
public class Version2Test {
  private static final List<String> SAMPLES = List.of("agency.nc", "retracked.nc", "averaged.nc");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path sample(String name) throws IOException {
    return Fixtures.copy("own/format-2/" + name, folder);
  }

  @Test
  public void everyStoredValueIsReadAsItIsAndNoFlagIsLost() throws IOException {
    for (String name : SAMPLES) {
      Path path = sample(name);
      try (NcFile file = NetcdfInputs.open(path);
          Track track = Products.open(path)) {
        Table records = track.records(0, track.size());
        for (Field field : Field.values()) {
          // That uncertainty is widened by the error of the waves' motion.
          if (!file.has(field.id()) || field == Field.SWH_UNCERTAINTY) {
            continue;
          }
          double[] stored = file.variable(field.id()).doubles();
          double[] read = records.scalars(field);
          for (int i = 0; i < stored.length; i++) {
            double kept = field == Field.QUALITY_FLAG ? (int) read[i] & (int) stored[i] : read[i];
            assertEquals(name + " " + field.id(), stored[i], kept, 0);
          }
        }
      }
    }
  }

  @Test
  public void theTermsAreNamedAndAddUpToTheStoredHeight() throws IOException {
    for (String name : SAMPLES) {
      try (Track track = Products.open(sample(name))) {
        Table records = track.records(0, track.size());
        int middle = records.size() / 2;
        Terms terms = Terms.in(Field.SSH_TERMS, records, middle);
        assertEquals(name, SurfaceClass.OCEAN, SurfaceClass.of(records, middle));
        assertTrue(name + terms, terms.has(Term.OCEAN_TIDE) && terms.has(Term.SEA_STATE_BIAS));
        assertEquals(
            name,
            records.get(Field.SSH, middle),
            HeightBudget.height(records, middle, terms),
            1e-6);
        // EUMETSAT applies the measured delays, and our retrackers the models.
        assertEquals(name, name.equals("agency.nc"), terms.has(Term.WET_TROPOSPHERE_RADIOMETER));
      }
    }
  }

  @Test
  public void aNewSeaLevelKeepsTheHeightsAndTakesABias() throws IOException {
    Settings biased = Settings.defaults().with(L2Options.RANGE_BIAS, 0.25);
    for (String name : SAMPLES) {
      try (Track stored = Products.open(sample(name))) {
        Track anew =
            Processing.apply(Step.SEA_LEVEL, stored, biased, new SideFiles(), Workers.of(1));
        int middle = stored.size() / 2;
        for (Field field : List.of(Field.SSH, Field.SSHA)) {
          assertEquals(
              name,
              stored.columns().get(field, middle) - 0.25,
              anew.records(middle, middle + 1).get(field, 0),
              1e-6);
        }
      }
    }
  }
}
