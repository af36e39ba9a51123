/** The moves of a list variable. Each makes a draft of the plan, and offers that. */
@NullMarked
package org.fuzzyconstruction.internal.annealing.move.list;

import org.jspecify.annotations.NullMarked;
