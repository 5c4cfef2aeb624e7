package org.bedflow.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bedflow.cli.internal.command.Bedflow;
import org.bedflow.cli.internal.terminal.Terminal;

/**
 * One command, run in this process with {@code --report}. The page is empty if none was written.
 */
record ReportRun(int exit, String out, String err, Path file, String page) {
  static final String HOSTILE = "src/test/resources/org/bedflow/cli/internal/report/hostile.yaml";

  static String example(String name) {
    return "../examples/" + name;
  }

  static ReportRun of(Path report, String... arguments) {
    return writingTo(new ByteArrayOutputStream(), report, arguments);
  }

  static ReportRun writingTo(OutputStream out, Path report, String... arguments) {
    List<String> words = new ArrayList<>(List.of(arguments));
    words.addAll(List.of("--report", report.toString()));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        new Bedflow(new Terminal(out, err, StandardCharsets.UTF_8, false))
            .run(words.toArray(new String[0]));
    try {
      return new ReportRun(
          exit,
          out instanceof ByteArrayOutputStream kept ? kept.toString(StandardCharsets.UTF_8) : "",
          err.toString(StandardCharsets.UTF_8),
          report,
          Files.isRegularFile(report) ? Files.readString(report) : "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the page's words, with one space for any run of markup and spaces. */
  String text() {
    return page.substring(page.indexOf("<body>"))
        .replaceAll("<[^>]*>", " ")
        .replaceAll("[\\s\\h]+", " ");
  }

  /** Returns the markup of the first figure with this caption. */
  String figure(String caption) {
    int start = page.indexOf("<figcaption>" + caption + "</figcaption>");
    assertThat(start).as("the figure " + caption).isNotNegative();
    return page.substring(start, page.indexOf("</figure>", start));
  }

  /** Returns the number that follows these words. */
  double numberAfter(String words) {
    Matcher number = Pattern.compile(Pattern.quote(words) + " (-?[\\d.]+)").matcher(text());
    assertThat(number.find()).as("a number after " + words).isTrue();
    return Double.parseDouble(number.group(1));
  }
}
