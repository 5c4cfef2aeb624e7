package org.bedflow.cli.internal.command;

import java.util.List;
import java.util.Map;
import org.bedflow.api.InvalidInputException;
import org.bedflow.api.internal.Suggestions;
import org.bedflow.cli.internal.output.Catalogue;
import org.bedflow.cli.internal.output.Listing;
import org.bedflow.cli.internal.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code bedflow list}. */
@Command(
    name = "list",
    description = "List the unit types, fluids, bed correlations or examples.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class ListCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "units|fluids|correlations|examples",
      description = "What to list.")
  String what = "";

  @Override
  void run(Terminal terminal) {
    Listing listing =
        switch (what) {
          case "units" -> Catalogue.units(simulator());
          case "fluids" -> Catalogue.fluids(simulator());
          case "correlations" -> Catalogue.correlations(simulator());
          case "examples" -> Examples.listing();
          default ->
              throw new InvalidInputException(
                  "",
                  "cannot list "
                      + Suggestions.quote(what)
                      + ". "
                      + Suggestions.hint(
                          what, List.of("units", "fluids", "correlations", "examples")));
        };
    print(terminal, () -> listing.text(terminal), () -> Map.of(what, listing.json()), listing::csv);
  }
}
