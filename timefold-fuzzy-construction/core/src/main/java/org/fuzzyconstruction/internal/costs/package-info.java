/** Cost tables: constraints of any model as arrays, with a class for each kind of term. An axis is a variable, with its
 * values numbered from 1. An entity's position is its value on each axis, and 0 where it is unassigned. */
@NullMarked
package org.fuzzyconstruction.internal.costs;

import org.jspecify.annotations.NullMarked;
