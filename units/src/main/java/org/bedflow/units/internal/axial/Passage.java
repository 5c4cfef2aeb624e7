package org.bedflow.units.internal.axial;

import org.bedflow.api.fluid.FluidState;

/**
 * What one segment did to the fluid.
 *
 * @param inlet the state going in
 * @param outlet the state coming out
 * @param pressureDrop integrated for itself, so that a tiny drop keeps its digits
 * @param frictionLoss ∫F dz; accurate only from {@link Axis#inDetail}
 * @param densityIntegral ∫ρ dz, which gives static head and hold-up; likewise
 * @param machSquared the highest square of the interstitial velocity over the choking speed
 */
public record Passage(
    FluidState inlet,
    FluidState outlet,
    double pressureDrop,
    double frictionLoss,
    double densityIntegral,
    double machSquared) {}
