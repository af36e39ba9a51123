package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.conflicts.ConflictGraph;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.ModelDraft;
import org.fuzzyconstruction.internal.conflicts.RoomsDraft;
import org.fuzzyconstruction.internal.conflicts.SlotCosts;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.fuzzyconstruction.internal.host.Placement;
import org.junit.jupiter.api.Test;

/** Two exams, each in the large room of a slot of its own. The second needs that room, and moves to the first's slot. */
class RoomsInAMoveTest {
    private static final int LARGE = 0;
    private static final int SMALL = 1;
    private static final int COST_OF_SMALL = 3;

    private static ConflictState withFirstOfSize(int size) {
        var both = BitSet.valueOf(new long[] {0b11});
        var exams = Stream.of(size, 20)
                .map(own -> new ModelDraft.Entity(own, both, new int[2], false))
                .toList();
        var wish = new RoomsDraft.Wish(true, both, new int[] {0, COST_OF_SMALL}, true, 0);
        var rooms = new RoomsDraft(new long[][] {{20, 10}, {20, 10}}, List.of(wish, wish), 0);
        var built = new ModelDraft(exams, 2)
                .build(
                        new ConflictGraph.Builder(2).build(),
                        new SlotCosts(2, (a, b) -> 0),
                        new long[] {100, 100},
                        rooms);
        var state = new ConflictState(built.model(), null);
        state.restore(new Placement(new int[] {0, 1}, new int[] {LARGE, LARGE}));
        state.proposal().start(ItemMove.Rooms.CHEAPEST);
        state.proposal().add(1, 0);
        return state;
    }

    @Test
    void anOccupantThatFitsElsewhereMakesWayAndItsCostCounts() {
        var state = withFirstOfSize(10);

        assertThat(state.price(state.proposal(), Double.MAX_VALUE)).isEqualTo(COST_OF_SMALL);
        state.apply(state.proposal());
        assertThat(state.placement().combinations()).containsExactly(SMALL, LARGE);
    }

    @Test
    void oneThatFitsNowhereElseForbidsTheMove() {
        var state = withFirstOfSize(11);

        assertThat(state.price(state.proposal(), Double.MAX_VALUE)).isGreaterThanOrEqualTo(Term.FORBIDDEN);
        assertThat(state.placement().combinations()).containsExactly(LARGE, LARGE);
    }
}
