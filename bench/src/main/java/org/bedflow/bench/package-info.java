/** JMH benchmarks, all through the public API. */
@NullMarked
package org.bedflow.bench;

import org.jspecify.annotations.NullMarked;
