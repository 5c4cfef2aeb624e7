/** Results as text, JSON and CSV. */
@NullMarked
package org.bedflow.cli.internal.output;

import org.jspecify.annotations.NullMarked;
