package org.snapaltimetry.core.internal.track;

import java.util.Comparator;
import org.snapaltimetry.core.Fact;
import org.snapaltimetry.core.Header;
import org.snapaltimetry.core.Level;
import org.snapaltimetry.core.internal.step.Role;
import org.snapaltimetry.core.options.Step;

/**
 * Keeps a product's CF history. Its lines have no time and no options, which the notes hold, so the
 * same work gives the same bytes, whether in one run or several and from any front end.
 */
final class History {
  private History() {}

  /** The header with a line for its input and for each of its steps that has none yet. */
  static Header completed(Header header, String software) {
    Header done = add(header, software, "read " + header.note(Header.INPUT).orElse("a track"));
    for (Step step :
        Provenance.steps(header).stream()
            .sorted(Comparator.comparing(each -> each.declaration().role()))
            .toList()) {
      done = add(done, software, step.alias() + " with " + step.noteName());
    }
    return done;
  }

  /**
   * A stored L2's header, naming the release that computed it if that is another one. Before that
   * was a fact of its own, only the history told of a release that had merely rewritten the file.
   */
  static Header withComputingRelease(Header header, String writer) {
    if (header.level() != Level.L2 || header.fact(Fact.COMPUTED_BY).isPresent()) {
      return header;
    }
    String deed = ": " + Provenance.step(header, Role::isRetracker).map(Step::alias).orElse("read");
    String release =
        header.history().stream()
            .filter(line -> line.startsWith(Software.NAME) && line.contains(deed))
            .map(line -> line.substring(Software.NAME.length(), line.indexOf(deed)))
            .findFirst()
            .orElse(writer)
            .strip();
    return release.isEmpty() || release.equals(Software.VERSION)
        ? header
        : header.with(Fact.COMPUTED_BY, release);
  }

  static Header add(Header header, String software, String deed) {
    String end = (": " + deed).replaceAll("\\s+", " ").stripTrailing();
    return header.history().stream().anyMatch(line -> line.endsWith(end))
        ? header
        : header.withHistory(software + end);
  }
}
