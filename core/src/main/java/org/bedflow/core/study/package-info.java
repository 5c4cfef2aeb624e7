/** Studies of a flowsheet: sweeps, uncertainty, and fits to measurements. */
@NullMarked
package org.bedflow.core.study;

import org.jspecify.annotations.NullMarked;
