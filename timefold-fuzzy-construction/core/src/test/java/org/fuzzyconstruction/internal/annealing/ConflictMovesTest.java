package org.fuzzyconstruction.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.RichProblem;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.Term;

/** Every kind of move on every kind of term, against a recount. */
class ConflictMovesTest {
    @Property(seed = "1", tries = 150)
    void aMoveIsAllowedOnlyIfValidAndCostsWhatWasSaid(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var state = NumberedSolution.state(rich.built(), rich.construct(seed).placement());
        var evaluator = new ConflictEvaluator(state, ConflictEvaluator.Role.SCREENS, 0);
        var conflicts = evaluator.conflicts();
        MoveKind.Judge judge = offered -> {
            var move = inItems(offered, state, conflicts);
            long before = rich.cost(conflicts.placement());
            double limit = random.nextBoolean() ? Double.MAX_VALUE : random.nextInt(10);
            double price = conflicts.covers(move) || move.rooms() != ItemMove.Rooms.UNCHANGED
                    ? evaluator.price(offered, limit)
                    : Term.FORBIDDEN;
            if (price <= limit) {
                evaluator.accept(offered);
                state.apply(offered);
                assertThat(state.space().items().orElseThrow().placementOf(state.values()))
                        .usingRecursiveComparison()
                        .isEqualTo(conflicts.placement());
                assertThat(rich.isValid(conflicts.placement())).isTrue();
                assertThat(conflicts.cost()).isEqualTo(before + price).isEqualTo(rich.cost(conflicts.placement()));
            }
        };
        for (int turn = 0; turn < 15; turn++) {
            Stream.concat(MoveKind.ofItems(state, conflicts).stream(), MoveKind.ofVariables(state).stream())
                    .forEach(kind -> kind.propose(judge, random));
        }
    }

    @Property(seed = "1", tries = 150)
    void aValidMoveIsNeverForbiddenOrOverpriced(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var state = NumberedSolution.state(rich.built(), rich.construct(seed).placement());
        var evaluator = new ConflictEvaluator(state, ConflictEvaluator.Role.SCREENS, 0);
        var conflicts = evaluator.conflicts();
        var empty = rich.emptyBoard();
        MoveKind.Judge judge = offered -> {
            var move = inItems(offered, state, conflicts);
            if (move.rooms() == ItemMove.Rooms.UNCHANGED && conflicts.covers(move)) {
                var after = conflicts.placement();
                for (int i = 0; i < move.size(); i++) {
                    if (i < move.itemCount()) {
                        after.slots()[move.choice(i)] = move.value(i);
                    } else {
                        after.combinations()[move.choice(i) - after.slots().length] = move.value(i);
                    }
                }
                // The conflict model also closes the slots that would leave an earlier or later item none.
                if (rich.isValid(after)
                        && IntStream.range(0, move.itemCount())
                                .allMatch(i ->
                                        empty.cheapestOpenSlot(move.choice(i), new int[] {move.value(i)}) != NONE)) {
                    double change = rich.cost(after) - conflicts.cost();
                    assertThat(evaluator.price(offered, change)).isEqualTo(change);
                    evaluator.accept(offered);
                    state.apply(offered);
                    assertThat(state.space().items().orElseThrow().placementOf(state.values()))
                            .usingRecursiveComparison()
                            .isEqualTo(conflicts.placement());
                }
            }
        };
        for (int turn = 0; turn < 15; turn++) {
            Stream.concat(MoveKind.ofItems(state, conflicts).stream(), MoveKind.ofVariables(state).stream())
                    .forEach(kind -> kind.propose(judge, random));
        }
    }

    private static ItemMove inItems(Move move, SearchState state, ConflictState conflicts) {
        return move.items() != null
                ? move.items()
                : state.space().items().orElseThrow().read(move, conflicts.proposal());
    }
}
