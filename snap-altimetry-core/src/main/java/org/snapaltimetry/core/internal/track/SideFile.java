package org.snapaltimetry.core.internal.track;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snapaltimetry.core.options.Option;
import org.snapaltimetry.core.options.Step;

/**
 * What a product records of a side file: its name and checksum, and never its folder.
 *
 * @param checksum its kind, a colon and hexadecimal digits; empty if unknown, as before format 3
 */
public record SideFile(String name, String checksum) {
  private static final Pattern RECORDED =
      Pattern.compile("(.*) ((?:sampled-)?sha256:[0-9a-f]{64})");

  /** The one path that earlier releases stored although no option named it. */
  private static final Pattern FOUND =
      Pattern.compile(
          "(?<=a characterisation file was passed over: )[^\\n;]*[/\\\\](?=(?i)cs_users)");

  /** A file of unknown content. Its path may be of any system. */
  public static SideFile at(String path) {
    String name = path.replaceFirst("([/\\\\]\\.?)+$", "").replaceFirst("(?s).*[/\\\\]", "");
    return new SideFile(name.replaceAll("\\p{Cc}", " "), "");
  }

  /** The reverse of {@link #toString}. */
  public static SideFile parse(String recorded) {
    Matcher parts = RECORDED.matcher(recorded);
    return parts.matches() ? new SideFile(parts.group(1), parts.group(2)) : at(recorded);
  }

  /** Whether both are known to hold the same bytes, under whatever names. */
  public boolean hasContentOf(SideFile other) {
    return !checksum.isEmpty() && checksum.equals(other.checksum);
  }

  /**
   * Stored notes and warnings, with a bare name for each path that an earlier release put there.
   */
  public static Map<String, String> withoutFolders(Map<String, String> stored) {
    List<String> paths = new ArrayList<>();
    for (Step step : Step.values()) {
      Map<String, String> values =
          Provenance.values(stored.getOrDefault(step.noteName(), ""), step);
      for (Option<?> option : step.options()) {
        String value = values.getOrDefault(option.name(), "");
        if (option.kind() == Option.Kind.FILE && (value.contains("/") || value.contains("\\"))) {
          paths.add(value);
        }
      }
    }
    Map<String, String> bare = new HashMap<>(stored);
    // The longest first, since one path may end with another.
    paths.sort(Comparator.comparing(String::length).reversed());
    for (String path : paths) {
      Pattern whole = Pattern.compile("(?<![^\\s=])" + Pattern.quote(path) + "(?![^\\s:;,])");
      String name = Matcher.quoteReplacement(at(path).name);
      bare.replaceAll((key, text) -> whole.matcher(text).replaceAll(name));
    }
    bare.computeIfPresent("warnings", (key, text) -> FOUND.matcher(text).replaceAll(""));
    return bare;
  }

  @Override
  public String toString() {
    return checksum.isEmpty() ? name : name + " " + checksum;
  }
}
