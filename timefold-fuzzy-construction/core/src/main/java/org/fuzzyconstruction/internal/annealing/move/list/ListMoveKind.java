package org.fuzzyconstruction.internal.annealing.move.list;

import org.fuzzyconstruction.internal.annealing.move.MoveKind;

/** One that changes the lists, and no basic variable. */
public interface ListMoveKind extends MoveKind {}
