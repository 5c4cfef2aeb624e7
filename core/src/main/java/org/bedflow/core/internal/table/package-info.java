/** Users' tables: CSV, TSV and xlsx. */
@NullMarked
package org.bedflow.core.internal.table;

import org.jspecify.annotations.NullMarked;
