package org.bedflow.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bedflow.core.Sheets.DRYER;
import static org.bedflow.core.Sheets.GAS;
import static org.bedflow.core.Sheets.assertInvalid;
import static org.bedflow.core.Sheets.assertRelative;
import static org.bedflow.core.Sheets.dryerDrop;
import static org.bedflow.core.Sheets.text;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.bedflow.api.Plugin;
import org.bedflow.api.PluginException;
import org.bedflow.api.bed.BedCorrelation;
import org.bedflow.api.fluid.Fluid;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Phase;
import org.bedflow.api.quantity.Dimension;
import org.bedflow.api.unit.Inputs;
import org.bedflow.api.unit.Keys;
import org.bedflow.api.unit.Result;
import org.bedflow.api.unit.UnitOperation;
import org.bedflow.api.unit.UnitSpec;
import org.bedflow.api.unit.UnitType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  private static final Result LOSS = Result.of("loss", Dimension.POWER, "");

  private record Gadget(String name, UnitOperation operation) implements UnitType {
    @Override
    public UnitSpec spec() {
      return UnitSpec.of(name, "", Keys.NONE, List.of(LOSS));
    }

    @Override
    public UnitOperation configure(Inputs inputs) {
      return operation;
    }
  }

  private static final class Visitor extends Plugin {
    private final List<Object> gifts;

    Visitor(Object... gifts) {
      this.gifts = List.of(gifts);
    }

    @Override
    protected void configure() {
      for (Object gift : gifts) {
        if (gift instanceof UnitType type) {
          addUnitType(type);
        } else if (gift instanceof BedCorrelation correlation) {
          addCorrelation(correlation);
        } else if (gift instanceof Fluid fluid) {
          addFluid(fluid);
        } else {
          throw new IllegalStateException(gift.toString());
        }
      }
    }
  }

  private record Brine(String name, double density) implements Fluid {
    @Override
    public OptionalDouble molarMass() {
      return OptionalDouble.empty();
    }

    @Override
    public FluidState state(double temperature, double pressure) {
      return state(Phase.LIQUID, temperature, pressure);
    }

    @Override
    public FluidState state(Phase phase, double t, double p) {
      return new BrineState(
          this,
          Phase.LIQUID,
          t,
          p,
          density,
          2e-3,
          3000 * t + p / density,
          3000 * Math.log(t),
          3000,
          0,
          0);
    }
  }

  private record BrineState(
      Fluid fluid,
      Phase phase,
      double temperature,
      double pressure,
      double density,
      double viscosity,
      double enthalpy,
      double entropy,
      double heatCapacity,
      double expansivity,
      double compressibility)
      implements FluidState {}

  private static void assertBlamed(
      org.assertj.core.api.ThrowableAssert.ThrowingCallable code, String... words) {
    assertThatThrownBy(code)
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("PluginTest$Visitor")
        .hasMessageContainingAll(words);
  }

  private static void solveGadget(UnitOperation operation) {
    // Adjusted, to show that a search does not take a bug for a signal.
    Simulator.create(new Visitor(new Gadget("gadget", operation)))
        .parse(
            text(
                GAS,
                "1 bar",
                "{adjustUntil: p.massFlow, equals: 2 kg/s}",
                "G: type: gadget, in: feed, out: p"))
        .solve()
        .unit("G")
        .values();
  }

  @Test
  void correlationsAndFluidsAreContributed() {
    Simulator simulator =
        Simulator.create(
            new Visitor(
                BedCorrelation.of("twice", "", "", bed -> re -> 300 + 3.5 * re),
                new Brine("brine", 1200)));
    assertRelative(
        simulator.parse(DRYER).with("bed.correlation", "Twice").solve().value("bed.pressureDrop"),
        dryerDrop(0.5, 0.4, 300, 3.5),
        1e-9);
    Solution pumped =
        simulator
            .parse(
                text(
                    "Brine",
                    "1 bar",
                    "12 kg/s",
                    "P: type: pump, in: feed, out: p, pressureRise: 1 bar, efficiency: 0.5"))
            .solve();
    assertRelative(pumped.value("P.shaftPower"), 2000, 1e-12);
    assertThat(simulator.jsonSchema()).contains("twice", "brine");
  }

  @Test
  void aUnitThatBreaksTheContractIsBlamedOnItsPlugin() {
    assertBlamed(
        () -> solveGadget((in, report) -> List.of(in.get(1))), "gadget 'G'", "IndexOutOfBounds");
    assertBlamed(
        () ->
            solveGadget(
                (in, report) -> List.of(in.get(0).withMassFlow(0.99 * in.get(0).massFlow()))),
        "conserve mass");
    assertBlamed(
        () -> solveGadget((in, report) -> List.of(in.get(0).withMassFlow(Double.NaN))), "NaN");
    assertBlamed(() -> solveGadget((in, report) -> List.of()), "0 streams");
    assertBlamed(
        () ->
            solveGadget(
                (in, report) -> {
                  report.later(results -> results.put(LOSS, Double.NaN));
                  return in;
                }),
        "NaN for loss");
    assertBlamed(
        () ->
            solveGadget(
                (in, report) -> {
                  report.put(Result.DUTY, 1);
                  return in;
                }),
        "does not declare");
  }

  @Test
  void aBadCorrelationOrFluidIsNotBlamedOnTheBed() {
    Simulator simulator =
        Simulator.create(
            new Visitor(
                BedCorrelation.of("odd", "", "", bed -> re -> Math.sqrt(-re)),
                new Brine("brine", Double.NaN)));
    assertBlamed(
        () -> simulator.parse(DRYER).with("bed.correlation", "odd").solve(),
        "correlation odd",
        "NaN");
    assertBlamed(
        () -> simulator.parse(DRYER).with("feed.fluid", "brine").solve(), "fluid brine", "NaN");
  }

  @Test
  void aClashOrAFailedSetUpNamesThePlugin() {
    assertBlamed(
        () -> Simulator.create(new Visitor(new Gadget("Fan", (in, report) -> in))),
        "Fan",
        "BuiltInUnits");
    assertBlamed(
        () -> Simulator.create(new Visitor(BedCorrelation.of("ergun", "", "", bed -> re -> 1))),
        "ergun",
        "BuiltInUnits");
    assertBlamed(() -> Simulator.create(new Visitor(new Brine("H2O", 1000))), "H2O", "library");
    assertBlamed(() -> Simulator.create(new Visitor("no licence")), "no licence");
  }

  @Test
  void aBrokenJarIsNamed(@TempDir Path folder) throws IOException {
    assertInvalid(() -> Simulator.create(List.of(folder)), "no jar here");
    Path jar = Files.writeString(folder.resolve("broken.jar"), "not a zip");
    assertThatThrownBy(() -> Simulator.create(List.of(folder)))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("broken.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("META-INF/services/org.bedflow.api.Plugin"));
      out.write("com.example.Missing".getBytes(StandardCharsets.UTF_8));
    }
    assertThatThrownBy(() -> Simulator.create(List.of(folder)))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("broken.jar", "com.example.Missing");
    // Beside a flowsheet, unnamed, it is never looked at.
    assertThat(Simulator.create().load(Files.writeString(folder.resolve("a.yaml"), DRYER)).units())
        .hasSize(2);
  }
}
