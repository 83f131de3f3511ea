package org.snapaltimetry.core.internal.height;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.snapaltimetry.core.Field;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Table;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.internal.track.Provenance;

/** The kinds of retracker, in the order of their codes in {@link Field#RANGE_SOURCE}. */
public enum RangeSource {
  /** A fit of the model of a sea. */
  OCEAN(0),
  OCOG(1),
  /** ESA's pair for leads and floes, which it uses on the open sea too. */
  SEA_ICE(2),
  /** ESA's, for SARIn. */
  ICE_MARGIN(3),
  /** A fit of the point target response. */
  PTR(4);

  private static final List<RangeSource> BY_CODE = List.of(values());

  private final int code;

  RangeSource(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** That of our retracker, or else the main one of the agency's product. */
  public static RangeSource of(Header header) {
    return Provenance.step(header, Role::isRetracker)
        .map(step -> withId(step.declaration().keyword()).orElse(OCEAN))
        .or(() -> header.note(Header.PRODUCT_RETRACKER).map(id -> withId(id).orElse(SEA_ICE)))
        .orElse(OCEAN);
  }

  private static Optional<RangeSource> withId(String id) {
    return BY_CODE.stream().filter(source -> source.id().equals(id)).findFirst();
  }

  /** A record's own, or this one if it states none. */
  public RangeSource orThatOf(Table records, int record) {
    double stated = records.get(Field.RANGE_SOURCE, record);
    return stated >= 0 && stated < BY_CODE.size() ? BY_CODE.get((int) stated) : this;
  }
}
