/** A class for each kind of move, listed in {@code MoveKind}, and the state that they change. */
@NullMarked
package org.fuzzyconstruction.internal.annealing.move;

import org.jspecify.annotations.NullMarked;
