package org.bedflow.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFileTest {
  private static final String DRYER = ReportRun.example("air-dryer.yaml");
  private static final String FLOWS = "wet.flow=0.1 kg/s..1 kg/s:3";

  @TempDir Path folder;

  @Test
  void badPathIsRefusedBeforeAnyRowIsSolved() {
    ReportRun sweep =
        ReportRun.of(folder.resolve("missing/out.html"), "sweep", DRYER, "--vary", FLOWS);
    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(sweep.err()).contains("its folder does not exist");
    assertThat(sweep.out()).isEmpty();
  }

  @Test
  void inputsAreNeverReplaced() throws IOException {
    Path flowsheet =
        Files.copy(
            Path.of(ReportRun.example("pump-operating-point.yaml")), folder.resolve("pump.html"));
    Path curve =
        Files.copy(Path.of(ReportRun.example("pump-curve.csv")), folder.resolve("pump-curve.csv"));
    for (Path input : List.of(flowsheet, curve)) {
      String before = Files.readString(input);
      ReportRun run = ReportRun.of(input, "run", flowsheet.toString());
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("overwrite");
      assertThat(input).hasContent(before);
    }
  }

  @Test
  void sweepsOwnOutputIsNeverReplaced() throws IOException {
    Path real = Files.createDirectory(folder.resolve("real"));
    ReportRun sweep =
        ReportRun.of(
            real.resolve("../real/out"),
            "sweep",
            DRYER,
            "--vary",
            FLOWS,
            "--output",
            real.resolve("out").toString());
    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(real).isEmptyDirectory();
  }

  @Test
  void invalidInputLeavesTheOldPageAndNoDraft() throws IOException {
    Path page = Files.writeString(folder.resolve("out.html"), "old");
    ReportRun sweep =
        ReportRun.of(
            page,
            "sweep",
            DRYER,
            "--vary",
            FLOWS,
            "--output",
            folder.resolve("missing/rows.csv").toString());
    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("out.html");
    assertThat(page).hasContent("old");
  }

  @Test
  void closedPipeDoesNotCostTheSweepItsPage() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    assertThat(
            ReportRun.writingTo(closed, folder.resolve("out.html"), "sweep", DRYER, "--vary", FLOWS)
                .text())
        .contains("Solved 3");
  }
}
