package org.bedflow.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bedflow.core.Sheets.BED;
import static org.bedflow.core.Sheets.GAS;
import static org.bedflow.core.Sheets.LIQUID;
import static org.bedflow.core.Sheets.assertFails;
import static org.bedflow.core.Sheets.assertInvalid;
import static org.bedflow.core.Sheets.assertRelative;
import static org.bedflow.core.Sheets.dryer;
import static org.bedflow.core.Sheets.dryerDrop;
import static org.bedflow.core.Sheets.sheet;
import static org.bedflow.core.Sheets.warnings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
  private static final String JOIN = "join: type: mixer, in: [feed, back], out: s1";
  private static final String LOOP_BED = "bed: in: s1, out: s2, " + BED;
  private static final String TEE =
      "tee: type: splitter, in: s2, out: [r, product], fractions: [0.8, 0.2]";
  // ΔP = k m², with k = 1 and 4 kPa/(kg/s)²
  private static final String[] BRANCHES = {
    "tee: type: splitter, in: feed, out: [a, b], fractions: balance",
    "open: type: valve, in: a, out: a2, pressureDrop: 1 kPa, atFlow: 1 kg/s",
    "tight: type: valve, in: b, out: b2, pressureDrop: 4 kPa, atFlow: 1 kg/s",
    "join: type: mixer, in: [a2, b2], out: product"
  };

  @Test
  void aTargetOutOfReachGivesTheNearestValueAndWhatStoppedIt() {
    Flowsheet flowsheet = dryer().with("feed.flow", "{adjustUntil: dry.pressure, equals: 10 mbar}");
    SolveException failure =
        assertFails(
            flowsheet,
            ErrorCode.NO_SOLUTION,
            "feed.flow",
            "dry.pressure cannot reach",
            "bed chokes");
    double flow = failure.details().get("nearestInput");
    assertRelative(
        failure.details().get("nearestValue"),
        flow / (Math.PI * 0.0625 * 0.4) * Math.sqrt(8.314462618 * 298.15 / 0.02897),
        1e-4);
    assertFails(
        dryer().with("bed.length", "{adjustUntil: bed.pressureDrop, equals: 1 bar, max: 4 m}"),
        ErrorCode.NO_SOLUTION,
        "highest value",
        "4 m");
  }

  @Test
  void aTargetThatDoesNotDependOnTheInputIsNamed() {
    assertFails(
        dryer().with("blower.efficiency", "{adjustUntil: dry.pressure, equals: 4 bar}"),
        ErrorCode.NO_SOLUTION,
        "does not depend on blower.efficiency");
    assertFails(
        dryer().with("bed.length", "{adjustUntil: product.pressure, equals: 5 bar}"),
        ErrorCode.NO_SOLUTION,
        "does not depend");
    assertFails(
        dryer().with("bed.diameter", "{adjustUntil: dry.pressure, equals: feed.pressure}"),
        ErrorCode.NO_SOLUTION,
        "levels off");
    Flowsheet one = dryer().with("bed.length", "{adjustUntil: dry.pressure, equals: 4 bar}");
    assertFails(
        one.with("blower.efficiency", "{adjustUntil: product.pressure, equals: 5 bar}"),
        ErrorCode.NO_SOLUTION,
        "product.pressure does not depend");
    assertInvalid(
        () -> one.with("bed.diameter", "{adjustUntil: dry.pressure, equals: 4 bar}"),
        "two inputs",
        "one target");
    assertFails(
        one.with("bed.diameter", "{adjustUntil: bed.pressureDrop, equals: 1 bar}"),
        ErrorCode.NO_SOLUTION,
        "one target");
  }

  @Test
  void aResultThatJumpsIsNotPassedOffAsMet() {
    assertFails(
        dryer().with("feed.flow", "{adjustUntil: blower.motorRating, equals: 5 kW}"),
        ErrorCode.NO_SOLUTION,
        "jumps");
  }

  @Test
  void aFailureThatNoValueCanMendIsReportedAsItself() {
    assertFails(
        dryer()
            .with("feed.flow", 3)
            .with("blower.efficiency", "{adjustUntil: blower.shaftPower, equals: 1 kW}"),
        ErrorCode.CHOKED,
        "bed");
  }

  @Test
  void targetsMayBePathsOtherFlowsOrChanged() {
    Flowsheet restoring =
        dryer()
            .with("blower.pressureRise", "{adjustUntil: product.pressure, equals: feed.pressure}");
    assertRelative(restoring.solve().value("blower.pressureRise"), dryerDrop(0.5), 1e-9);
    assertRelative(
        restoring.with("blower.pressureRise.equals", "6 bar").solve().value("blower.pressureRise"),
        1e5 + dryerDrop(0.5),
        1e-9);
    assertRelative(
        dryer()
            .with("feed.flow", "{adjustUntil: product.flow, equals: 10 mol/s}")
            .solve()
            .value("feed.flow"),
        0.2897,
        1e-10);
    assertRelative(
        dryer()
            .with("feed.fluid.molarMass", "{adjustUntil: feed.density, equals: 1 kg/m3}")
            .solve()
            .value("feed.fluid.molarMass"),
        8.314462618 * 298.15 / 5e5,
        1e-10);
  }

  @Test
  void aTargetAtTheEndOfARangeIsMet() {
    assertThat(
            dryer()
                .with(
                    "blower.pressureRise", "{adjustUntil: product.pressure, equals: dry.pressure}")
                .solve()
                .value("blower.pressureRise"))
        .isCloseTo(0, within(1e-4));
  }

  @Test
  void aNarrowCurveIsFoundAndItsStablePointTaken() {
    // The rise is 1000 Pa at the second and the fourth point, on either side of the hump.
    String points =
        "[{flow: 100 m3/s, pressureRise: 900 Pa}, {flow: 101 m3/s, pressureRise: 1000 Pa}, {flow:"
            + " 103 m3/s, pressureRise: 1100 Pa}, {flow: 105 m3/s, pressureRise: 1000 Pa}, {flow:"
            + " 106 m3/s, pressureRise: 800 Pa}]";
    String density = 1e5 * 0.02897 / (8.314462618 * 298.15) + " kg/m3";
    Flowsheet fan =
        sheet(
            GAS,
            "1 bar",
            "{adjustUntil: p.pressure, equals: 101 kPa}",
            "fan: type: fan, in: feed, out: p, efficiency: 0.7, curve: {density: "
                + density
                + ", points: "
                + points
                + "}");
    assertRelative(fan.solve().value("feed.volumeFlow"), 105, 1e-9);
  }

  @Test
  void aSpeedIsAdjustedLikeAnyInput() {
    Flowsheet pump =
        sheet(
            LIQUID,
            "2 bar",
            "10 L/s",
            "P: type: pump, in: feed, out: p, efficiency: 0.7, speed: {adjustUntil: P.head, equals:"
                + " 7.5 m}, curve: {speed: 3000 rpm, points: [{flow: 15 L/s, head: 35 m}, {flow: 25"
                + " L/s, head: 25 m}]}");
    assertRelative(pump.solve().value("P.speed"), 25, 1e-10);
  }

  @Test
  void aShareIsAdjustedWhileTheOtherTakesTheRest() {
    Flowsheet flowsheet =
        sheet(
            GAS,
            "2 bar",
            "4 kg/s",
            "tee: type: splitter, in: feed, out: [a, b], fractions: [{adjustUntil: b.massFlow,"
                + " equals: 3 kg/s}, 0.5]");
    assertRelative(flowsheet.solve().value("tee.fractions.1"), 0.25, 1e-10);
  }

  @Test
  void nestedRecyclesClose() {
    Flowsheet loops =
        sheet(
            GAS,
            "5 bar",
            "1e-6 kg/s",
            JOIN,
            "inner: type: mixer, in: [s1, back2], out: s1b",
            LOOP_BED.replace("s1", "s1b"),
            "fan: type: fan, in: s2, out: s3, outletPressure: 5 bar, efficiency: 0.6",
            "tee2: type: splitter, in: s3, out: [back2, s4], fractions: [0.99, 0.01]",
            "tee: type: splitter, in: s4, out: [back, product], fractions: [0.99, 0.01]");
    // The fan's heat leaves only with the product, and a hotter gas takes more work: a runaway.
    assertFails(loops, ErrorCode.NOT_CONVERGED, "heat builds up", "cooler");
    Solution solution = loops.with("bed.length", "0.3 m").solve();
    assertRelative(solution.value("product.massFlow"), 1e-6, 1e-9);
    assertRelative(solution.value("s2.massFlow"), 1e-2, 1e-9);
  }

  @Test
  void loopsInSeriesAreSolvedInFlowOrder() {
    Solution solution =
        sheet(
                GAS,
                "5 bar",
                "1 kg/s",
                "j2: type: mixer, in: [b2, mid], out: m2",
                "t2: type: splitter, in: m2, out: [product, b2], fractions: [0.25, 0.75]",
                "v: type: valve, in: out1, out: mid, pressureDrop: 1 bar",
                "t1: type: splitter, in: m1, out: [b1, out1], fractions: [0.5, 0.5]",
                "j1: type: mixer, in: [feed, b1], out: m1")
            .solve();
    assertRelative(solution.value("b1.massFlow"), 1, 1e-10);
    assertRelative(solution.value("b2.massFlow"), 3, 1e-10);
  }

  @Test
  void aLoopWithNoWayOutIsNamed() {
    assertFails(
        sheet(
            GAS,
            "5 bar",
            "0.1 kg/s",
            JOIN,
            LOOP_BED,
            "fan: type: fan, in: s2, out: back, outletPressure: 5 bar, efficiency: 0.7"),
        ErrorCode.NOT_CONVERGED,
        "no way out",
        "join, bed, fan");
    assertFails(
        sheet(
            GAS,
            "5 bar",
            "0.1 kg/s",
            JOIN,
            "tee: type: splitter, in: s1, out: [back, product], fractions: [1, 0]"),
        ErrorCode.NOT_CONVERGED,
        "no way out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1 kg/s", "1e-6 kg/s"})
  void aLoopWithNothingToRestoreItsPressureIsNamed(String flow) {
    for (String fluid : List.of(GAS, LIQUID, "air")) {
      assertFails(
          sheet(fluid, "5 bar", flow, JOIN, LOOP_BED, TEE.replace("[r,", "[back,")),
          ErrorCode.NOT_CONVERGED,
          "nothing restores the pressure");
    }
  }

  @Test
  void aLoopsBlowerCanBeSizedToJustRestoreItsPressure() {
    Flowsheet loop =
        sheet(
            GAS,
            "5 bar",
            "0.1 kg/s",
            JOIN,
            LOOP_BED,
            TEE,
            "fan: type: fan, in: r, out: hot, pressureRise: 0.1 bar, efficiency: 0.7",
            "c: type: cooler, in: hot, out: back, outletTemperature: 25 °C");
    assertFails(loop, ErrorCode.NOT_CONVERGED, "nothing restores the pressure");
    assertRelative(
        loop.with("fan.pressureRise", "{adjustUntil: back.pressure, equals: 5 bar}")
            .solve()
            .value("fan.pressureRise"),
        dryerDrop(0.5),
        1e-7);
    assertFails(
        loop.with("fan.outletPressure", "5 bar").with("feed.flow", 0.5), ErrorCode.CHOKED, "bed");
  }

  @Test
  void aLoopBelowItsFeedsPressureSettlesThere() {
    Flowsheet loop =
        sheet(
            GAS,
            "50 bar",
            "0.1 kg/s",
            JOIN,
            LOOP_BED,
            TEE,
            "fan: type: fan, in: r, out: hot, outletPressure: 5 bar, efficiency: 0.7",
            "c: type: cooler, in: hot, out: back, outletTemperature: 25 °C");
    assertRelative(loop.solve().value("bed.pressureDrop"), dryerDrop(0.5), 1e-8);
    assertThat(warnings(loop)).containsExactly("pressure-mismatch");
  }

  @Test
  void aLoopStartsEvenIfItsPumpIsOffCurveWithoutTheRecycle() {
    Flowsheet loop =
        sheet(
            LIQUID,
            "2 bar",
            "2 kg/s",
            JOIN,
            "P: type: pump, in: s1, out: s2, efficiency: 0.7, curve: {points: [{flow: 8 L/s, head:"
                + " 12 m}, {flow: 12 L/s, head: 8 m}]}",
            TEE.replace("[r,", "[back,"));
    assertRelative(loop.solve().value("P.head"), 10, 1e-9);
  }

  @Test
  void squareLawBranchesDivideByTheRootOfTheirResistance() {
    Flowsheet flowsheet = sheet(LIQUID, "5 bar", "3 kg/s", BRANCHES);
    assertRelative(flowsheet.solve().value("a.massFlow"), 2, 1e-9);
    assertRelative(
        flowsheet
            .with("feed.flow", "{adjustUntil: product.pressure, equals: 4 bar}")
            .solve()
            .value("feed.flow"),
        15,
        1e-9);
    assertThat(flowsheet.with("feed.flow", 0).solve().value("product.pressure")).isEqualTo(5e5);
    // An even split would take more than all the pressure.
    assertRelative(
        flowsheet.with("tight.pressureDrop", 1e9).solve().value("b.massFlow"), 3 / 1001.0, 1e-8);
  }

  @Test
  void branchesThatCannotBalanceAreNamed() {
    assertInvalid(
        () -> sheet(LIQUID, "5 bar", "3 kg/s", Arrays.copyOf(BRANCHES, 3)),
        "do not all meet again");
    String[] fixed = BRANCHES.clone();
    fixed[2] = "tight: type: valve, in: b, out: b2, pressureDrop: 1 bar";
    assertFails(
        sheet(LIQUID, "5 bar", "3 kg/s", fixed), ErrorCode.NO_SOLUTION, "tee", "'b2'", "no flow");
  }

  @Test
  void pumpsInParallelShareTheFlowAlongTheirCurves() {
    // H = 40 − Q and H = 30 − Q/2 meet at 25 m with 15 and 10 L/s.
    Flowsheet flowsheet =
        sheet(
            LIQUID,
            "2 bar",
            "25 L/s",
            BRANCHES[0],
            BRANCHES[3],
            "A: type: pump, in: a, out: a2, efficiency: 0.7, curve: {points: [{flow: 14 L/s, head:"
                + " 26 m}, {flow: 20 L/s, head: 20 m}]}",
            "B: type: pump, in: b, out: b2, efficiency: 0.7, curve: {points: [{flow: 0, head: 30"
                + " m}, {flow: 12 L/s, head: 24 m}]}");
    assertRelative(flowsheet.solve().value("A.head"), 25, 1e-9);
  }

  @Test
  void aManifoldOfManyNestedSplitsBalances() {
    List<String> units = new ArrayList<>();
    int rungs = 12;
    for (int i = 0; i < rungs; i++) {
      String in = i == 0 ? "feed" : "h" + i;
      boolean last = i == rungs - 1;
      units.add(
          "bed"
              + i
              + ": in: "
              + (last ? in : "b" + i)
              + ", out: "
              + (last ? "m" + i : "c" + i)
              + ", "
              + BED);
      if (!last) {
        units.add(
            "tee"
                + i
                + ": type: splitter, in: "
                + in
                + ", out: [b"
                + i
                + ", h"
                + (i + 1)
                + "], fractions: balance");
        units.add("join" + i + ": type: mixer, in: [c" + i + ", m" + (i + 1) + "], out: m" + i);
      }
    }
    Solution solution = sheet(GAS, "5 bar", "6 kg/s", units.toArray(new String[0])).solve();
    IntStream.range(0, rungs)
        .forEach(
            i -> assertRelative(solution.value("bed" + i + ".pressureDrop"), dryerDrop(0.5), 1e-7));
  }
}
