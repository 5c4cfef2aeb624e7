package org.bedflow.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.fluid.Phase;
import org.bedflow.core.FlowsheetBuilder;
import org.bedflow.core.Solution;

class DesignProperties extends Cases {
  @Provide
  Arbitrary<String> inputs() {
    return Arbitraries.of(
        "feed.flow",
        "u1.diameter",
        "u1.length",
        "u1.particleDiameter",
        "u1.voidage",
        "u1.sphericity");
  }

  @Provide
  Arbitrary<Double> leftovers() {
    return Generators.between(1e-3, 0.9);
  }

  private static String until(Solution solution, String path, String unit) {
    return "{adjustUntil: " + path + ", equals: " + solution.value(path) + " " + unit + "}";
  }

  private static void assertCloses(Solution solution) {
    Checks.assertMassCloses(solution);
    Checks.assertEnergyCloses(solution);
  }

  @Property(seed = "1", tries = 400)
  void adjustingBackToAResultRecoversTheInput(
      @ForAll("feeds") FeedCase feed,
      @ForAll("plainBeds") UnitCase bed,
      @ForAll("inputs") String input) {
    Solution forward = assumeSolved(flowsheet(feed, bed));
    Solution back =
        forward.flowsheet().with(input, until(forward, "u1.pressureDrop", "Pa")).solve();
    assertRelative(back.adjusted().get(input).value(), forward.value(input), 1e-7);
  }

  @Property(seed = "1")
  void severalInputsAreRecoveredAtOnce(
      @ForAll("gases") FeedCase feed,
      @ForAll("plainBeds") UnitCase bed,
      @ForAll("shares") double gain) {
    UnitCase blower =
        UnitCase.of("blower")
            .with("outletPressure", feed.pressure() * (1 + gain) + " Pa")
            .with("efficiency", 0.7);
    Solution forward = assumeSolved(flowsheet(feed, blower, bed));
    Solution back =
        forward
            .flowsheet()
            .with("u1.outletPressure", until(forward, "product.pressure", "Pa"))
            .with("u2.diameter", until(forward, "u2.superficialVelocity", "m/s"))
            .with("u2.length", until(forward, "u2.pressureDrop", "Pa"))
            .solve();
    assertThat(back.adjusted())
        .hasSize(3)
        .allSatisfy((path, found) -> assertRelative(found.value(), forward.value(path), 1e-6));
  }

  private static FlowsheetBuilder parallel(
      FlowsheetBuilder builder, String name, String in, String out, List<UnitCase> beds) {
    String[] ins =
        IntStream.range(0, beds.size()).mapToObj(i -> name + " to " + i).toArray(String[]::new);
    String[] outs =
        IntStream.range(0, beds.size()).mapToObj(i -> name + " from " + i).toArray(String[]::new);
    builder.unit(name, "splitter").in(in).out(ins).set("fractions", "balance");
    IntStream.range(0, beds.size())
        .forEach(i -> beds.get(i).addTo(builder, name + i).in(ins[i]).out(outs[i]));
    return builder.unit(name + " join", "mixer").in(outs).out(out);
  }

  @Property(seed = "1")
  void identicalBranchesSplitEvenly(
      @ForAll("feeds") FeedCase feed,
      @ForAll("beds") UnitCase bed,
      @ForAll @IntRange(min = 2, max = 8) int branches) {
    Solution solution =
        assumeSolved(
            parallel(
                    feed.addTo(SIMULATOR.builder(), "feed"),
                    "tee",
                    "feed",
                    "product",
                    Collections.nCopies(branches, bed))
                .build());
    assertThat(solution.unit("tee").list("fractions"))
        .hasSize(branches)
        .allSatisfy(share -> assertRelative(share, 1.0 / branches, 1e-9));
  }

  @Property(seed = "1")
  void creepingFlowDividesByConductanceInNestedBranches(
      @ForAll("constantLiquids") FeedCase feed,
      @ForAll("plainBeds") UnitCase a,
      @ForAll("plainBeds") UnitCase b,
      @ForAll("plainBeds") UnitCase c) {
    List<UnitCase> beds =
        List.of(a, b, c).stream().map(bed -> bed.with("correlation", "kozeny-carman")).toList();
    double[] conductances =
        beds.stream()
            .mapToDouble(
                bed -> {
                  Solution alone = assumeSolved(flowsheet(feed, bed));
                  return 1 / (ergun(alone, 150, 0) * alone.value("u1.length"));
                })
            .toArray();
    FlowsheetBuilder builder =
        feed.addTo(SIMULATOR.builder(), "feed")
            .unit("outer", "splitter")
            .in("feed")
            .out("left", "right")
            .set("fractions", "balance");
    beds.get(2).addTo(builder, "single").in("right").out("right out");
    Solution solution =
        parallel(builder, "inner", "left", "left out", beds.subList(0, 2))
            .unit("join", "mixer")
            .in("left out", "right out")
            .out("product")
            .build()
            .solve();
    double total = Arrays.stream(conductances).sum();
    // The branches meet to within the rounding of the pressure, of which the drop may be a tiny
    // part.
    double tolerance = 1e-7 + 100 * Math.ulp(feed.pressure()) * total;
    assertRelative(
        solution.value("inner to 0.massFlow"),
        feed.massFlow() * conductances[0] / total,
        tolerance);
    assertRelative(
        solution.value("right.massFlow"), feed.massFlow() * conductances[2] / total, tolerance);
  }

  private static FlowsheetBuilder loop(FeedCase feed, double leftover, boolean cooled) {
    String machine = feed.stream(SIMULATOR).state().phase() == Phase.GAS ? "blower" : "pump";
    return feed.addTo(SIMULATOR.builder(), "feed")
        .unit("join", "mixer")
        .in("feed", "back")
        .out("mixed")
        .unit("purge", "splitter")
        .in("spent")
        .out("suction", "product")
        .set("fractions", List.of(1 - leftover, leftover))
        .unit("machine", machine)
        .in("suction")
        .out("hot")
        .set("outletPressure", feed.pressure() + " Pa")
        .set("efficiency", 0.7)
        .unit("cooler", "cooler")
        .in("hot")
        .out("back")
        .set(cooled ? "outletTemperature" : "duty", cooled ? "300 K" : "0 W");
  }

  // A loop may choke or boil, and one with no cooler may run away. It may not just fail to
  // converge.
  private static Solution assumeLoopSolved(FlowsheetBuilder builder, boolean cooled) {
    try {
      return builder.build().solve();
    } catch (SolveException e) {
      if (cooled || !e.reason().startsWith("heat builds up")) {
        assertThat(e.code())
            .as(e.getMessage())
            .isIn(ErrorCode.CHOKED, ErrorCode.PHASE_CHANGE, ErrorCode.INFEASIBLE);
      }
      Assume.that(false);
      throw e;
    }
  }

  @Property(seed = "1", tries = 300)
  void aRecycleClosesAtAnyRatioAndAnyFeed(
      @ForAll("feeds") FeedCase usual,
      @ForAll("plainBeds") UnitCase bed,
      @ForAll("leftovers") double leftover,
      @ForAll boolean tiny,
      @ForAll boolean cooled) {
    FeedCase feed = usual.withMassFlow(tiny ? 1e-6 : usual.massFlow() * leftover);
    Solution solution =
        assumeLoopSolved(
            bed.addTo(loop(feed, leftover, cooled), "bed").in("mixed").out("spent"), cooled);
    assertRelative(
        solution.value("back.massFlow"), feed.massFlow() * (1 - leftover) / leftover, 1e-9);
    assertCloses(solution);
  }

  @Property(seed = "1", tries = 60)
  void aRecycleOfTwoGasesThroughBalancedBedsCloses(
      @ForAll("gases") FeedCase feed,
      @ForAll("gases") FeedCase other,
      @ForAll("plainBeds") UnitCase a,
      @ForAll("plainBeds") UnitCase b,
      @ForAll("shares") double leftover) {
    FlowsheetBuilder builder = loop(feed.withMassFlow(feed.massFlow() * leftover), leftover, true);
    new FeedCase(other.fluid(), other.temperature(), feed.pressure(), other.massFlow() * leftover)
        .addTo(builder, "side");
    builder.unit("dosing", "mixer").in("mixed", "side").out("dosed");
    Solution solution =
        assumeLoopSolved(parallel(builder, "tee", "dosed", "spent", List.of(a, b)), true);
    assertThat(solution.value("tee0.pressureDrop"))
        .isCloseTo(
            solution.value("tee1.pressureDrop"),
            within(1e-7 * solution.value("tee1.pressureDrop") + 20 * Math.ulp(feed.pressure())));
    assertCloses(solution);
  }
}
