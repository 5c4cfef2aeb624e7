/** Pressure-drop correlations for packed beds. */
@NullMarked
package org.bedflow.api.bed;

import org.jspecify.annotations.NullMarked;
