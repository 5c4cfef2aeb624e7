package org.bedflow.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.bedflow.core.Solution;

class MachineProperties extends Cases {
  @Provide
  Arbitrary<Double> gains() {
    return Generators.between(1e-10, 6);
  }

  @Provide
  Arbitrary<Double> efficiencies() {
    return Generators.between(0.5, 1);
  }

  private static Solution compress(
      FeedCase feed, double gain, String kind, double efficiency, int stages) {
    return flowsheet(
            feed,
            UnitCase.of("compressor")
                .with("pressureRise", gain * feed.pressure() + " Pa")
                .with(kind, efficiency)
                .with("stages", stages))
        .solve();
  }

  // m cp T (r^x − 1), with x = (γ−1)/γ over a divisor
  private static double idealGasPower(Solution solution, double gain, double divisor) {
    double exponent = 1 - 1 / solution.value("feed.fluid.heatCapacityRatio");
    return solution.value("feed.massFlow")
        * solution.value("feed.heatCapacity")
        * solution.value("feed.temperature")
        * Math.expm1(Math.log1p(gain) * exponent / divisor);
  }

  @Property(seed = "1")
  void intercooledStagesFollowTheClosedFormAtAnyRise(
      @ForAll("idealGases") FeedCase feed,
      @ForAll("gains") double gain,
      @ForAll("efficiencies") double efficiency,
      @ForAll @IntRange(min = 1, max = 4) int stages) {
    Solution solution = compress(feed, gain, "efficiency", efficiency, stages);
    assertRelative(
        solution.value("u1.shaftPower"),
        stages * idealGasPower(solution, gain, stages) / efficiency,
        1e-8);
    assertRelative(
        solution.value("u1.isothermalPower"),
        feed.pressure() * solution.value("feed.volumeFlow") * Math.log1p(gain),
        1e-8);
  }

  @Property(seed = "1")
  void aPolytropicPathFollowsTheClosedForm(
      @ForAll("idealGases") FeedCase feed,
      @ForAll("gains") double gain,
      @ForAll("efficiencies") double efficiency) {
    Solution solution = compress(feed, gain, "polytropicEfficiency", efficiency, 1);
    assertRelative(
        solution.value("u1.shaftPower"), idealGasPower(solution, gain, efficiency), 1e-9);
  }

  @Property(seed = "1")
  void theTwoEfficienciesOfARealGasLeadBackToEachOther(
      @ForAll("gases") FeedCase feed,
      @ForAll("shares") double gain,
      @ForAll("efficiencies") double efficiency) {
    double isentropic =
        Math.min(
            1, compress(feed, gain, "polytropicEfficiency", efficiency, 1).value("u1.efficiency"));
    assertRelative(
        compress(feed, gain, "efficiency", isentropic, 1).value("u1.polytropicEfficiency"),
        efficiency,
        1e-8);
  }

  @Property(seed = "1")
  void powerFallsAsEfficiencyRises(
      @ForAll("gases") FeedCase feed,
      @ForAll("shares") double gain,
      @ForAll("efficiencies") double efficiency) {
    for (String kind : List.of("efficiency", "polytropicEfficiency")) {
      assertThat(compress(feed, gain, kind, efficiency, 2).value("u1.shaftPower"))
          .isLessThan(compress(feed, gain, kind, 0.95 * efficiency, 2).value("u1.shaftPower"));
    }
  }

  @Property(seed = "1")
  void aPumpTakesFlowTimesRiseOverEfficiency(
      @ForAll("constantLiquids") FeedCase feed,
      @ForAll("gains") double gain,
      @ForAll("efficiencies") double efficiency) {
    double rise = gain * feed.pressure();
    Solution solution =
        flowsheet(
                feed,
                UnitCase.of("pump")
                    .with("pressureRise", rise + " Pa")
                    .with("efficiency", efficiency)
                    .with("motorEfficiency", 0.9)
                    .with("driveEfficiency", 0.8))
            .solve();
    assertRelative(
        solution.value("totals.electricPower"),
        solution.value("feed.volumeFlow") * rise / efficiency / 0.72,
        1e-12);
  }

  @Property(seed = "1")
  void curvesFollowTheAffinityLaws(
      @ForAll("idealGases") FeedCase feed, @ForAll("efficiencies") double speed) {
    List<Object> points =
        List.of(
            Map.of("flow", "3 m3/s", "pressureRise", "400 Pa", "power", "2.2 kW"),
            Map.of("flow", "1 m3/s", "pressureRise", "900 Pa", "power", "1.5 kW"),
            Map.of("flow", "2 m3/s", "pressureRise", "750 Pa", "power", "2 kW"));
    UnitCase fan =
        UnitCase.of("fan")
            .with("curve", Map.of("speed", "1000 rpm", "points", points))
            .with("speed", 1000 * speed + " rpm");
    Solution solution = flowsheet(feed, fan).with("feed.flow", 2 * speed + " m3/s").solve();
    double density = solution.value("feed.density") / 1.2;
    assertRelative(solution.value("u1.pressureRise"), 750 * speed * speed * density, 1e-10);
    assertRelative(solution.value("u1.shaftPower"), 2000 * speed * speed * speed * density, 1e-10);
    Checks.assertEnergyCloses(solution);
  }
}
