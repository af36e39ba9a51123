package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.RichProblem;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.tables.Move;
import org.fuzzyconstruction.internal.tables.Term;

/** Every kind of move on every kind of term, against a recount. */
class TableMovesTest {
    @Property(seed = "1", tries = 150)
    void aMoveIsAllowedOnlyIfValidAndCostsWhatWasSaid(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var space = NumberedSolution.space(rich.built(), rich.construct(seed).placement());
        var state = new SearchState(space, space.present());
        var tables = state.tables().orElseThrow();
        MoveKind.Judge judge = move -> {
            long before = rich.cost(tables.placement());
            double limit = random.nextBoolean() ? Double.MAX_VALUE : random.nextInt(10);
            double price = tables.covers(move) || move.rooms() != Move.Rooms.UNCHANGED
                    ? tables.price(move, limit)
                    : Term.FORBIDDEN;
            if (price <= limit) {
                state.apply(move);
                assertThat(rich.isValid(tables.placement())).isTrue();
                assertThat(tables.cost()).isEqualTo(before + price).isEqualTo(rich.cost(tables.placement()));
            }
        };
        for (int turn = 0; turn < 15; turn++) {
            MoveKind.allFor(state).forEach(kind -> kind.propose(judge, random));
        }
    }

    @Property(seed = "1", tries = 150)
    void aValidMoveIsNeverForbiddenOrOverpriced(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var space = NumberedSolution.space(rich.built(), rich.construct(seed).placement());
        var state = new SearchState(space, space.present());
        var tables = state.tables().orElseThrow();
        var empty = rich.emptyBoard();
        MoveKind.Judge judge = move -> {
            if (move.rooms() == Move.Rooms.UNCHANGED && tables.covers(move)) {
                var after = tables.placement();
                for (int i = 0; i < move.size(); i++) {
                    if (i < move.itemCount()) {
                        after.slots()[move.choice(i)] = move.value(i);
                    } else {
                        after.combinations()[move.choice(i) - after.slots().length] = move.value(i);
                    }
                }
                // The tables also close the slots that would leave an earlier or later item none.
                if (rich.isValid(after)
                        && IntStream.range(0, move.itemCount())
                                .allMatch(i ->
                                        empty.cheapestOpenSlot(move.choice(i), new int[] {move.value(i)}) != NONE)) {
                    double change = rich.cost(after) - tables.cost();
                    assertThat(tables.price(move, change)).isEqualTo(change);
                    state.apply(move);
                }
            }
        };
        for (int turn = 0; turn < 15; turn++) {
            MoveKind.allFor(state).forEach(kind -> kind.propose(judge, random));
        }
    }
}
