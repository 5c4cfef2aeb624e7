/** Fluids, their states, and streams. */
@NullMarked
package org.bedflow.api.fluid;

import org.jspecify.annotations.NullMarked;
