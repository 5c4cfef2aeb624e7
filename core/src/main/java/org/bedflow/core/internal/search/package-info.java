/** Root finders for functions that have no value over much of their domain. */
@NullMarked
package org.bedflow.core.internal.search;

import org.jspecify.annotations.NullMarked;
