/** The entry point of a plugin, and the failures that every part of Bedflow shares. */
@NullMarked
package org.bedflow.api;

import org.jspecify.annotations.NullMarked;
