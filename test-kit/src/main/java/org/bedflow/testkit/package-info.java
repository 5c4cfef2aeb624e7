/**
 * jqwik generators, and a contract that any unit type can inherit: start at {@link
 * org.bedflow.testkit.UnitContract}.
 */
@NullMarked
package org.bedflow.testkit;

import org.jspecify.annotations.NullMarked;
