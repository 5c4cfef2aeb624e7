/** The packed bed and its correlations. */
@NullMarked
package org.bedflow.units.internal.bed;

import org.jspecify.annotations.NullMarked;
