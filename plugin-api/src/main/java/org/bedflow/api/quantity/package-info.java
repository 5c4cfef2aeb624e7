/** Dimensions and units of measure: where text becomes an SI number, and back. */
@NullMarked
package org.bedflow.api.quantity;

import org.jspecify.annotations.NullMarked;
