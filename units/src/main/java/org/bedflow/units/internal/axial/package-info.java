/** The axial integrator that beds, pipes and filters share. */
@NullMarked
package org.bedflow.units.internal.axial;

import org.jspecify.annotations.NullMarked;
