package org.snapaltimetry.core.internal.track;

import java.util.Comparator;
import org.snapaltimetry.core.Header;

/**
 * One version of a pass's records. Where two cover the same time, the lesser wins, in a series as
 * in a RADS file.
 *
 * @param haste 0 for a final product, 1 for one of days and 2 for one of hours
 * @param name the agency product's
 */
public record Edition(
    boolean averaged,
    boolean pulseLimited,
    boolean agencys,
    int haste,
    String baseline,
    String name)
    implements Comparable<Edition> {
  private static final Comparator<Edition> PRECEDENCE =
      Comparator.comparing(Edition::averaged)
          .thenComparing(Edition::pulseLimited)
          .thenComparing(Edition::agencys)
          .thenComparing(Edition::haste)
          .thenComparing(Edition::baseline, Comparator.reverseOrder())
          .thenComparing(Edition::name, Comparator.reverseOrder());

  public static Edition of(Header header, boolean averaged) {
    return of(
        averaged,
        header.layout().isPulseLimited(),
        !Provenance.isRetracked(header),
        header.note(Header.BASELINE).orElse(""),
        header.note(Header.INPUT).orElse(""));
  }

  /** The haste is in the name, by the agencies' conventions. */
  public static Edition of(
      boolean averaged, boolean pulseLimited, boolean agencys, String baseline, String name) {
    int haste = name.matches(".*(_ST_|SIR_IOP).*") ? 1 : 0;
    haste = name.matches(".*(_NR_|SIR_NOP|CS_NRT_|SIR_(SAR|SIN|LRM)N|SIRN).*") ? 2 : haste;
    return new Edition(averaged, pulseLimited, agencys, haste, baseline, name);
  }

  public boolean isFinal() {
    return haste == 0;
  }

  @Override
  public int compareTo(Edition other) {
    return PRECEDENCE.compare(this, other);
  }
}
