/** Unit types: what they declare, and how they are solved. */
@NullMarked
package org.bedflow.api.unit;

import org.jspecify.annotations.NullMarked;
