package org.bedflow.bench;

import org.bedflow.core.Flowsheet;
import org.bedflow.core.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A long chain of beds and blowers, listed against the flow. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls write first.
public class ScalingBenchmark {
  @Param({"1000", "10000"})
  public int units;

  private final Simulator simulator = Simulator.create();
  private String text;
  private Flowsheet flowsheet;

  @Setup
  public void write() {
    StringBuilder yaml =
        new StringBuilder(
"""
feeds:
  s0: {fluid: nitrogen, temperature: 25 degC, pressure: 5 bar, flow: 0.5 kg/s}
units:
""");
    for (int i = units - 1; i >= 0; i--) {
      String keys =
          i % 2 == 0
              ? "packed-bed, diameter: 0.5 m, length: 3 m, particleDiameter: 3 mm, voidage: 0.4,"
                  + " outletTemperature: 25 degC"
              : "blower, outletPressure: 5 bar, efficiency: 0.75";
      yaml.append("  u" + i + ": {in: s" + i + ", out: s" + (i + 1) + ", type: " + keys + "}\n");
    }
    text = yaml.toString();
    flowsheet = load();
  }

  @Benchmark
  public Flowsheet load() {
    return simulator.parse(text);
  }

  @Benchmark
  public double solve() {
    return flowsheet.solve().value("totals.shaftPower");
  }
}
