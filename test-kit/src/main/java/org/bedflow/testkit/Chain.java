package org.bedflow.testkit;

import java.util.List;
import org.bedflow.core.Flowsheet;
import org.bedflow.core.FlowsheetBuilder;
import org.bedflow.core.Simulator;

/**
 * A feed through units in series. The streams are {@code feed}, {@code s1}, {@code s2} and so on,
 * the last being {@code product}; the units are {@code u1}, {@code u2} and so on.
 *
 * @param feed what goes in
 * @param units in flow order, each with one inlet and one outlet
 */
public record Chain(FeedCase feed, List<UnitCase> units) {
  /** Copies the units. */
  public Chain {
    units = List.copyOf(units);
  }

  /** Makes a chain. */
  public static Chain of(FeedCase feed, UnitCase... units) {
    return new Chain(feed, List.of(units));
  }

  /** Returns it as a flowsheet. */
  public Flowsheet flowsheet(Simulator simulator) {
    FlowsheetBuilder builder = feed.addTo(simulator.builder(), "feed");
    for (int i = 1; i <= units.size(); i++) {
      units
          .get(i - 1)
          .addTo(builder, "u" + i)
          .in(i == 1 ? "feed" : "s" + (i - 1))
          .out(i == units.size() ? "product" : "s" + i);
    }
    return builder.build();
  }
}
