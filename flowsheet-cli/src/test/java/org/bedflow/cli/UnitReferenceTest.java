package org.bedflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.bedflow.api.unit.UnitSpec;
import org.bedflow.cli.internal.output.Catalogue;
import org.bedflow.cli.internal.output.Listing;
import org.bedflow.core.Simulator;
import org.junit.jupiter.api.Test;

/** Holds docs/units.md to the declarations. Run with -DupdateDocs to write it anew. */
class UnitReferenceTest {
  private static String markdown(Listing listing) {
    StringBuilder text =
        new StringBuilder(row(listing.headers()))
            .append("|---".repeat(listing.headers().size()))
            .append("|\n");
    for (List<String> cells : listing.rows()) {
      List<String> coded = new ArrayList<>(cells);
      coded.set(0, "`" + cells.get(0) + "`");
      text.append(row(coded));
    }
    return listing.rows().isEmpty() ? "" : "\n" + text;
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  @Test
  void theReferenceIsCurrent() throws IOException {
    Simulator simulator = Simulator.create();
    StringBuilder page =
        new StringBuilder(
            """
            # Unit reference

            Generated from the declarations; `bedflow describe TYPE` prints the same. Results are in SI, and `N` counts
            from 1. The equations are in [Models](models.md).
            """);
    List<UnitSpec> specs = new ArrayList<>(List.of(simulator.unitType("feed")));
    specs.addAll(simulator.unitTypes());
    for (UnitSpec spec : specs) {
      page.append("\n## `" + spec.name() + "`\n\n" + spec.help() + ".");
      page.append(
          spec.aliases().isEmpty() ? "" : " Also `" + String.join("`, `", spec.aliases()) + "`.");
      page.append(spec.name().equals("feed") ? "\n" : " Streams " + Catalogue.ports(spec) + ".\n");
      page.append(markdown(Catalogue.parameters(spec)));
      page.append(
          Catalogue.rules(spec).isEmpty()
              ? ""
              : Catalogue.rules(spec).stream().collect(Collectors.joining("\n- ", "\n- ", "\n")));
      page.append(markdown(Catalogue.results(spec)));
    }
    page.append(
        "\n"
            + "## Bed correlations\n\n"
            + "Each equation gives f_v; `e` is the voidage, `d` the effective particle diameter and"
            + " `D` the tube's.\n");
    page.append(markdown(Catalogue.correlations(simulator)));

    Path file = Cli.ROOT.resolve("docs/units.md");
    if (System.getProperty("updateDocs") != null) {
      Files.writeString(file, page);
    }
    assertThat(file)
        .as("docs/units.md, which mvn verify -DupdateDocs writes")
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent(page.toString());
  }
}
