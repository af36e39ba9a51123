/** A list variable as arrays: the plan, what has been learnt of its costs, and the search for a position. */
@NullMarked
package org.fuzzyconstruction.internal.lists;

import org.jspecify.annotations.NullMarked;
