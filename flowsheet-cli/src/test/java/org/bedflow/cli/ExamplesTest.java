package org.bedflow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bedflow.cli.Cli.EXAMPLES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(Cli.run("schema").solved());
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  static List<Path> examples() throws IOException {
    return Cli.flowsheets(EXAMPLES);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theCommandsInItsCommentsWork(Path example) throws IOException {
    List<String> commands =
        Files.readAllLines(example).stream()
            .filter(line -> line.startsWith("#   bedflow "))
            .map(line -> line.substring(12).split(" {3}", -1)[0])
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      String[] words =
          WORD.matcher(command)
              .results()
              .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
              .map(
                  word ->
                      word.matches("[\\w-]+\\.(yaml|csv)")
                          ? EXAMPLES.resolve(word).toString()
                          : word)
              .toArray(String[]::new);
      assertThat(Cli.run(words).solved()).as(command).isNotEmpty().doesNotContain("invalid-input");
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void itIsOfferedByNewAndHasAFixture(Path example, @TempDir Path folder) {
    String name = example.getFileName().toString();
    Cli.run("new", name, folder.toString()).solved();
    assertThat(folder.resolve(name)).hasSameBinaryContentAs(example);
    assertThat(FormatOneTest.FIXTURES.resolve(name)).exists();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void itFitsTheSchema(Path example) throws IOException {
    // Through SnakeYAML, which follows merge keys as an editor does.
    JsonNode document =
        new YAMLMapper().valueToTree(new org.yaml.snakeyaml.Yaml().load(Files.readString(example)));
    assertThat(SCHEMA.validate(document)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "voidage: 0.40, voidge: 0.4",
    "voidage: 0.40, voidage: 40",
    "length: 3 m, length: 3",
    "type: blower, type: blowr",
    "efficiency: 75 %, pressureRatio: 2"
  })
  void theSchemaRefusesWhatBedflowRefuses(String from, String to) throws IOException {
    assertThat(
            SCHEMA.validate(
                Files.readString(Path.of(Cli.DRYER)).replace(from, to), InputFormat.YAML))
        .isNotEmpty();
  }
}
