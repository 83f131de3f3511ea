package org.snapaltimetry.core.internal.retrack;

import java.util.EnumSet;
import java.util.Set;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.internal.track.Results;
import org.snapaltimetry.core.options.L2Options;
import org.snapaltimetry.core.options.Settings;

/** A threshold on the amplitude of the offset centre of gravity, for echoes of any shape. */
public final class OcogRetracker implements Retracker {
  /** Power that wraps round from the window's end dies out within this many gates. */
  private static final int WRAPPED_GATES = 8;

  private final double threshold;

  public OcogRetracker(Header header, Settings settings) {
    Constant agencys =
        header.layout().isPulseLimited()
            ? Constant.OCOG_THRESHOLD_PULSE_LIMITED
            : Constant.OCOG_THRESHOLD_SAR;
    threshold = settings.find(L2Options.OCOG_THRESHOLD).orElse(header.instrument().get(agencys));
  }

  @Override
  public Set<Field> fields() {
    return EnumSet.of(Field.EPOCH, Field.AMPLITUDE);
  }

  @Override
  public int retrack(Echo echo, Results out, int record) {
    double amplitude = echo.power().ocogAmplitude();
    double level = threshold * amplitude;
    double edge = echo.power().riseAfter(0, level);
    int clear = WRAPPED_GATES * echo.padding();
    boolean edgeBeforeWindow = echo.power().at(clear) >= level && !(edge <= clear);
    if (Double.isNaN(edge) || edgeBeforeWindow) {
      return QualityFlag.FIT_FAILED.mask();
    }
    out.set(Field.EPOCH, record, echo.metresAt(edge / echo.padding()));
    out.set(Field.AMPLITUDE, record, amplitude * echo.unit());
    // As in the fits, the echo must be stronger than the noise, which is the quietest early
    // stretch.
    double noise = echo.power().smoothed(clear).lowest(1, echo.power().count() / 2);
    return amplitude > 2 * noise ? 0 : QualityFlag.NO_ECHO.mask();
  }
}
