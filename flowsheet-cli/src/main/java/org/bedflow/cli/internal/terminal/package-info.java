/** Standard streams, output files and the progress bar. */
@NullMarked
package org.bedflow.cli.internal.terminal;

import org.jspecify.annotations.NullMarked;
