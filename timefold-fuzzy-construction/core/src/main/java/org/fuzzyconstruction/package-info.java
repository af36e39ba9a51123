/** A construction heuristic for Timefold Solver. Everything outside {@code internal} is supported API. */
@NullMarked
package org.fuzzyconstruction;

import org.jspecify.annotations.NullMarked;
