/** The built-in units and correlations, as a plugin. */
@NullMarked
package org.bedflow.units;

import org.jspecify.annotations.NullMarked;
