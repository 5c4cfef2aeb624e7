package org.bedflow.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bedflow.core.Sheets.assertInvalid;
import static org.bedflow.core.Sheets.assertRelative;
import static org.bedflow.core.Sheets.dryer;
import static org.bedflow.core.Sheets.dryerDrop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bedflow.api.unit.WarningCode;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.Output;
import org.bedflow.core.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
  private static List<SweepRow> rows(Sweep sweep) {
    List<SweepRow> rows = new ArrayList<>();
    sweep.run(rows::add);
    return rows;
  }

  private static List<Double> values(String path, String text) {
    Variation variation = Variation.parse(dryer().input(path), text);
    return LongStream.range(0, variation.size())
        .mapToObj(i -> variation.at(i).quantity().orElseThrow().value())
        .toList();
  }

  @Test
  void theFirstInputVariesSlowestAndAFailureIsARow() {
    List<SweepRow> rows =
        rows(
            Sweep.of(dryer())
                .vary("feed.flow", "1 kg/s..2 kg/s:2")
                .vary("bed.voidage", "0.4,0.5,1.5")
                .show("bed.pressureDrop"));
    assertThat(rows)
        .extracting(SweepRow::status)
        .containsExactly("solved", "solved", "invalid-input", "choked", "solved", "invalid-input");
    assertRelative(rows.get(4).result(0).orElseThrow(), dryerDrop(2, 0.5, 150, 1.75), 1e-9);
    assertThat(rows.get(3).result(0)).isEmpty();
    assertThat(rows.get(4).warnings()).containsExactly(WarningCode.OUTSIDE_CORRELATION_RANGE);
  }

  @Property(seed = "1", tries = 20)
  void aRowEqualsASingleRunOnAnyNumberOfThreads(
      @ForAll @IntRange(min = 1, max = 5) int threads,
      @ForAll @IntRange(min = 2, max = 400) int count,
      @ForAll boolean adjusted) {
    Flowsheet flowsheet =
        adjusted
            ? dryer().with("bed.length", "{adjustUntil: dry.pressure, equals: 4 bar}")
            : dryer();
    List<SweepRow> rows =
        rows(
            Sweep.of(flowsheet)
                .vary("feed.flow", "100 m3/h..900 m3/h:" + count)
                .vary("bed.correlation", "ergun,kta")
                .show("blower.shaftPower")
                .threads(threads));
    assertThat(rows).extracting(SweepRow::index).isSorted().hasSize(2 * count);
    for (SweepRow row : rows) {
      Solution single =
          flowsheet
              .with("feed.flow", row.settings().get(0).text())
              .with("bed.correlation", row.settings().get(1).text())
              .solve();
      assertThat(row.result(0)).hasValue(single.value("blower.shaftPower"));
      assertThat(row.input(0)).hasValue(single.value("feed.massFlow"));
    }
  }

  @Test
  void rangesAndListsAreReadAsTyped() {
    assertThat(values("bed.voidage", "0.1..0.4:4")).containsExactly(0.1, 0.2, 0.3, 0.4);
    assertThat(values("bed.length", "1 mm .. 1 m : 4 : log"))
        .containsExactly(0.001, 0.01, 0.1, 1.0);
    assertThat(values("feed.flow", "0,5 kg/s,1,5 kg/s")).containsExactly(0.5, 1.5);
    assertThat(values("feed.flow", "0,0.5 kg/s, 1 kg/s")).containsExactly(0.0, 0.5, 1.0);
    assertThat(values("bed.voidage", "0,35;0,4")).containsExactly(0.35, 0.4);
    assertThat(values("bed.tubes", "1,2,4")).containsExactly(1.0, 2.0, 4.0);
    assertInvalid(() -> values("bed.length", "1..2 m:3"), "no unit");
    assertInvalid(() -> values("bed.length", "1 m..2 m"), "number of values");
    assertInvalid(() -> values("bed.tubes", "1..2:3"), "whole");
    assertInvalid(() -> values("bed.correlation", "ergun,kat"), "kta");
    assertInvalid(() -> values("feed.flow", "1 kg/s..2 m3/s:3"), "one unit");
    assertInvalid(
        () ->
            Sweep.of(dryer())
                .vary("bed.length", "1 m..2 m:100000")
                .vary("bed.voidage", "0.3..0.4:100000"),
        "at least 1e10 cases",
        "limit");
  }

  @Test
  void withNothingShownItShowsDropsAndPowers() {
    assertThat(Sweep.of(dryer()).vary("bed.length", "1 m").outputs())
        .extracting(Output::path)
        .containsExactly("bed.pressureDrop", "blower.shaftPower", "blower.electricPower");
  }

  @Test
  void aTableGivesOneCaseToARow(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("cases.csv"),
"""
Case;feed.flow [kg/h];bed.voidage;bed.correlation
low;900;0,35;ergun
usual;;;macdonald
""");
    List<SweepRow> rows = rows(Sweep.of(dryer()).cases(table));
    assertThat(rows).extracting(row -> row.labels().get(0)).containsExactly("low", "usual");
    assertRelative(rows.get(0).result(0).orElseThrow(), dryerDrop(0.25, 0.35, 150, 1.75), 1e-9);
    assertRelative(rows.get(1).result(0).orElseThrow(), dryerDrop(0.5, 0.4, 180, 1.8), 1e-9);

    Files.writeString(table, "feed.flow [kg/h],bed.voidge\n900,0.35\n");
    assertInvalid(() -> Sweep.of(dryer()).cases(table), "voidage");
  }
}
