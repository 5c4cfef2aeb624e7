package org.bedflow.testkit;

import org.bedflow.api.fluid.Stream;
import org.bedflow.core.FlowsheetBuilder;
import org.bedflow.core.Simulator;

/**
 * A generated feed, in SI.
 *
 * @param fluid a name, or a map of keys, as {@link FlowsheetBuilder#set} takes it
 * @param temperature in K
 * @param pressure absolute, in Pa
 * @param massFlow in kg/s
 */
public record FeedCase(Object fluid, double temperature, double pressure, double massFlow) {
  /** Returns a copy with another flow. */
  public FeedCase withMassFlow(double flow) {
    return new FeedCase(fluid, temperature, pressure, flow);
  }

  /** Adds it to a flowsheet. */
  public FlowsheetBuilder addTo(FlowsheetBuilder builder, String name) {
    return builder
        .feed(name)
        .set("fluid", fluid)
        .set("temperature", temperature + " K")
        .set("pressure", pressure + " Pa")
        .set("flow", massFlow + " kg/s");
  }

  /** Returns it as a stream. */
  public Stream stream(Simulator simulator) {
    return addTo(simulator.builder(), "feed").build().solve().stream("feed");
  }
}
