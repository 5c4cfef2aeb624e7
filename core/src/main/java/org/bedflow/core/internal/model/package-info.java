/** The immutable flowsheet: its values, connections, paths and validation. */
@NullMarked
package org.bedflow.core.internal.model;

import org.jspecify.annotations.NullMarked;
