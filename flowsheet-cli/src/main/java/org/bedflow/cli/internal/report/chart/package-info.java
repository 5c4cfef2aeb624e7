/** Charts as inline SVG. */
@NullMarked
package org.bedflow.cli.internal.report.chart;

import org.jspecify.annotations.NullMarked;
