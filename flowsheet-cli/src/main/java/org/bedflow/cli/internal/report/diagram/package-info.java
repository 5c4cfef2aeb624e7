/** The flowsheet's diagram. */
@NullMarked
package org.bedflow.cli.internal.report.diagram;

import org.jspecify.annotations.NullMarked;
