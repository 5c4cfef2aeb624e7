package org.bedflow.core;

import java.util.List;
import org.bedflow.api.fluid.Fluid;

/**
 * A fluid, with the other names that it answers to.
 *
 * @param fluid the fluid
 * @param formula empty if it has none of its own
 * @param cas its CAS number, or empty
 * @param aliases its other common names
 */
public record FluidEntry(Fluid fluid, String formula, String cas, List<String> aliases) {}
