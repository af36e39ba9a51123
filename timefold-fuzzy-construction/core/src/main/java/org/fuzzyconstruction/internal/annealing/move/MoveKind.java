package org.fuzzyconstruction.internal.annealing.move;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.tables.Move;

/** One kind of move on one state. It knows nothing of how a move is priced, or of when one is taken. */
public interface MoveKind {
    /** Shows the judge any number of moves, one after another. The judge may apply each to the state. */
    void propose(Judge judge, RandomGenerator random);

    /** Decides on moves. */
    interface Judge {
        /** Returns whether it has taken the move. */
        boolean offer(Move move);
    }

    /** Every kind that suits the state's model. */
    static List<MoveKind> allFor(SearchState state) {
        var kinds = new ArrayList<MoveKind>();
        for (int[][] rows : state.space.groups()) {
            kinds.add(new ChangeMove(state, rows));
            kinds.add(new SwapMove(state, rows));
            if (rows[0].length == 1) {
                kinds.add(new PillarSwapMove(state, rows));
                if (NudgeMove.suits(state.space, rows)) {
                    kinds.add(new NudgeMove(state, rows));
                }
            }
        }
        return kinds;
    }
}
