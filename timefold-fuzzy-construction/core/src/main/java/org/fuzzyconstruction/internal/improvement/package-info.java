/** Phase 2 on the arrays: Kempe chains, slot swaps, and simulated annealing over them. */
@NullMarked
package org.fuzzyconstruction.internal.improvement;

import org.jspecify.annotations.NullMarked;
