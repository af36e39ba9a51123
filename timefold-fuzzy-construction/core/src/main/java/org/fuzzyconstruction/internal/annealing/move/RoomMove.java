package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/** An entity takes another room of its slot. Half the time, or if it must, one that sits there finds another. */
record RoomMove(SearchState state, ConflictState conflicts) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        var needs = conflicts.model().rooms().needs();
        int entity = random.nextInt(needs.length);
        int[] choices = needs[entity].choices();
        int slot = conflicts.slotOf(needs[entity].item());
        int room = choices.length == 0 ? NONE : choices[random.nextInt(choices.length)];
        if (slot == NONE || room == NONE || room == conflicts.roomOf(entity)) {
            return;
        }
        int firstRoomChoice = conflicts.model().itemCount();
        int evicted = needs[entity].isExclusive() || random.nextBoolean()
                ? conflicts.seating().plan().anyIn(slot, room, random)
                : NONE;
        var move = conflicts.proposal();
        move.start(ItemMove.Rooms.CHEAPEST);
        move.add(firstRoomChoice + entity, room);
        if (evicted != NONE) {
            move.add(firstRoomChoice + evicted, ItemMove.ANY_ROOM);
        }
        judge.offer(state.moveOf(move));
    }
}
