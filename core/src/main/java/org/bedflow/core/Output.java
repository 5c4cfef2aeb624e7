package org.bedflow.core;

import org.bedflow.api.quantity.Dimension;
import org.bedflow.core.internal.model.Network;
import org.bedflow.core.internal.model.Probe;
import org.bedflow.core.internal.solve.Run;

/** One number of a solution, looked up once. Good for a flowsheet and all copies made from it. */
public final class Output {
  private final String path;
  private final Network network;
  private final Probe probe;

  Output(String path, Network network, Probe probe) {
    this.path = path;
    this.network = network;
    this.probe = probe;
  }

  /** Returns the path. */
  public String path() {
    return path;
  }

  /** Returns what the number measures. A flow is a mass flow. */
  public Dimension dimension() {
    return probe.dimension().equals(Dimension.FLOW) ? Dimension.MASS_FLOW : probe.dimension();
  }

  /** Returns whether it only reads an input back, there being no result at its path. */
  public boolean isInput() {
    return probe instanceof Probe.OfInput;
  }

  /** Returns NaN if it has no value. */
  double readFrom(Run run) {
    if (!network.equals(run.model().network())) {
      throw new IllegalArgumentException(path + " was looked up in another flowsheet");
    }
    return run.read(probe);
  }

  @Override
  public String toString() {
    return path;
  }
}
