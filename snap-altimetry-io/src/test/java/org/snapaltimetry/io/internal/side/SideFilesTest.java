package org.snapaltimetry.io.internal.side;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AngleTable;
import org.snapaltimetry.core.Instrument;
import org.snapaltimetry.core.Instrument.Constant;
import org.snapaltimetry.core.Mission;
import org.snapaltimetry.io.SideFiles;
import org.snapaltimetry.io.internal.cryosat.Checks;

/** Tables and instrument files as people save them. */
public class SideFilesTest {
  private static final AngleTable TABLE =
      AngleTable.of(new double[] {-0.5, 0, 1}, new double[] {0.25, 1, 0.125});
  private static final Instrument NOMINAL = Instrument.of(Mission.CRYOSAT_2);

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private final SideFiles files = new SideFiles();

  private Path write(String text, String charset) throws IOException {
    return Files.write(folder.newFile().toPath(), text.getBytes(Charset.forName(charset)));
  }

  private void assertTableRefused(String text, String cause) throws IOException {
    Path path = write(text, "UTF-8");
    Checks.assertRefused(path, cause, () -> files.table(path.toString()));
  }

  private void assertInstrumentRefused(String text, String cause) throws IOException {
    Path path = write(text, "UTF-8");
    Checks.assertRefused(path, cause, () -> files.instrument(path.toString(), NOMINAL));
  }

  @Test
  public void readsATableHoweverItIsLaidOut() throws IOException {
    List<String> layouts =
        List.of(
            "-0.5,0.25\n0,1\n1,0.125",
            "angle, weight\r\n-0.5, 0.25\r\n0, 1\r\n1, 0.125\r\n,\r\n",
            "sep=;\rWinkel;Gewicht\r-0,5;0,25;\r0;1;\r1;0,125;\r",
            "2024 antenna weights\n\n-0,5\t0,25\n0\t1\n1\t0,125\n",
            "# comment\n  -5e-1   .25  # first\n 0.  1\n+1.0D0 1.25E-1\n",
            "\"-0,5\",\"0,25\"\n\"0\",\"1\"\n\"1\",\"0,125\"\n",
            "| angle | weight |\n|---|---|\n| 1 | 0.125 |\n| 0 | 1 |\n| \u22120.5\u00b0 | 0.25 |\n",
            "-0,5\u00a00,25\n0 1\n1 0,125",
            "angle,weight,remark\n-0.5,0.25,checked\n0,1,\n1,0.125,guessed",
            "weight,angle\n0.25,-0.5\n1,0\n0.125,1");
    for (String text : layouts) {
      assertEquals(text, TABLE, files.table(write(text, "UTF-8").toString()));
    }
  }

  @Test
  public void readsATableInAnyCommonEncoding() throws IOException {
    String text = "-0.5;0.25\n0;1\n1;0.125\n";
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      assertEquals(charset, TABLE, files.table(write("\ufeff" + text, charset).toString()));
    }
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252", "IBM437")) {
      assertEquals(
          charset, TABLE, files.table(write("angle (°);pondéré\n" + text, charset).toString()));
    }
  }

  @Test
  public void refusesATableThatCouldBeMisread() throws IOException {
    assertTableRefused("0,1\n0,5,0,25", "line 2 (0,5,0,25): expected two numbers");
    assertTableRefused("0;1,250\n1;2,500", "decimals or thousands");
    assertTableRefused("0;1.500\n1;2,5", "decimals or thousands");
    assertTableRefused("0,O.5\n1,1", "line 1");
    assertTableRefused("O.5,1\n1,1", "line 1");
    assertTableRefused("angle,weight\n#VALUE!,1\n1,1", "line 2");
    assertTableRefused("angle,weight\nabout 0,1\n1,1", "line 2");
    assertTableRefused("0,1,2\n1,1,2", "line 1");
    assertTableRefused("0,missing\n1,1", "line 1");
    assertTableRefused("0,1\n1,\n2,1", "line 2");
    assertTableRefused("0,1\n1,NaN", "line 2");
    assertTableRefused("0,1\n1,\u001b[31m", "line 2");
    assertTableRefused("0,1\n0,2", "line 1 has its angle");
    assertTableRefused("0,1\n1,-3", "0 or more");
    assertTableRefused("angle_rad,weight\n0,1", "degrees");
    assertTableRefused("angle;gain (dB)\n0;1", "linear");
    assertTableRefused("angle,weight\n", "no line");
    assertTableRefused("PK\3\4", "not a text file");
    assertTableRefused("0,1\n".repeat(600_000), "larger than 2 MB");
    Path absent = folder.getRoot().toPath().resolve("absent");
    Checks.assertRefused(absent, "no such file", () -> files.table(absent.toString()));
  }

  @Test
  public void overridesOnlyTheConstantsNamed() throws IOException {
    String text = "\ufeff# Test\r\nANTENNA_GAIN_DB = 42,6\r\n\r\n carrier_hz: \"13.5e9\" # Ku\r\n";
    assertEquals(
        NOMINAL.with(Constant.ANTENNA_GAIN_DB, 42.6).with(Constant.CARRIER_HZ, 13.5e9),
        files.instrument(write(text, "UTF-16LE").toString(), NOMINAL));
  }

  @Test
  public void refusesAFaultyInstrumentFile() throws IOException {
    assertInstrumentRefused("gain = 42", "unknown name; the names are carrier_hz, bandwidth_hz");
    assertInstrumentRefused("tracking_gate = 34\ntracking_gate = 43", "line 2");
    assertInstrumentRefused("carrier_hz = 13.575 GHz", "no unit");
    assertInstrumentRefused("carrier_hz = 13.575", "outside");
    assertInstrumentRefused("pulse_rate_hz = 18,182", "outside");
    assertInstrumentRefused("# nothing", "no line");
  }
}
