package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.RichProblem;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.Term;

/** Every kind of move on every kind of term, against a recount. */
class ConflictMovesTest {
    @Property(seed = "1", tries = 150)
    void aMoveIsAllowedOnlyIfValidAndCostsWhatWasSaid(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var space = NumberedSolution.space(rich.built(), rich.construct(seed).placement());
        var state = new SearchState(space, space.present());
        var conflicts = state.conflicts().orElseThrow();
        MoveKind.Judge judge = move -> {
            long before = rich.cost(conflicts.placement());
            double limit = random.nextBoolean() ? Double.MAX_VALUE : random.nextInt(10);
            double price = conflicts.covers(move) || move.rooms() != ItemMove.Rooms.UNCHANGED
                    ? conflicts.price(move, limit)
                    : Term.FORBIDDEN;
            if (price <= limit) {
                state.apply(move);
                assertThat(rich.isValid(conflicts.placement())).isTrue();
                assertThat(conflicts.cost()).isEqualTo(before + price).isEqualTo(rich.cost(conflicts.placement()));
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
        var conflicts = state.conflicts().orElseThrow();
        var empty = rich.emptyBoard();
        MoveKind.Judge judge = move -> {
            if (move.rooms() == ItemMove.Rooms.UNCHANGED && conflicts.covers(move)) {
                var after = conflicts.placement();
                for (int i = 0; i < move.size(); i++) {
                    if (i < move.itemCount()) {
                        after.slots()[move.choice(i)] = move.value(i);
                    } else {
                        after.combinations()[move.choice(i) - after.slots().length] = move.value(i);
                    }
                }
                // The conflict model also close the slots that would leave an earlier or later item none.
                if (rich.isValid(after)
                        && IntStream.range(0, move.itemCount())
                                .allMatch(i ->
                                        empty.cheapestOpenSlot(move.choice(i), new int[] {move.value(i)}) != NONE)) {
                    double change = rich.cost(after) - conflicts.cost();
                    assertThat(conflicts.price(move, change)).isEqualTo(change);
                    state.apply(move);
                }
            }
        };
        for (int turn = 0; turn < 15; turn++) {
            MoveKind.allFor(state).forEach(kind -> kind.propose(judge, random));
        }
    }
}
