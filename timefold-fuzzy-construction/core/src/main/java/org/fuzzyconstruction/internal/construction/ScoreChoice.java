package org.fuzzyconstruction.internal.construction;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.pass.ConflictBoard;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;

/** Places an item where the score likes it best, of the slots and rooms that a conflict board has open. */
final class ScoreChoice {
    private final Scorer scorer;
    private final ConflictMapping mapping;
    private final ConflictBoard board;
    private final int[] tieOrder;

    /** Each item must be one entity. The solution is made to match the board. */
    ScoreChoice(Scorer scorer, ConflictMapping mapping, ConflictBoard board, int[] tieOrder) {
        this.scorer = scorer;
        this.mapping = mapping;
        this.board = board;
        this.tieOrder = tieOrder;
        int[] rooms = board.placement().combinations();
        for (int item = 0; item < board.itemCount(); item++) {
            put(item, board.slotOf(item), rooms.length == 0 ? NONE : rooms[item]);
        }
    }

    /** Returns false if it has no open slot. */
    boolean place(int item) {
        ScoreLevels without = scorer.score();
        ScoreLevels best = null;
        int bestSlot = NONE;
        int bestRoom = NONE;
        for (int slot : tieOrder) {
            for (int room : board.openRooms(item, slot)) {
                if (best == null || !scorer.isUnbeatable(without, best)) {
                    put(item, slot, room);
                    if (best == null || scorer.score().beats(best)) {
                        best = scorer.score();
                        bestSlot = slot;
                        bestRoom = room;
                    }
                }
            }
        }
        put(item, bestSlot, bestRoom);
        if (best != null) {
            board.place(item, bestSlot, bestRoom);
        }
        return best != null;
    }

    private void put(int item, int slot, int room) {
        var own = mapping.periodEntityOf(item);
        scorer.set(own.period(), own.axis().valueOrNull(slot));
        mapping.roomOf(item)
                .ifPresent(decision -> scorer.set(
                        decision, mapping.numbering().axisOf(decision).valueOrNull(room)));
    }
}
