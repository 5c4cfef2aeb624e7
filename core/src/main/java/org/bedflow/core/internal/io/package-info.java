/** Flowsheet text in and out. */
@NullMarked
package org.bedflow.core.internal.io;

import org.jspecify.annotations.NullMarked;
