/** The embedding API: start at {@link org.bedflow.core.Simulator}. */
@NullMarked
package org.bedflow.core;

import org.jspecify.annotations.NullMarked;
