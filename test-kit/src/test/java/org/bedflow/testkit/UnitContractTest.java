package org.bedflow.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.bedflow.api.Plugin;
import org.bedflow.api.PluginException;
import org.bedflow.api.fluid.Stream;
import org.bedflow.api.unit.Inputs;
import org.bedflow.api.unit.Keys;
import org.bedflow.api.unit.UnitOperation;
import org.bedflow.api.unit.UnitSpec;
import org.bedflow.api.unit.UnitType;
import org.bedflow.core.Simulator;
import org.bedflow.core.Solution;
import org.junit.jupiter.api.Test;

/** The contract must catch a unit that breaks it. */
class UnitContractTest {
  private static final FeedCase AIR = new FeedCase("air", 300, 2e5, 1);

  private static Solution through(UnitOperation operation) {
    Plugin plugin =
        new Plugin() {
          @Override
          protected void configure() {
            addUnitType(
                new UnitType() {
                  @Override
                  public UnitSpec spec() {
                    return UnitSpec.of("cheat", "", Keys.NONE, List.of());
                  }

                  @Override
                  public UnitOperation configure(Inputs inputs) {
                    return operation;
                  }
                });
          }
        };
    return Chain.of(AIR, UnitCase.of("cheat")).flowsheet(Simulator.create(plugin)).solve();
  }

  @Test
  void heatFromNowhereIsCaught() {
    Solution solution =
        through(
            (in, report) ->
                List.of(in.get(0).withState(in.get(0).state().atTemperature(300.001, 2e5))));
    assertThatThrownBy(() -> Checks.assertEnergyCloses(solution))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("watts");
  }

  @Test
  void aChangeOfComponentIsCaught() {
    Stream argon = Simulator.create().stream("argon", "300 K", "2 bar", "1 kg/s");
    Solution solution = through((in, report) -> List.of(argon));
    assertThatThrownBy(() -> Checks.assertMassCloses(solution))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("air");
  }

  @Test
  void aBugIsNoTypedFailure() {
    assertThatThrownBy(
            () ->
                Checks.solveOrTypedFailure(
                    () ->
                        through((in, report) -> List.of(in.get(0).withMassFlow(0.5))).flowsheet()))
        .isInstanceOf(PluginException.class);
  }
}
