package org.snapaltimetry.ui.internal;

import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JOptionPane;
import org.snapaltimetry.io.internal.output.OutputKind;

/** A dialog's part in writing a file: its name, and the question before anything is replaced. */
final class OutputFiles {
  private OutputFiles() {}

  /** The name without what SNAP refuses in a target's name. */
  static String name(String wanted) {
    return wanted.replaceAll("^[.\\s]+|[\\\\/:*?\"<>|]", "_");
  }

  /** The files and folders that an output would replace. */
  static List<Path> replaced(Path output, OutputKind kind) {
    return kind.places(output).stream().filter(Files::exists).toList();
  }

  /** Whether the user agrees to lose these, if there are any. */
  static boolean mayReplace(List<Path> replaced, Component parent, String title) {
    String list =
        replaced.stream()
            .map(path -> path + (Files.isDirectory(path) ? ", with all that it holds" : ""))
            .collect(Collectors.joining("\n"));
    return replaced.isEmpty()
        || JOptionPane.showConfirmDialog(
                parent,
                Notice.of("Replace what is there?\n" + list),
                title,
                JOptionPane.YES_NO_OPTION)
            == JOptionPane.YES_OPTION;
  }
}
