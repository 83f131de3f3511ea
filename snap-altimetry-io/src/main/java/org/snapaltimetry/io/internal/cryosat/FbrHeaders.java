package org.snapaltimetry.io.internal.cryosat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.track.Software;

/**
 * The text headers of a simulated FBR file. Each has its standard size, and the keys that describe
 * the records; blanks stand for the keys that describe a real acquisition.
 */
final class FbrHeaders {
  static final String TYPE = "SIR1SAR_FR";

  /**
   * What the header of a file says whose echoes need no calibration, as any release has written it.
   */
  static final Pattern IDEAL = Pattern.compile("\nPROC_STAGE=T\nSOFTWARE_VER=\"SIM(/|ULATED)");

  private static final int SPECIFIC_SIZE = DblFile.SPECIFIC_HEADER_SIZE + DblFile.DESCRIPTOR_SIZE;
  private static final int SIZE = DblFile.MAIN_HEADER_SIZE + SPECIFIC_SIZE;
  private static final String IN_NAME = "uuuuMMdd'T'HHmmss";
  private static final String IN_TEXT = "dd-MMM-uuuu HH:mm:ss.SSSSSS";

  private FbrHeaders() {}

  static byte[] of(Table columns, boolean idealReceiver) {
    double start = columns.get(Field.TIME, 0, 0);
    double stop = columns.get(Field.TIME, columns.size() - 1, start);
    int records = (columns.size() + DblLayout.BLOCKS - 1) / DblLayout.BLOCKS;
    int recordSize = DblLayout.FBR.recordSize();
    long dataSize = (long) records * recordSize;
    String name =
        String.join("_", "CS_TEST", TYPE, date(start, IN_NAME), date(stop, IN_NAME), "C001");
    String main =
        String.format(
            Locale.ROOT,
            """
            PRODUCT="%-62s"
            PROC_STAGE=T
            SOFTWARE_VER="%-14.14s"
            SENSING_START="%s"
            SENSING_STOP="%s"
            TOT_SIZE=%+021d<bytes>
            SPH_SIZE=%+011d<bytes>
            NUM_DSD=+0000000001
            DSD_SIZE=%+011d<bytes>
            NUM_DATA_SETS=+0000000001
            """,
            name,
            (idealReceiver ? "SIM/" : "SIMCAL/") + Software.VERSION,
            date(start, IN_TEXT),
            date(stop, IN_TEXT),
            SIZE + dataSize,
            SPECIFIC_SIZE,
            DblFile.DESCRIPTOR_SIZE);
    String specific =
        String.format(
            Locale.ROOT,
            """
            SPH_DESCRIPTOR="SIR1SAR_FR SPECIFIC HEADER  "
            START_RECORD_TAI_TIME="%s"
            STOP_RECORD_TAI_TIME="%s"
            INSTR_ID="A"
            SIR_OP_MODE="SAR       "
            """,
            date(Tai.fromUtc(start), IN_TEXT),
            date(Tai.fromUtc(stop), IN_TEXT));
    String descriptor =
        String.format(
            Locale.ROOT,
            """
            DS_NAME="%-28s"
            DS_TYPE=M
            FILENAME="%62s"
            DS_OFFSET=%+021d<bytes>
            DS_SIZE=%+021d<bytes>
            NUM_DSR=%+011d
            DSR_SIZE=%+011d<bytes>
            """,
            "SIR_FBR_SAR",
            "",
            SIZE,
            dataSize,
            records,
            recordSize);
    String all =
        padded(main, DblFile.MAIN_HEADER_SIZE)
            + padded(specific, DblFile.SPECIFIC_HEADER_SIZE)
            + padded(descriptor, DblFile.DESCRIPTOR_SIZE);
    return all.getBytes(StandardCharsets.US_ASCII);
  }

  private static String padded(String lines, int size) {
    return lines + " ".repeat(size - lines.length() - 1) + "\n";
  }

  private static String date(double secondsSince2000, String pattern) {
    LocalDateTime time =
        Tai.EPOCH.atStartOfDay().plusNanos(1000 * Math.round(secondsSince2000 * 1e6));
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time).toUpperCase(Locale.ROOT);
  }
}
