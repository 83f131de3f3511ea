package org.snapaltimetry.io.internal.side;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.snapaltimetry.core.AltimetryException;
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
            "weight,angle\n0.25,-0.5\n1,0\n0.125,1",
            "-0.5 0.25 left\n0 1\n1 0.125",
            "-0,5 0,25 left edge, guessed\n0 1\n1 0,125 ok",
            "Amplitude,ANGLE\n0.25,-0.5\n1,0\n0.125,1",
            "weight (linear)  angle (deg)\n0.25 -0.5\n1 0\n0.125 1",
            "Measured pattern\n# weight angle\n0.25 -0.5\n1 0\n0.125 1",
            "Gain against angle\n-0.5 0.25\n0 1\n1 0.125",
            "3 dB beam,\nVersion,2\n,\nweight,angle\n-,deg\n0.25,-0.5\n\n1,0\n0.125,1",
            ",angle,weight\n0,-0.5,0.25\n1,0,1\n2,1,0.125",
            "-0.5\t0.25\n0\t\t1\n1\t\t0.125",
            "\"angle\n(deg)\",weight,note\n-0.5,0.25,\"no. #1,\nsee \"\"log\"\"\"\n0,1\n1,0.125");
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
    for (String charset : List.of("windows-1252", "IBM437")) {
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
    assertTableRefused("angleRad,weight\n0,1", "degrees");
    assertTableRefused("angle,gaindB\n0,1", "linear");
    assertTableRefused("ANGLERAD WEIGHT\n0 1", "degrees");
    assertTableRefused("angle,gain\nrad,-\n0,1", "degrees");
    assertTableRefused("# angle_mrad weight\n0 1", "degrees");
    assertTableRefused("Gewicht;Winkel\n1;0\n0,5;1", "Head them angle and weight");
    assertTableRefused("antenna weight  look angle\n1 0\n0.5 1", "which column");
    assertTableRefused("-0.5 left edge\n0 1\n1 1", "line 1");
    assertTableRefused("0,1\n####,0.5\n2,1", "line 2");
    assertTableRefused("0;1\n#WERT!;0,5\n2;1", "line 2");
    assertTableRefused("angle,weight,error\n0,,1", "line 2");
    assertTableRefused("0,1,\"\n1,1\n2,1,\"", "line 1 (0,1,\"): a quote is not closed");
    assertTableRefused("0,1\n1,\"1", "line 2");
    assertTableRefused("0\0,\0001\0", "UTF-8");
    Path dashed = write("\u20130.5;0.25\n0;1\n", "windows-1252");
    Checks.assertRefused(dashed, "save the file as UTF-8", () -> files.table(dashed.toString()));
    assertTableRefused("angle,weight\n", "no line");
    assertTableRefused("PK\3\4", "not a text file");
    assertTableRefused("0,1\n".repeat(600_000), "larger than 2 MB");
    Path absent = folder.getRoot().toPath().resolve("absent");
    Checks.assertRefused(absent, "no such file", () -> files.table(absent.toString()));
  }

  /** A slip of one key in a row changes the table or is refused, but never shortens it. */
  @Test
  public void noMistypedRowIsDropped() throws IOException {
    Random random = new Random(21);
    String slips = "Ol?*\"' -.,;x";
    Path path = write("", "UTF-8");
    int refused = 0;
    for (int trial = 0; trial < 1500; trial++) {
      String separator = List.of(",", ";", "\t", " ").get(random.nextInt(4));
      String top = List.of("", "Antenna weights\n", "angle|weight\n").get(random.nextInt(3));
      String remark = random.nextBoolean() ? "" : "|checked";
      StringBuilder first = new StringBuilder("-0.5|0.25");
      first.setCharAt(random.nextInt(first.length()), slips.charAt(random.nextInt(slips.length())));
      String text = (top + first + remark + "\n10|1\n11|0.125\n").replace("|", separator);
      Files.writeString(path, text);
      try {
        AngleTable rest = AngleTable.of(new double[] {10, 11}, new double[] {1, 0.125});
        assertNotEquals(text, rest, files.table(path.toString()));
      } catch (AltimetryException e) {
        refused++;
      }
    }
    assertTrue("refused " + refused, refused > 750 && refused < 1500);
  }

  private Map<String, double[]> attitude(Path path) {
    return files.timeTable(path.toString(), List.of("pitch", "roll", "yaw"));
  }

  @Test
  public void findsTheColumnsAgainstTimeHoweverTheyAreHeaded() throws IOException {
    List<String> layouts =
        List.of(
            "time,pitch,roll,yaw_deg\n60,0.1,0,0.02\n0,0.3,0,0.01",
            "Pitch and roll over time\nTIME;Pitch;Roll;YawDeg\n0;0,3;0;0,01\n;;;\n60;0,1;0;0,02",
            "yaw (deg) pitch [deg] UTC\n0.01 0.3 2000-01-01 00:00:00\n0.02 0.1 2000-01-01 00:01:00",
            "id,time_utc,yaw_rate,yaw angle,pitch\n3A,0,9,0.01,0.3\n3A,60,,0.02,0.1",
            "time\tpitch\tnote\tyaw\ns\tdeg\t\tdeg\n0\t0.3\t\t0.01\n60\t0.1\tok\t0.02",
            "# time pitch yaw\n0 0.3 0.01\n60 0.1 0.02");
    for (String text : layouts) {
      Map<String, double[]> table = attitude(write(text, "UTF-8"));
      assertArrayEquals(text, new double[] {0, 60}, table.get("time"), 0);
      assertArrayEquals(text, new double[] {0.3, 0.1}, table.get("pitch"), 0);
      assertArrayEquals(text, new double[] {0.01, 0.02}, table.get("yaw"), 0);
    }
  }

  @Test
  public void refusesATableAgainstTimeThatCouldBeMisread() throws IOException {
    Map<String, String> causes =
        Map.of(
            "time,pitch\n44975.07,0", "count of days",
            "time,pitch,yaw\ns,mrad,deg\n0,0,0", "degrees",
            "time_tai,pitch\n0,0", "UTC",
            "time (s since 1985),pitch\n0,0", "UTC",
            "time,pitch,platform yaw\n0,0,0", "the heading yaw",
            "time,pitch,Pitch\n0,0,1", "two columns",
            "time pitch roll flag\n0 0.1 1", "fewer cells",
            "time;pitch\n0;1,250", "thousands",
            "time,pitch\nnoon,0\n1,0", "line 2",
            "time,pitch\n0,0\ntime,roll\n1,0", "line 3");
    for (Map.Entry<String, String> fault : causes.entrySet()) {
      Path path = write(fault.getKey(), "UTF-8");
      Checks.assertRefused(path, fault.getValue(), () -> attitude(path));
    }
  }

  private static String pulses(IntFunction<String> each, String between) {
    return IntStream.range(0, 64).mapToObj(each).collect(Collectors.joining(between));
  }

  @Test
  public void readsABurstWindowInEachLayout() throws IOException {
    double[] expected = IntStream.range(0, 64).mapToDouble(p -> p / 2 + 0.5).toArray();
    List<String> layouts =
        List.of(
            "Weight\n" + pulses(p -> p / 2 + ".5", "\n"),
            pulses(p -> p / 2 + ",5", "\r\n"),
            pulses(p -> p / 2 + ".5", ","),
            pulses(p -> p / 2 + ",5", " "),
            "64 weights\npulse;weight\n" + pulses(p -> (64 - p) + ";" + (63 - p) / 2 + ",5", "\n"),
            pulses(p -> p + "," + p / 2 + ".5,checked", "\n"),
            "weight,pulse\n" + pulses(p -> p / 2 + ".5," + p, "\n"));
    for (String text : layouts) {
      assertArrayEquals(text, expected, files.pulseWeights(write(text, "UTF-8").toString()), 0);
    }
    for (String text :
        List.of(
            "pulse,weight\n" + pulses(p -> p / 2 + ",5", "\n"),
            "pulse,weight\n" + pulses(p -> p + ",", "\n"),
            pulses(p -> p + (p == 0 ? ",n/a" : ",5"), "\n"))) {
      Path path = write(text, "UTF-8");
      Checks.assertRefused(path, "64 weights", () -> files.pulseWeights(path.toString()));
    }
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
