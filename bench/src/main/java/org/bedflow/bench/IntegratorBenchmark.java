package org.bedflow.bench;

import org.bedflow.api.fluid.FluidState;
import org.bedflow.api.fluid.Phase;
import org.bedflow.api.fluid.Stream;
import org.bedflow.core.UnitSolution;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The nitrogen bed by Bedflow's integrator, and by the same method from Hipparchus. */
@State(Scope.Thread)
public class IntegratorBenchmark {
  private final Work work = new Work();
  private final UnitSolution bed = Work.flowsheet("nitrogen").solve().unit("bed");
  private final Stream feed = bed.inlets().get(0);

  @Benchmark
  public double bedflow() {
    return bed.unit().solve(feed.withMassFlow(work.nextFlow())).outlets().get(0).pressure();
  }

  @Benchmark
  public double hipparchus() {
    DormandPrince54Integrator integrator = new DormandPrince54Integrator(1e-9, 3, 1e-12, 2e-9);
    integrator.setInitialStepSize(3);
    Ergun ergun = new Ergun(feed.state(), work.nextFlow() / (Math.PI * 0.0625));
    return integrator.integrate(ergun, new ODEState(0, new double[] {0, feed.temperature()}), 3)
        .getPrimaryState()[0];
  }

  /** P₀² − P², and the temperature. */
  private record Ergun(FluidState inlet, double flux) implements OrdinaryDifferentialEquation {
    @Override
    public int getDimension() {
      return 2;
    }

    @Override
    public double[] computeDerivatives(double position, double[] y) {
      FluidState gas =
          inlet
              .fluid()
              .state(Phase.GAS, y[1], Math.sqrt(inlet.pressure() * inlet.pressure() - y[0]));
      double gradient =
          (150 * gas.viscosity() * 0.6 / 0.003 + 1.75 * flux)
              * 0.6
              / (0.064 * 0.003)
              * flux
              / gas.density();
      return new double[] {
        2 * gas.pressure() * gradient,
        gradient * (1 - y[1] * gas.expansivity()) / (gas.density() * gas.heatCapacity())
      };
    }
  }
}
