/** A bubble column, as a Bedflow plugin. */
@NullMarked
package org.bedflow.examples.bubblecolumn;

import org.jspecify.annotations.NullMarked;
