package org.snapaltimetry.io.internal.sentinel3;

import java.util.Arrays;
import org.snapaltimetry.core.Concern;
import org.snapaltimetry.core.EchoLayout;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.QualityFlag;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.io.internal.common.Columns;

/** Settles the mode of a series. An L2's Ku-band series can mix SAR and on-board LRM records. */
final class EchoMode {
  private static final double LRM = 0;

  private EchoMode() {}

  /** LRM if no record is SAR; otherwise the series' own. */
  static EchoLayout.Mode of(Records records) {
    double[] modes = records.orMissing("instr_op_mode");
    boolean onlyLrm = Columns.hasValue(modes) && Arrays.stream(modes).noneMatch(mode -> mode > LRM);
    return onlyLrm && !(records.kind.isL2() && records.kind.mode == EchoLayout.Mode.RDSAR)
        ? EchoLayout.Mode.LRM
        : records.kind.mode;
  }

  /** Flags the LRM records in a series of another mode. */
  static Table flagOthers(Records records, EchoLayout.Mode mode, Table columns) {
    double[] modes = records.orMissing("instr_op_mode");
    long others = Arrays.stream(modes).filter(value -> value == LRM).count();
    if (mode == EchoLayout.Mode.LRM || others == 0) {
      return columns;
    }
    records.warn(Concern.BAD_RECORDS, "LRM-mode records flagged as bad input: " + others);
    double[] flags = columns.scalars(Field.QUALITY_FLAG);
    return columns.with(
        Field.QUALITY_FLAG,
        Columns.of(flags.length, i -> modes[i] == LRM ? QualityFlag.BAD_INPUT.mask() : flags[i]));
  }
}
