/** One class for each command, each a thin layer over the embedding API. */
@NullMarked
package org.bedflow.cli.internal.command;

import org.jspecify.annotations.NullMarked;
