/** The component library and its property models. */
@NullMarked
package org.bedflow.core.internal.fluids;

import org.jspecify.annotations.NullMarked;
