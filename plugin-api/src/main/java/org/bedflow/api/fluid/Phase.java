package org.bedflow.api.fluid;

/** The phase of a stream. A fluid above its critical temperature counts as a gas. */
public enum Phase {
  /** A gas or a vapour. */
  GAS,
  /** A liquid. */
  LIQUID;

  /** Returns the name as it stands in results: {@code gas} or {@code liquid}. */
  public String text() {
    return this == GAS ? "gas" : "liquid";
  }
}
