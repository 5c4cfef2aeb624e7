package org.bedflow.cli.internal.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --report} option. */
final class ReportOption {
  @Option(
      names = "--report",
      paramLabel = "OUT.html",
      order = 22,
      description =
          "Also write a self-contained page with charts. It is metric unless --units is given.")
  @Nullable Path file;
}
