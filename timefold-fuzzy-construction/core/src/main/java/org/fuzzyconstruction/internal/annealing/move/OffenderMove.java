package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Changes and swaps of an entity that breaks a hard constraint, which a draw among all would seldom hit. It finds those as it goes,
 * by asking of one entity after another whether the level would gain without it.
 */
final class OffenderMove implements MoveKind {
    /** For each time that an offender is found to be one still. */
    private static final int TRIES = 4;

    private final SearchState state;
    private final int[][] rows;
    private final ChangeMove change;
    private final SwapMove swap;
    private final List<Integer> suspects = new ArrayList<>();
    private final BitSet isSuspect = new BitSet();
    private int next = NONE;

    /** @param rows for each entity, the variables that may change */
    OffenderMove(SearchState state, int[][] rows) {
        this.state = state;
        this.rows = rows;
        change = new ChangeMove(state, rows);
        swap = new SwapMove(state, rows);
    }

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        next = next == NONE ? random.nextInt(rows.length) : (next + 1) % rows.length;
        if (!isSuspect.get(next) && offends(rows[next], judge)) {
            isSuspect.set(next);
            suspects.add(next);
        }
        if (suspects.isEmpty()) {
            return;
        }
        int last = suspects.size() - 1;
        Collections.swap(suspects, random.nextInt(suspects.size()), last);
        int[] row = rows[suspects.get(last)];
        if (!offends(row, judge)) {
            isSuspect.clear(suspects.remove(last));
            return;
        }
        for (int tries = 0; tries < TRIES; tries++) {
            change.proposeFor(row, judge, random);
            swap.proposeFor(row, judge, random);
        }
    }

    /** One that is unassigned may be what a rule is lacking. */
    private boolean offends(int[] row, Judge judge) {
        state.move.start();
        for (int variable : row) {
            state.propose(variable, NONE);
        }
        return state.move.size() == 0 || judge.wouldGain(state.move);
    }
}
