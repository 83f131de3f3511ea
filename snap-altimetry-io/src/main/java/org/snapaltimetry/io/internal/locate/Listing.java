package org.snapaltimetry.io.internal.locate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snapaltimetry.core.AltimetryException;
import org.snapaltimetry.io.internal.files.Messages;
import org.snapaltimetry.io.internal.netcdf.StatedMd5;

/** The files of a folder or an archive, and which of them is the product. */
record Listing(List<Member> members) {
  /** The most files that are looked at; a product has fewer than ten. */
  static final int MAX_MEMBERS = 10_000;

  private static final int NAMES_SHOWN = 3;

  static AltimetryException tooManyMembers() {
    return new AltimetryException("it holds more than " + MAX_MEMBERS + " files; give one product");
  }

  /** The one data file to read. Several products, or none, are refused. */
  Member dataFile() {
    if (members.stream().noneMatch(member -> Names.rank(member.fileName()) >= 0)) {
      members.forEach(member -> member.statedName().ifPresent(Names::requireAltimeter));
    }
    List<Member> data =
        members.stream()
            .filter(member -> member.content().isData() && !Names.isAuxiliary(member.fileName()))
            .toList();
    // A package's own file counts even when damaged, lest a lesser one be read in its place.
    List<Member> packaged =
        members.stream()
            .filter(member -> Names.rank(member.fileName()) >= 0)
            .sorted(Comparator.comparingInt(member -> Names.rank(member.fileName())))
            .toList();
    if (packaged.stream().map(Member::folder).distinct().count() == 1
        && data.stream().noneMatch(Listing::isCryoSat)) {
      return packaged.get(0);
    }
    if (data.isEmpty()) {
      throw new AltimetryException(
          members.stream().anyMatch(member -> member.content().isArchive())
              ? "it holds archives but no data file; give one of those archives"
              : "it holds no Sentinel-3 SRAL or CryoSat-2 data file");
    }
    if (data.size() > 1) {
      String some =
          data.stream()
              .map(member -> Messages.plain(member.path()))
              .sorted()
              .limit(NAMES_SHOWN)
              .collect(Collectors.joining(", "));
      throw new AltimetryException(
          "it holds " + data.size() + " data files, such as " + some + "; give one product");
    }
    return data.get(0);
  }

  private static boolean isCryoSat(Member member) {
    return member.content() == Content.EARTH_EXPLORER
        || (member.fileName().startsWith("CS_") && Names.productIn(member.fileName()).isPresent());
  }

  /** What a manifest beside a data file states of it. One of another size was rewritten. */
  Optional<StatedMd5> checksum(Member data, long size) {
    for (Member member : members) {
      for (Manifest.Entry entry : member.statedFiles()) {
        if (entry.size() == size && data.path().equalsIgnoreCase(member.folder() + entry.name())) {
          return Optional.of(entry.checksum());
        }
      }
    }
    return Optional.empty();
  }

  /** The name that a data file, or else the manifest or header beside it, states or bears. */
  Optional<String> productName(Member data) {
    List<String> described =
        members.stream()
            .filter(member -> member.content() == Content.XML)
            .filter(member -> member.folder().equals(data.folder()))
            .flatMap(member -> member.statedName().stream())
            .distinct()
            .toList();
    return data.statedName()
        .or(() -> Names.productIn(data.fileName()))
        .or(() -> described.size() == 1 ? Optional.of(described.get(0)) : Optional.empty())
        .or(() -> Names.productIn(data.folder()));
  }
}
