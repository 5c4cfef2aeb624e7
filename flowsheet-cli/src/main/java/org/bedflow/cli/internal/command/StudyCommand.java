package org.bedflow.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that solves a flowsheet many times over. */
abstract class StudyCommand extends FlowsheetCommand {
  @Option(
      names = "--show",
      paramLabel = "PATH",
      arity = "1..*",
      order = 2,
      description = "A result to show. The pressure drops and powers by default.")
  List<String> shown = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 12,
      description = "All cores by default. The output is the same on any number.")
  @Nullable Integer threads;

  String[] shownPaths() {
    return shown.toArray(new String[0]);
  }
}
