/** Markup, tables and the frame that all reports share. */
@NullMarked
package org.bedflow.cli.internal.report.page;

import org.jspecify.annotations.NullMarked;
