package org.fuzzyconstruction.internal.annealing.move;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/** One kind of move on one state. It knows nothing of how a move is priced, or of when one is taken. */
public interface MoveKind {
    /** Shows the judge any number of moves, one after another. The judge may apply each to the state. */
    void propose(Judge judge, RandomGenerator random);

    /** The part of the time that it gets before the kinds share the rest by what they earn. */
    default double owedShare() {
        return 0;
    }

    /** Decides on moves. */
    interface Judge {
        void offer(Move move);

        /** Whether the move would gain on the level that is annealed. It is not made, and need not be allowed. */
        default boolean wouldGain(Move move) {
            return false;
        }

        /** The most that the next move may lose on a level, for one that takes long to make. */
        default double limitOn(int level) {
            return Double.POSITIVE_INFINITY;
        }

        /** What that limit is counted from: the penalty of the state. */
        default double penaltyOn(int level) {
            return 0;
        }

        /** For a part of such a move. */
        default void countMove() {}

        /** Such a move is not offered, because it would lose more. */
        default void giveUp() {}
    }

    /** Those that suit the variables of any model. */
    static List<MoveKind> ofVariables(SearchState state) {
        var kinds = new ArrayList<MoveKind>();
        for (int[][] rows : state.space.groups()) {
            kinds.add(new ChangeMove(state, rows));
            kinds.add(new SwapMove(state, rows));
            if (rows[0].length == 1) {
                kinds.add(new PillarSwapMove(state, rows, false));
                kinds.add(new PillarSwapMove(state, rows, true));
                if (NudgeMove.suits(state.space, rows)) {
                    kinds.add(new NudgeMove(state, rows));
                }
            }
        }
        return kinds;
    }

    /** Those for a hard level that is broken. */
    static List<MoveKind> aimedAtOffenders(SearchState state) {
        return state.space.groups().stream()
                .<MoveKind>map(rows -> new OffenderMove(state, rows))
                .toList();
    }

    /** The kinds that keep the conflict model's rules. Every change or swap that does so is among their moves. */
    static List<MoveKind> ofItems(SearchState state, ConflictState conflicts) {
        var kinds = new ArrayList<MoveKind>();
        if (conflicts.model().itemCount() == 0) {
            return kinds;
        }
        boolean hasRooms = !conflicts.model().rooms().isVoid();
        if (conflicts.model().slotCount() > 1) {
            var chain = new KempeChain(state, conflicts);
            kinds.add(new KempeSweepMove(state, chain, new KempeChain(state, conflicts), conflicts.seating()));
            kinds.add(new KempeChainMove(state, conflicts, ItemMove.Rooms.KEPT_IF_FREE));
            if (hasRooms) {
                kinds.add(new KempeChainMove(state, conflicts, ItemMove.Rooms.CHEAPEST));
            }
            kinds.add(new ChainSwapMove(state, conflicts, chain));
            kinds.add(new PeriodSwapMove(state, chain));
        }
        kinds.add(new PushOutMove(state, conflicts, state.space.items().orElseThrow()));
        if (hasRooms) {
            kinds.add(new RoomMove(state, conflicts));
        }
        return kinds;
    }
}
