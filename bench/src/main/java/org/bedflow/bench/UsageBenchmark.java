package org.bedflow.bench;

import org.bedflow.api.SolveException;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.Input;
import org.bedflow.core.Output;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The nitrogen flowsheet, used in other ways. */
@State(Scope.Thread)
public class UsageBenchmark {
  private final Work work = new Work();
  private final Flowsheet flowsheet = Work.flowsheet("nitrogen");
  private final Input flow = flowsheet.input("feed.flow");
  private final Input voidage = flowsheet.input("bed.voidage");
  private final Output power = flowsheet.output("machine.shaftPower");

  @Benchmark
  public double byPath() {
    return flowsheet.with("feed.flow", work.nextFlow()).solve().value("machine.shaftPower");
  }

  @Benchmark
  public double newVoidage() {
    return flowsheet.with(voidage, 0.33 + work.nextFlow() / 5).solve().value(power);
  }

  @Benchmark
  public Object choked() {
    try {
      return flowsheet.with(flow, 2.5 + work.nextFlow()).solve();
    } catch (SolveException e) {
      return e.code();
    }
  }
}
