/** The page of one solve. */
@NullMarked
package org.bedflow.cli.internal.report.run;

import org.jspecify.annotations.NullMarked;
