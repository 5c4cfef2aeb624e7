/** Helpers shared by Bedflow's own modules. Not part of the public API. */
@NullMarked
package org.bedflow.api.internal;

import org.jspecify.annotations.NullMarked;
