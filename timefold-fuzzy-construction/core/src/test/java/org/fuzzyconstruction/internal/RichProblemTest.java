package org.fuzzyconstruction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Value costs, relations and rooms, on a board. */
class RichProblemTest {
    @Property(seed = "1", tries = 150)
    void takingAnyOpeningBreaksNoRuleAndKeepsTheCost(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var board = rich.emptyBoard();
        for (int step = 0; step < 60; step++) {
            int item = random.nextInt(board.itemCount());
            if (board.slotOf(item) != NONE) {
                board.remove(item);
            }
            var openings = board.openings(item, random);
            if (!openings.isEmpty()) {
                var opening = openings.get(random.nextInt(openings.size()));
                Arrays.stream(opening.blockers()).forEach(board::remove);
                var rooms = rich.model().rooms();
                // For an entity that needs a room to itself, others may yet have to change theirs.
                if (Arrays.stream(rooms.entitiesOf()[item]).noneMatch(entity -> rooms.needs()[entity].isExclusive())) {
                    assertThat(board.cheapestOpenSlot(item, new int[] {opening.slot()}))
                            .isEqualTo(opening.slot());
                }
                board.place(item, opening.slot());
            }
            assertThat(rich.isValid(board.placement())).isTrue();
            assertThat(board.cost()).containsExactly(rich.cost(board.placement()));
        }
    }

    @Property(seed = "1", tries = 150)
    void withoutRoomsSaturationCountsExactlyTheValidSlots(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var board = rich.emptyBoard();
        board.restore(rich.construct(seed).placement());
        int item = random.nextInt(board.itemCount());
        if (board.slotOf(item) != NONE) {
            board.remove(item);
        }
        if (rich.model().rooms().isVoid()) {
            assertThat(IntStream.range(0, board.slotCount()).filter(slot -> {
                        // The conflict model also closes a slot that would leave an earlier or later item none.
                        if (rich.emptyBoard().cheapestOpenSlot(item, new int[] {slot}) == NONE) {
                            return false;
                        }
                        var tried = board.placement();
                        tried.slots()[item] = slot;
                        return rich.isValid(tried);
                    }))
                    .hasSize(board.openSlotCount(item));
        }
    }
}
