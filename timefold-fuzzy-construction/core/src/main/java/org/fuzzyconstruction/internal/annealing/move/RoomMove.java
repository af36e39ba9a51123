package org.fuzzyconstruction.internal.annealing.move;

import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.tables.Move;
import org.fuzzyconstruction.internal.tables.TableState;

/** An entity takes another room of its slot. Half the time, or if it must, one that sits there finds another. */
record RoomMove(SearchState state, TableState tables) implements MoveKind {
    @Override
    public void propose(Judge judge, RandomGenerator random) {
        var needs = tables.tables().rooms().needs();
        int entity = random.nextInt(needs.length);
        int[] choices = needs[entity].choices();
        int slot = tables.slotOf(needs[entity].item());
        int room = choices.length == 0 ? NONE : choices[random.nextInt(choices.length)];
        if (slot == NONE || room == NONE || room == tables.roomOf(entity)) {
            return;
        }
        int firstRoomChoice = tables.tables().itemCount();
        int evicted = needs[entity].isExclusive() || random.nextBoolean()
                ? tables.seating().plan().anyIn(slot, room, random)
                : NONE;
        state.move.start(Move.Rooms.CHEAPEST);
        state.move.add(firstRoomChoice + entity, room);
        if (evicted != NONE) {
            state.move.add(firstRoomChoice + evicted, Move.ANY_ROOM);
        }
        judge.offer(state.move);
    }
}
