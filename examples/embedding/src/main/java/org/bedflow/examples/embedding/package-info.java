/** A program that embeds Bedflow. */
@NullMarked
package org.bedflow.examples.embedding;

import org.jspecify.annotations.NullMarked;
