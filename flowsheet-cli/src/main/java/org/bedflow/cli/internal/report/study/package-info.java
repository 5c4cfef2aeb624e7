/** The pages of a sweep, an uncertainty study and a fit. */
@NullMarked
package org.bedflow.cli.internal.report.study;

import org.jspecify.annotations.NullMarked;
