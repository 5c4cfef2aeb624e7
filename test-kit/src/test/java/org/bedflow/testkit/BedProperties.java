package org.bedflow.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bedflow.api.ErrorCode;
import org.bedflow.api.SolveException;
import org.bedflow.api.unit.Profile;
import org.bedflow.api.unit.WarningCode;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.Solution;
import org.bedflow.core.Warning;

class BedProperties extends Cases {
  private static void assertSameOutlet(Solution actual, Solution whole) {
    double scale = whole.value("u1.frictionLoss") + Math.abs(whole.value("u1.staticHead"));
    // Near choking, a small error early in the bed grows with the inlet over the outlet pressure.
    double gain = Math.max(1, whole.value("feed.pressure") / whole.value("product.pressure"));
    double drop = actual.units().stream().mapToDouble(unit -> unit.value("pressureDrop")).sum();
    assertThat(drop).isCloseTo(whole.value("u1.pressureDrop"), within(1e-8 * scale * gain));
    assertRelative(actual.value("product.temperature"), whole.value("product.temperature"), 1e-9);
  }

  @Property(seed = "1")
  void aBedCutInTwoAnywhereEqualsTheWhole(
      @ForAll("feeds") FeedCase feed, @ForAll("beds") UnitCase bed, @ForAll("shares") double cut) {
    Solution whole = assumeSolved(flowsheet(feed, bed));
    double length = whole.value("u1.length");
    assertSameOutlet(
        flowsheet(
                feed,
                bed.with("length", cut * length + " m"),
                bed.with("length", (1 - cut) * length + " m"))
            .solve(),
        whole);
  }

  @Property(seed = "1")
  void layersEqualBedsInSeries(
      @ForAll("feeds") FeedCase feed,
      @ForAll("beds") UnitCase bed,
      @ForAll("plainBeds") UnitCase other) {
    Map<String, Object> second = other.without("diameter").keys();
    Solution layered = assumeSolved(flowsheet(feed, bed.with("layers", List.of(Map.of(), second))));
    Map<String, Object> merged = new HashMap<>(bed.keys());
    merged.putAll(second);
    Solution series = flowsheet(feed, bed, new UnitCase(bed.type(), merged)).solve();
    assertSameOutlet(series, layered);
    assertThat(layered.value("u1.layers.1.pressureDrop"))
        .isEqualTo(series.value("u1.pressureDrop"));
  }

  @Property(seed = "1")
  void manyTubesEqualOneAtItsShareOfTheFlow(
      @ForAll("feeds") FeedCase feed,
      @ForAll("beds") UnitCase bed,
      @ForAll @IntRange(min = 2, max = 5000) int tubes) {
    Solution one = assumeSolved(flowsheet(feed, bed));
    assertSameOutlet(
        flowsheet(feed.withMassFlow(feed.massFlow() * tubes), bed.with("tubes", tubes)).solve(),
        one);
  }

  @Property(seed = "1")
  void anIdealGasFollowsTheClosedForm(
      @ForAll("idealGases") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Solution solution = assumeSolved(flowsheet(feed, bed));
    double squares = 2 * feed.pressure() * ergun(solution, 150, 1.75) * solution.value("u1.length");
    double outlet = Math.sqrt(feed.pressure() * feed.pressure() - squares);
    assertRelative(solution.value("u1.pressureDrop"), squares / (feed.pressure() + outlet), 1e-10);
    assertRelative(solution.value("u1.frictionLoss"), squares / (feed.pressure() + outlet), 1e-8);
    // ∫P dz = (2/3) L (P₁² + P₁P₂ + P₂²)/(P₁ + P₂)
    double meanShare =
        2.0
            / 3
            * (feed.pressure() + outlet + outlet * outlet / feed.pressure())
            / (feed.pressure() + outlet);
    assertRelative(
        solution.value("u1.residenceTime"),
        meanShare * solution.value("u1.length") / solution.value("u1.interstitialVelocity"),
        1e-8);
  }

  @Property(seed = "1")
  void anAcceleratingIdealGasFollowsItsClosedForm(
      @ForAll("idealGases") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Solution solution =
        assumeSolved(flowsheet(feed, bed.with("acceleration", true).with("thermal", "isothermal")));
    double inlet = feed.pressure();
    double drop = solution.value("u1.pressureDrop");
    double kinetic =
        solution.value("feed.density") * Math.pow(solution.value("u1.interstitialVelocity"), 2);
    // P₁² − P₂² = 2 P₁ F₁ L + 2 P₁ ρ₁ (u₁/ε)² ln(P₁/P₂)
    assertRelative(
        drop * (2 * inlet - drop),
        2
            * inlet
            * (ergun(solution, 150, 1.75) * solution.value("u1.length")
                - kinetic * Math.log1p(-drop / inlet)),
        1e-8);
  }

  @Property(seed = "1")
  void theDropRisesWithFlowAndLengthAndFallsWithVoidageAndSize(
      @ForAll("feeds") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Solution base = assumeSolved(flowsheet(feed, bed));
    Map.of("feed.flow", 0.95, "u1.length", 0.95, "u1.voidage", 1.05, "u1.particleDiameter", 1.05)
        .forEach(
            (path, factor) ->
                assertThat(
                        base.flowsheet()
                            .with(path, base.value(path) * factor)
                            .solve()
                            .value("u1.pressureDrop"))
                    .as(path)
                    .isLessThan(base.value("u1.pressureDrop")));
  }

  @Property(seed = "1")
  void aGasTendsToTheIncompressibleResultAsTheDropGetsSmall(
      @ForAll("gases") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Solution solution = flowsheet(feed.withMassFlow(feed.massFlow() * 1e-5), bed).solve();
    double drop = solution.value("u1.pressureDrop");
    assertRelative(
        drop,
        ergun(solution, 150, 1.75) * solution.value("u1.length"),
        drop / feed.pressure() + 1e-12);
  }

  @Property(seed = "1")
  void upThenDownCancelsALiquidsStaticHead(
      @ForAll("constantLiquids") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Solution solution =
        assumeSolved(
            flowsheet(feed, bed.with("flowDirection", "up"), bed.with("flowDirection", "down")));
    double length = solution.value("u1.length");
    assertRelative(
        solution.value("u1.staticHead"), solution.value("feed.density") * G * length, 1e-12);
    assertThat(feed.pressure() - solution.value("product.pressure"))
        .isCloseTo(2 * ergun(solution, 150, 1.75) * length, within(1e-13 * feed.pressure()));
  }

  @Property(seed = "1")
  void ergunTendsToKozenyCarmanAndToBurkePlummer(
      @ForAll("constantLiquids") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Flowsheet thick = flowsheet(feed.withMassFlow(1e-7), bed);
    Flowsheet thin = flowsheet(feed, bed).with("feed.fluid.viscosity", 1e-14);
    Map.of("kozeny-carman", thick, "burke-plummer", thin)
        .forEach(
            (limit, flowsheet) -> {
              Solution ergun = assumeSolved(flowsheet);
              assertRelative(
                  flowsheet.with("u1.correlation", limit).solve().value("u1.pressureDrop"),
                  ergun.value("u1.pressureDrop"),
                  1e-4);
            });
  }

  @Property(seed = "1", tries = 50)
  void aChokedIdealGasReportsTheClosedFormLimits(
      @ForAll("idealGases") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Flowsheet flooded = flowsheet(feed.withMassFlow(1e7), bed);
    double most =
        catchThrowableOfType(SolveException.class, flooded::solve).details().get("maxMassFlow");
    Solution justBelow = flooded.with("feed.flow", most * (1 - 1e-7)).solve();
    assertRelative(chokingLength(justBelow), justBelow.value("u1.length"), 1e-5);
    assertThat(justBelow.warnings())
        .anyMatch(warning -> warning.code().equals(WarningCode.HIGH_VELOCITY));

    Flowsheet longer = justBelow.flowsheet().with("u1.length", 100);
    SolveException choked = catchThrowableOfType(SolveException.class, longer::solve);
    assertThat(choked.code()).isEqualTo(ErrorCode.CHOKED);
    assertRelative(choked.details().get("maxLength"), chokingLength(justBelow), 1e-7);
    List<Profile.Point> points = choked.profile().orElseThrow().points();
    assertRelative(points.get(points.size() - 1).position(), chokingLength(justBelow), 1e-7);
  }

  // The bed chokes at P = (G/ε) √(RT/M).
  private static double chokingLength(Solution solution) {
    double pressure = solution.value("feed.pressure");
    double machSquared =
        Math.pow(solution.value("u1.interstitialVelocity"), 2)
            * solution.value("feed.density")
            / pressure;
    return pressure * (1 - machSquared) / (2 * ergun(solution, 150, 1.75));
  }

  @Property(seed = "1")
  void atMinimumFluidizationFrictionCarriesThePacking(
      @ForAll("constantLiquids") FeedCase feed, @ForAll("plainBeds") UnitCase bed) {
    Solution solution =
        assumeSolved(
            flowsheet(feed, bed.with("particleDensity", "2600 kg/m3").with("flowDirection", "up")));
    double flow = feed.massFlow() / solution.value("u1.fluidizationRatio");
    Solution lifting = assumeSolved(solution.flowsheet().with("feed.flow", flow));
    assertRelative(
        ergun(lifting, 150, 1.75),
        (1 - lifting.value("u1.voidage")) * (2600 - lifting.value("feed.density")) * G,
        1e-10);
    assertThat(codes(lifting.flowsheet().with("feed.flow", flow * 0.999)))
        .doesNotContain(WarningCode.FLUIDIZED);
    assertThat(codes(lifting.flowsheet().with("feed.flow", flow * 1.001)))
        .contains(WarningCode.FLUIDIZED);
    assertThat(
            codes(
                lifting.flowsheet().with("feed.flow", flow * 1.001).with("u1.restrained", "true")))
        .doesNotContain(WarningCode.FLUIDIZED);
  }

  private static List<WarningCode> codes(Flowsheet flowsheet) {
    return assumeSolved(flowsheet).warnings().stream().map(Warning::code).toList();
  }
}
