/** Finds plugins, catalogues what they contribute, and holds them to their contract. */
@NullMarked
package org.bedflow.core.internal.plugin;

import org.jspecify.annotations.NullMarked;
