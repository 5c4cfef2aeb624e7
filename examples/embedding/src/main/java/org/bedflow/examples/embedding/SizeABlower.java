package org.bedflow.examples.embedding;

import org.bedflow.core.Flowsheet;
import java.util.List;
import java.util.Locale;
import org.bedflow.core.Simulator;
import org.bedflow.core.Solution;
import org.bedflow.api.SolveException;
/** Finds the blower that pushes air through an adsorber and out at one atmosphere. */
public final class SizeABlower {
  private SizeABlower() {}

  /** Prints the blower for three flows, and what happens when one of them is too small for a fourth. */
  public static void main(String[] arguments) {
    Simulator simulator = Simulator.create();
    Flowsheet plant =
        simulator.builder()
            .feed("intake", "air", "20 °C", "1 atm", "0.6 kg/s")
            .unit("blower", "blower").in("intake").out("pressed")
            .set("efficiency", 0.70).adjust("outletPressure", "vent.pressure", "1 atm")
            .unit("adsorber", "packed-bed").in("pressed").out("vent")
            .set("diameter", "0.9 m").set("length", "2 m").set("particleDiameter", "2.5 mm").set("voidage", 0.38)
            .build();

    for (String flow : List.of("0.3 kg/s", "0.6 kg/s", "0.9 kg/s")) {
      Solution solution = plant.with("intake.flow", flow).solve();
      System.out.printf(
          Locale.ROOT, "%s takes %.0f mbar and %.2f kW: a motor of %.1f kW%n",
          flow, solution.value("blower.pressureRise") / 100, solution.value("blower.shaftPower") / 1000, solution.value("blower.motorRating") / 1000);
      solution.warnings().forEach(System.out::println);
    }

    // With the pressure fixed at what 0.6 kg/s needs, there is no answer for 5 kg/s.
    try {
      plant.solve().flowsheet().with("intake.flow", 5.0).solve();
    } catch (SolveException e) {
      System.out.printf(Locale.ROOT, "5 kg/s is %s: %s passes %.2f kg/s at most%n", e.code().text(), e.where(), e.details().get("maxMassFlow"));
    }
  }
}
