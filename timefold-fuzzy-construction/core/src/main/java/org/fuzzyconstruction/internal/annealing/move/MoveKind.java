package org.fuzzyconstruction.internal.annealing.move;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.tables.Move;
import org.fuzzyconstruction.internal.tables.TableState;

/** One kind of move on one state. It knows nothing of how a move is priced, or of when one is taken. */
public interface MoveKind {
    /** Shows the judge any number of moves, one after another. The judge may apply each to the state. */
    void propose(Judge judge, RandomGenerator random);

    /** Decides on moves. */
    interface Judge {
        void offer(Move move);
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
        state.tables()
                .filter(tables -> tables.tables().itemCount() > 0)
                .ifPresent(tables -> addForTables(state, tables, kinds));
        return kinds;
    }

    private static void addForTables(SearchState state, TableState tables, List<MoveKind> kinds) {
        boolean hasRooms = !tables.tables().rooms().isVoid();
        if (tables.tables().slotCount() > 1) {
            var chain = new KempeChain(state);
            kinds.add(new KempeSweepMove(chain));
            kinds.add(new KempeChainMove(state, Move.Rooms.KEPT_IF_FREE));
            if (hasRooms) {
                kinds.add(new KempeChainMove(state, Move.Rooms.CHEAPEST));
            }
            kinds.add(new ChainSwapMove(state, chain, tables.tables().itemCount()));
            kinds.add(new PeriodSwapMove(chain));
        }
        kinds.add(new PushOutMove(state, tables));
        if (hasRooms) {
            kinds.add(new RoomMove(state, tables));
        }
    }
}
