package org.snapaltimetry.cli.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.Map;

/** Text drawn as pen strokes, because a server's Java often has no font at all. */
final class Lettering {
  /**
   * Each entry is a character and its strokes, which commas separate. A stroke is a run of points
   * of two digits, x and y. Descenders reach 0, the baseline is 2, small letters reach 6 and
   * capitals 8.
   */
  private static final String STROKES =
      """
      A022842,1434 B02083847463505,3544433202 C4738180703123243 D02082847432202 E48080242,0535
      F480802,0535 G47381807031232434525 H0208,4248,0545 I0828,1812,0222 J3833221203
      K0208,4804,1542 L080242 M0208244842 N02084248 O120307183847433212 P02083847463505
      Q120307183847433212,2441 R02083847463505,2542 S473818070615354443321203 T0848,2822
      U080312324348 V082248 W0812263248 X0248,0842 Y082548,2522 Z08480242
      a16364542,441403123243 b0802,0516364543321203 c4536160503123243 d4842,4536160503123243
      e044445361605031242 f12172838,0636 g4641301001,4536160503123243 h0802,0516364542
      i0602,0808 j161100,1818 k0802,3603,1432 l080312 m0602,05162522,25364542 n0602,0516364542
      o120305163645433212 p0600,0516364543321203 q4640,4536160503123243 r0602,04152636
      s4616051434433202 t18132232,0636 u0603123243,4642 v062246 w0612253246 x0246,0642
      y0622,461000 z06460242
      0120307183847433212,1436 1172822,1232 207183847460242 307183847463525,354443321203
      432380444 5480805354443321203 638280603123243443505 7084812
      815060718384746351504031232434435 912224447381807061545
      .0203131202 ,1301 -0535 +0545,2723 (28161321 )08161301 :0303,0606 /0238 _0141 =0444,0646
      """;

  private static final Map<Character, Path2D> GLYPHS = glyphs();
  private static final double GAP = 1.9;

  /** Pixels for a unit of the grid. */
  private static final double SCALE = 1.75;

  private Lettering() {}

  /**
   * Draws a line of text, with a dash for any character that has no strokes.
   *
   * @param anchor where along the text {@code x} lies: 0 at its start, 1 at its end
   * @param y the height of the middle of the capitals
   */
  static void draw(Graphics2D pen, String text, double x, double y, double anchor) {
    Path2D line = new Path2D.Double();
    double advance = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) != ' ') {
        Path2D glyph = GLYPHS.getOrDefault(text.charAt(i), GLYPHS.get('-'));
        line.append(glyph.getPathIterator(AffineTransform.getTranslateInstance(advance, 0)), false);
        advance += glyph.getBounds2D().getMaxX();
      }
      advance += text.charAt(i) == ' ' ? 2 * GAP : GAP;
    }
    double start = x - anchor * (advance - GAP) * SCALE;
    line.transform(new AffineTransform(SCALE, 0, 0, -SCALE, start, y + 5 * SCALE));
    pen.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(line);
  }

  private static Map<Character, Path2D> glyphs() {
    Map<Character, Path2D> glyphs = new HashMap<>();
    for (String entry : STROKES.strip().split("\\s+", -1)) {
      Path2D glyph = new Path2D.Double();
      for (String stroke : entry.substring(1).split(",", -1)) {
        glyph.moveTo(stroke.charAt(0) - '0', stroke.charAt(1) - '0');
        for (int i = 2; i < stroke.length(); i += 2) {
          glyph.lineTo(stroke.charAt(i) - '0', stroke.charAt(i + 1) - '0');
        }
      }
      glyphs.put(entry.charAt(0), glyph);
    }
    return glyphs;
  }
}
