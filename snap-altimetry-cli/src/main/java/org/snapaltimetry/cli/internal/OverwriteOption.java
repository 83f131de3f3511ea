package org.snapaltimetry.cli.internal;

import picocli.CommandLine;

/** The option of every command that writes a file. */
final class OverwriteOption {
  static final String NAME = "--overwrite";

  @CommandLine.Option(
      names = NAME,
      description =
          "Replace a file that is not our earlier output of the same kind. Inputs and agencies' products are never replaced.")
  boolean given;
}
