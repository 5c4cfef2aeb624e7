/** The {@code bedflow} command. */
@NullMarked
package org.bedflow.cli;

import org.jspecify.annotations.NullMarked;
