/** Phase 2 on the tables: Kempe chains, slot swaps, and simulated annealing over them. */
@NullMarked
package org.fuzzyconstruction.internal.improvement;

import org.jspecify.annotations.NullMarked;
