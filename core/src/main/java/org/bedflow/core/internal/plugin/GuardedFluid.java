package org.bedflow.core.internal.plugin;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.bedflow.api.PluginException;
import org.bedflow.api.fluid.Fluid;
import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Phase;

/** A plugin's fluid, whose states are checked before any unit sees them. */
final class GuardedFluid implements Fluid {
  private final Fluid fluid;
  private final String plugin;
  private final String name;
  private final OptionalDouble molarMass;

  GuardedFluid(Fluid fluid, String plugin) {
    this.fluid = fluid;
    this.plugin = plugin;
    this.name = Guards.call(plugin, "a fluid's name", fluid::name);
    this.molarMass = Guards.call(plugin, "its fluid " + name, fluid::molarMass);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public OptionalDouble molarMass() {
    return molarMass;
  }

  @Override
  public FluidState state(double temperature, double pressure) {
    return checked(() -> fluid.state(temperature, pressure));
  }

  @Override
  public FluidState state(Phase phase, double temperature, double pressure) {
    return checked(() -> fluid.state(phase, temperature, pressure));
  }

  private FluidState checked(Supplier<FluidState> source) {
    Copy copy = Guards.call(plugin, "its fluid " + name, () -> copy(source.get()));
    double sum =
        copy.temperature
            + copy.pressure
            + copy.density
            + copy.viscosity
            + copy.enthalpy
            + copy.entropy
            + copy.heatCapacity
            + copy.expansivity
            + copy.compressibility
            + copy.vaporPressure;
    if (!Double.isFinite(sum)
        || copy.density <= 0
        || copy.viscosity <= 0
        || copy.heatCapacity <= 0) {
      throw new PluginException(
          plugin,
          "its fluid "
              + name
              + " returned a property that is NaN, infinite or not positive: "
              + copy,
          null);
    }
    return copy;
  }

  private Copy copy(FluidState state) {
    return new Copy(
        this,
        state.phase(),
        state.temperature(),
        state.pressure(),
        state.density(),
        state.viscosity(),
        state.enthalpy(),
        state.entropy(),
        state.heatCapacity(),
        state.expansivity(),
        state.compressibility(),
        state.phase() == Phase.LIQUID ? state.vaporPressure() : 0,
        state.changingComponent(),
        state.caveat());
  }

  @Override
  public String toString() {
    return name;
  }

  private record Copy(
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
      double compressibility,
      double vaporPressure,
      Optional<String> changingComponent,
      Optional<String> caveat)
      implements FluidState {}
}
