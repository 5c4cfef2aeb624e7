/** Blowers and pumps. */
@NullMarked
package org.bedflow.units.internal.machine;

import org.jspecify.annotations.NullMarked;
