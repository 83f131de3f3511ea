package org.snapaltimetry.core.options;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.Instant;
import java.util.List;
import org.junit.Test;
import org.snapaltimetry.core.Runs;

/** Reading options, and how presets and choices combine. */
public class SettingsTest {
  @Test
  public void choiceBeatsPresetWhichBeatsDefault() {
    Settings preset = Settings.of(Preset.SENTINEL3);
    assertEquals(2, (int) Settings.defaults().get(WaveformOptions.ZERO_PADDING));
    assertEquals(1, (int) preset.get(WaveformOptions.ZERO_PADDING));
    assertEquals(
        4,
        (int)
            preset.withText(WaveformOptions.ZERO_PADDING, " 4 ").get(WaveformOptions.ZERO_PADDING));
  }

  @Test
  public void everyValueInForceReadsBackFromItsText() {
    for (Preset preset : Preset.values()) {
      Settings settings = Settings.of(preset);
      for (Step step : Step.values()) {
        for (Option<?> option : step.options()) {
          assertEquals(settings.find(option), settings.text(option).map(option::parse));
        }
      }
    }
  }

  @Test
  public void badValuesAreRefusedByName() {
    Runs.assertRefused(
        "zeroPadding '3': must be one of 1, 2, 4, 8",
        () -> WaveformOptions.ZERO_PADDING.parse("3"));
    Runs.assertRefused("skewness", () -> SamosaOptions.SKEWNESS.parse("NaN"));
    Runs.assertRefused("-0.5 to 0.5", () -> SamosaOptions.SKEWNESS.parse("0.6"));
    Runs.assertRefused("whole number", () -> FitOptions.FIRST_GATE.parse("1.5"));
    Runs.assertRefused("south must be less", () -> InputOptions.REGION.parse("0,10,5,0"));
    Runs.assertRefused("lon,lat", () -> WaveformOptions.FOCUS_POINTS.parse("1,2;3"));
    Runs.assertRefused("must be a time", () -> InputOptions.START_TIME.parse("18/02/2023"));
  }

  @Test
  public void regionsCrossLongitude180AndTakeEitherConvention() {
    Region pacific = InputOptions.REGION.parse("170, -10, -170, 10");
    assertTrue(pacific.contains(0, 179) && pacific.contains(0, -175));
    assertFalse(pacific.contains(0, 0) || pacific.contains(11, 179));
    assertTrue(InputOptions.REGION.parse("320,0,340,50").contains(35, -30));
    assertTrue(InputOptions.REGION.parse("-180,-90,180,90").contains(35, -30));
  }

  @Test
  public void timesAreUtcUnlessTheySayOtherwise() {
    Instant noon = Instant.parse("2023-02-18T12:00:00Z");
    for (String text :
        List.of("2023-02-18T12:00", "2023-02-18 12:00:00Z", "2023-02-18T13:00+01:00")) {
      assertEquals(noon, InputOptions.START_TIME.parse(text));
    }
  }

  @Test
  public void aWidthChangesNothingOfAPresetButTheChoiceOfWidths() {
    Settings preset = Settings.of(Preset.SENTINEL3).in(Step.SAMOSA);
    List<Option<?>> options = Step.SAMOSA.options();
    assertEquals(
        preset.with(SamosaOptions.PTR_WIDTHS, SamosaOptions.PtrWidths.CONSTANT).describe(options),
        preset.with(FitOptions.RANGE_PTR_WIDTH, 0.513).describe(options));
  }
}
