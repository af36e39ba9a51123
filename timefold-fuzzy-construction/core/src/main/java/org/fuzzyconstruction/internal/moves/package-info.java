/** Kempe chains and period swaps as moves for Timefold's local search. */
@NullMarked
package org.fuzzyconstruction.internal.moves;

import org.jspecify.annotations.NullMarked;
