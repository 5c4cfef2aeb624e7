/** What several unit types share. */
@NullMarked
package org.bedflow.units.internal;

import org.jspecify.annotations.NullMarked;
