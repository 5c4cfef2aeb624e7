package org.bedflow.core;

import static org.bedflow.core.Sheets.SIMULATOR;
import static org.bedflow.core.Sheets.assertRelative;

import java.util.Locale;
import org.bedflow.api.quantity.Figures;
import org.junit.jupiter.api.Test;

/**
 * Worked examples from books, with the answers that the FOSSEE textbook companions or the fluids
 * library's documentation give.
 */
class ValidationTest {
  private static final String COLD_WATER =
      "{phase: liquid, density: 62.364 lb/ft3, viscosity: 1 cP, vaporPressure: 0.256 psia},"
          + " temperature: 60 °F";

  private static Solution solve(String feed, String... lines) {
    return SIMULATOR
        .parse("feeds: {feed: {fluid: " + feed + "}}\nunits:\n" + String.join("\n", lines))
        .solve();
  }

  private static void check(String what, double published, double found, double tolerance) {
    System.out.printf(
        Locale.ROOT,
        "%s: published %s, found %s%n",
        what,
        Figures.brief(published, 6),
        Figures.brief(found, 6));
    assertRelative(found, published, tolerance);
  }

  @Test
  void pumpPowerAndCost() {
    Solution solution =
        solve(
            COLD_WATER + ", pressure: 1 atm, flow: 700 gpm",
            "  P: {type: pump, in: feed, out: p, head: 428 ft, efficiency: 0.707, motorEfficiency:"
                + " 0.95, driveEfficiency: 0.96}",
            "economics: {hoursPerYear: 8000, pricePerKWh: 0.12}");
    check("Crane 7.34, shaft power in kW", 79.83, solution.value("P.shaftPower") / 1000, 1e-3);
    check("Crane 7.34, annual cost", 83_970, solution.value("totals.annualCost"), 2e-3);
  }

  @Test
  void suctionLift() {
    Solution solution =
        solve(
            COLD_WATER + ", pressure: 5 psig, flow: 100 gpm",
            "  lift: {type: pipe, in: feed, out: a, diameter: 1 m, length: 25 ft, rise: 25 ft}",
            "  loss: {type: valve, in: a, out: b, pressureDrop: 2.5985 psi}",
            "  P: {type: pump, in: b, out: p, head: 100 ft, efficiency: 0.7}");
    check(
        "Crane 7.32, NPSH available in ft",
        13.887,
        solution.value("P.npshAvailable") / 0.3048,
        1e-3);
  }

  @Test
  void airThroughSpheres() {
    Solution solution =
        solve(
            "{phase: gas, molarMass: 28.97 g/mol, viscosity: 0.019 cP, heatCapacityRatio: 1.4},"
                + " temperature: 311 K, pressure: 1.1 atm, flow: 0.358 kg/s",
            "  bed: {type: packed-bed, in: feed, out: p, diameter: 0.61 m, length: 2.44 m,"
                + " particleDiameter: 12.7 mm, voidage: 0.38}");
    check("Geankoplis 3.1-4, Reynolds number", 1321, solution.value("bed.reynolds"), 1e-3);
  }

  @Test
  void minimumFluidization() {
    Solution solution =
        solve(
            "{phase: gas, molarMass: 28.97 g/mol, viscosity: 0.0185 cP, heatCapacityRatio: 1.4},"
                + " temperature: 25 °C, pressure: 2 atm, flow: 0.001 kg/s",
            "  bed: {type: packed-bed, in: feed, out: p, area: 0.3 m2, packingMass: 300 kg,"
                + " particleDiameter: 0.12 mm,",
            "    sphericity: 0.88, voidage: 0.42, particleDensity: 1000 kg/m3, flowDirection: up}");
    check(
        "Geankoplis 3.1-6, minimum fluidization velocity in m/s",
        0.005015,
        solution.value("bed.minFluidizationVelocity"),
        3e-3);
    check("Geankoplis 3.1-6, bed height in m", 1.724, solution.value("bed.length"), 1e-3);
  }

  @Test
  void boilerFeedPump() {
    Solution solution =
        solve(
            "water, temperature: 45 °C, pressure: 10 kPa, flow: 1 kg/s",
            "  P: {type: pump, in: feed, out: p, outletPressure: 8600 kPa, efficiency: 0.75}");
    check(
        "Smith, Van Ness and Abbott 7.10, work in kJ/kg",
        11.568,
        solution.value("P.shaftPower") / 1000,
        4e-3);
    check(
        "Smith, Van Ness and Abbott 7.10, outlet in K",
        319.123,
        solution.value("p.temperature"),
        2e-4);
  }
}
