package org.snapaltimetry.op.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.media.jai.JAI;
import org.esa.snap.core.datamodel.MetadataElement;
import org.esa.snap.core.datamodel.Product;
import org.esa.snap.core.gpf.Operator;
import org.esa.snap.core.gpf.OperatorException;
import org.esa.snap.core.gpf.annotations.SourceProduct;
import org.esa.snap.core.util.SystemUtils;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Processing;
import org.snapaltimetry.core.Track;
import org.snapaltimetry.core.Workers;
import org.snapaltimetry.core.internal.track.LazyTrack;
import org.snapaltimetry.core.internal.track.Provenance;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Preset;
import org.snapaltimetry.core.options.Settings;
import org.snapaltimetry.core.options.Step;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.files.OpenInputs;
import org.snapaltimetry.reader.internal.TrackProducts;

/**
 * The operator of one {@link Step}. Its subclasses hold nothing but the parameters, and are written
 * from the option catalogue by the build (src/build/java).
 *
 * <p>The target's bands compute themselves, a block of records at a time, when SNAP asks for tiles.
 */
public abstract class StepOperator extends Operator {
  private static final String HISTORY = "Processing_Graph";

  private final Step step;

  @SourceProduct(alias = "source", description = "An altimetry product.")
  private Product sourceProduct;

  protected StepOperator(Step step) {
    this.step = step;
  }

  public final Step step() {
    return step;
  }

  /**
   * The settings that a step's parameters stand for.
   *
   * @param parameters gives a parameter's value by its name; null or empty text is unset
   * @throws AltimetryException if an option does not admit its value
   */
  public static Settings settings(Step step, Function<String, Object> parameters) {
    Function<Option<?>, Optional<String>> text =
        option ->
            Optional.ofNullable(parameters.apply(option.name()))
                .map(Object::toString)
                .filter(value -> !value.isBlank());
    Settings settings =
        text.apply(Preset.OPTION)
            .map(name -> Settings.of(Preset.OPTION.parse(name)))
            .orElse(Settings.defaults());
    for (Option<?> option : step.options()) {
      // SNAP fills in the defaults, and those are not the user's choice.
      Optional<String> chosen =
          text.apply(option)
              .filter(
                  value ->
                      Preset.governs(option)
                          || !option.defaultValue().equals(Optional.of(option.parse(value))));
      if (chosen.isPresent()) {
        settings = settings.withText(option, chosen.get());
      }
    }
    return settings;
  }

  @Override
  public final void initialize() {
    try {
      Settings settings = settings(step, this::getParameter);
      setTargetProduct(target(holdingSideFiles(process(step, sourceProduct, settings), settings)));
    } catch (AltimetryException e) {
      throw new OperatorException(e.getMessage(), e);
    }
  }

  /** The lazy track that the step's operator makes of a product. The caller closes it. */
  public static Track process(Step step, Product sourceProduct, Settings settings) {
    Track source =
        step.declaration().role().isRetracker() && !step.declaration().isForSar()
            ? TrackProducts.pulseLimitedTrack(sourceProduct)
            : TrackProducts.track(sourceProduct);
    // gpt's -q, and the desktop's number of threads.
    int threads = JAI.getDefaultInstance().getTileScheduler().getParallelism();
    try {
      Workers workers = Workers.of(Math.max(1, threads));
      return TrackProducts.named(
          sourceProduct, () -> Processing.apply(step, source, settings, new SideFiles(), workers));
    } catch (AltimetryException e) {
      source.close();
      throw e;
    }
  }

  /** The name of the step's result, unless the user gives another. */
  public static String targetName(Step step, Product source) {
    return source.getName() + "_" + step.declaration().name();
  }

  /** Keeps a graph's Write from replacing a side file, which has been closed by then. */
  private Track holdingSideFiles(Track track, Settings settings) {
    List<Runnable> releases =
        step.options().stream()
            .filter(option -> option.kind() == Option.Kind.FILE)
            .flatMap(option -> settings.text(option).stream())
            .map(name -> OpenInputs.hold(Path.of(name)))
            .toList();
    Runnable close =
        () -> {
          releases.forEach(Runnable::run);
          track.close();
        };
    return new LazyTrack(
        track.header(), track.columns(), track.streamed(), LazyTrack.readerOf(track), close);
  }

  private Product target(Track track) {
    Product target = TrackProducts.product(track, targetName(step, sourceProduct));
    MetadataElement history = sourceProduct.getMetadataRoot().getElement(HISTORY);
    if (history != null) {
      target.getMetadataRoot().addElement(history.createDeepClone());
    }
    List<String> warnings = new ArrayList<>(track.header().warnings());
    warnings.removeAll(TrackProducts.header(sourceProduct).warnings());
    TrackProducts.logWarnings(sourceProduct, warnings);
    Header header = track.header();
    if (step.hasPresets()) {
      SystemUtils.LOG.info(
          step.alias() + " uses the preset " + Preset.OPTION.format(Provenance.preset(header)));
    }
    return target;
  }
}
