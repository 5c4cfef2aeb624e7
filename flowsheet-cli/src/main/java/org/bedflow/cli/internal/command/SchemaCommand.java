package org.bedflow.cli.internal.command;

import org.bedflow.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;

/** {@code bedflow schema}. */
@Command(
    name = "schema",
    description = "Print a JSON Schema of flowsheet files, for editors.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class SchemaCommand extends Subcommand {
  @Override
  void run(Terminal terminal) {
    terminal.printData(simulator().jsonSchema());
  }
}
