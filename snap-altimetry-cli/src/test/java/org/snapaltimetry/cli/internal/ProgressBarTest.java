package org.snapaltimetry.cli.internal;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.Test;

/** The progress shown on a terminal and in a log, by a clock of the test's own. */
public class ProgressBarTest {
  private static String shown(boolean interactive, int seconds) {
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), interactive);
    AtomicLong clock = new AtomicLong();
    ProgressBar bar = new ProgressBar(terminal, "records", clock::get);
    for (int done = 1; done <= seconds; done++) {
      clock.addAndGet(1000);
      bar.show(done, 100);
    }
    return err.toString();
  }

  @Test
  public void aLogGetsSparseLinesWithTheTimeLeft() {
    assertEquals("", shown(false, 10));
    assertEquals(
        List.of(" 15%  15 of 100 records, 0:01:25 left", " 30%  30 of 100 records, 0:01:10 left"),
        shown(false, 40).lines().toList());
  }

  @Test
  public void aTerminalGetsOneLineThatIsRedrawn() {
    String text = shown(true, 50);
    assertFalse(text.contains("\n"));
    assertTrue(text, text.contains("\r[" + "#".repeat(15) + "-".repeat(15) + "]  50%"));
  }
}
