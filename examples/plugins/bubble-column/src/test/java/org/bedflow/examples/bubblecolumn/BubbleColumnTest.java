package org.bedflow.examples.bubblecolumn;

import java.util.ArrayList;
import net.jqwik.api.Example;
import org.bedflow.core.Flowsheet;
import java.util.List;
import java.nio.file.Path;
import org.bedflow.core.Simulator;
import org.bedflow.core.Solution;
import org.bedflow.api.fluid.Stream;
import org.bedflow.core.study.Sweep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
class BubbleColumnTest {
  private static final Liquid WATER = new Liquid(1000, 1e-3, 0.072);

  private final Simulator simulator = Simulator.create();

  @Example
  void theBlowerOvercomesDepthHolesAndSurfaceTension() {
    Solution solution = simulator.load(Path.of("aeration.yaml")).solve();
    Stream header = solution.stream("header");
    double velocity = header.volumeFlow() / (25_000 * Math.PI / 4 * 1e-6);
    double expected = 998.2 * 9.80665 * 5 + header.state().density() * velocity * velocity / (2 * 0.65 * 0.65) + 4 * 0.0727 / 1e-3;
    assertThat(header.pressure() - 101_325).isCloseTo(expected, withinPercentage(1e-7));
    assertThat(solution.unit("tank").words()).containsEntry("shape", "ellipsoidal");
  }

  @Example
  void itsOwnInputsCanBeAdjustedAndSwept() {
    Flowsheet tank = simulator.load(Path.of("aeration.yaml"));
    Solution sized = tank.with("tank.liquidDepth", "{adjustUntil: tank.staticHead, equals: 0.4 bar}").solve();
    assertThat(sized.value("tank.liquidDepth")).isCloseTo(4e4 / (998.2 * 9.80665), withinPercentage(1e-6));

    List<Double> heads = new ArrayList<>();
    Sweep.of(tank).vary("tank.liquidDepth", "2 m,4 m").show("tank.staticHead").run(row -> heads.add(row.result(0).orElseThrow()));
    assertThat(heads).containsExactly(998.2 * 9.80665 * 2, 998.2 * 9.80665 * 4);
  }

  @Example
  void largeCapsRiseAtTheLimitOfDaviesAndTaylor() {
    Bubble cap = Bubble.from(50, WATER, 1.2);
    assertThat(cap.shape()).isEqualTo("cap");
    assertThat(cap.riseVelocity()).isCloseTo(0.71 * Math.sqrt(9.80665 * cap.diameter()), withinPercentage(1));
  }

  @Example
  void bubblesInSyrupRiseByStokesLaw() {
    Bubble slow = Bubble.from(1e-4, new Liquid(1400, 10, 0.07), 1.2);
    assertThat(slow.shape()).isEqualTo("spherical");
    assertThat(slow.riseVelocity()).isCloseTo(9.80665 * (1400 - 1.2) * slow.diameter() * slow.diameter() / (18 * 10), withinPercentage(0.1));
  }
}
