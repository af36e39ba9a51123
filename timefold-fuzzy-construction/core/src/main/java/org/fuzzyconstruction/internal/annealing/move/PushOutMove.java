package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/**
 * An item takes a slot, and pushes out those in its way. Each of them goes to a slot where it has no clash, or is left
 * unassigned where that is allowed. So one valuable item can take the place of several cheap ones.
 */
record PushOutMove(SearchState state, ConflictState conflicts, ItemVariables items) implements MoveKind {
    private static final int MOST_PUSHED = 8;
    private static final int MOST_SLOTS_TRIED = 64;

    @Override
    public void propose(Judge judge, RandomGenerator random) {
        int item = drawItem(random);
        int period = items.periodOf(item);
        int slot = state.space.isMovable(period) ? state.space.draw(period, random) : NONE;
        if (slot == NONE || slot == conflicts.slotOf(item)) {
            return;
        }
        int[] clashing = Arrays.stream(conflicts.model().graph().neighbours(item))
                .filter(other -> conflicts.slotOf(other) == slot)
                .toArray();
        int[] pushed = conflicts.blockers(item, slot, clashing, random).orElse(null);
        if (pushed == null || pushed.length > MOST_PUSHED) {
            return;
        }
        var move = conflicts.proposal();
        move.start(ItemMove.Rooms.CHEAPEST);
        move.add(item, slot);
        for (int other : pushed) {
            int refuge = refugeOf(other, random);
            if (refuge == NONE && !state.space.isOptional(items.periodOf(other))) {
                return;
            }
            move.add(other, refuge);
        }
        judge.offer(state.moveOf(move));
    }

    /** Of two, rather one that is unassigned. */
    private int drawItem(RandomGenerator random) {
        int first = random.nextInt(conflicts.model().itemCount());
        return conflicts.slotOf(first) == NONE
                ? first
                : random.nextInt(conflicts.model().itemCount());
    }

    private int refugeOf(int item, RandomGenerator random) {
        int period = items.periodOf(item);
        for (int tries = Math.min(MOST_SLOTS_TRIED, state.space.rangeOf(period).size()); tries > 0; tries--) {
            int slot = state.space.draw(period, random);
            if (slot == NONE || (slot != conflicts.slotOf(item) && !conflicts.clashes(item, slot))) {
                return slot;
            }
        }
        return NONE;
    }
}
