package org.bedflow.units.internal.axial;

import org.bedflow.api.fluid.FluidState;
import org.jspecify.annotations.Nullable;

/**
 * The place past which the fluid cannot go. Thrown by the integrator, and caught by its {@link
 * Axis}, which puts it in words.
 */
final class Blockage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The distance into the segment. */
  final double position;

  /** The last state that could be reached. */
  final transient FluidState state;

  final double machSquared;

  /** The component that boils or condenses; null if the flow chokes. */
  final @Nullable String component;

  Blockage(double position, FluidState state, double machSquared, @Nullable String component) {
    super(null, null, false, false);
    this.position = position;
    this.state = state;
    this.machSquared = machSquared;
    this.component = component;
  }
}
