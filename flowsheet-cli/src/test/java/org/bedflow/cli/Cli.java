package org.bedflow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bedflow.cli.internal.command.Bedflow;
import org.bedflow.cli.internal.terminal.Terminal;

/** One run of the command, in this process. */
record Cli(int exit, String out, String err) {
  static final Path ROOT = Path.of("..");
  static final Path EXAMPLES = ROOT.resolve("examples");
  static final String DRYER = EXAMPLES.resolve("air-dryer.yaml").toString();

  static Cli run(String... arguments) {
    return on(StandardCharsets.UTF_8, arguments);
  }

  static Cli on(Charset console, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = new Bedflow(new Terminal(out, err, console, false)).run(arguments);
    return new Cli(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static List<Path> flowsheets(Path folder) throws IOException {
    try (java.util.stream.Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }

  /** Returns standard output of a run that must succeed. */
  String solved() {
    assertThat(exit).as(err).isZero();
    return out;
  }
}
