package org.fuzzyconstruction.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.internal.host.Placement.NONE;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fuzzyconstruction.internal.construction.ordering.Traits;
import org.fuzzyconstruction.internal.construction.pass.Construction;
import org.fuzzyconstruction.internal.construction.pass.Pass;
import org.fuzzyconstruction.internal.host.Workers;
import org.fuzzyconstruction.internal.improvement.Annealing;
import org.fuzzyconstruction.internal.improvement.Colouring;
import org.fuzzyconstruction.internal.tables.TableBoard;
import org.fuzzyconstruction.internal.tables.Tables;

/** Value costs, relations and rooms, through every algorithm on the arrays. */
class RichProblemTest {
    private static Construction pass(TableBoard board, Tables problem, long seed) {
        var traits = new Traits(problem.itemCount(), problem::measure);
        return new Pass(board, Problems.ordering("SD+LE").on(board, traits), () -> false).attempt(seed);
    }

    @Property(seed = "1", tries = 150)
    void takingAnyOpeningBreaksNoRuleAndKeepsTheCost(@ForAll long seed) {
        var random = new Random(seed);
        var rich = new RichProblem(random);
        var board = new TableBoard(rich.problem());
        for (int step = 0; step < 60; step++) {
            int item = random.nextInt(board.itemCount());
            if (board.slotOf(item) != NONE) {
                board.remove(item);
            }
            var openings = board.openings(item, random);
            if (!openings.isEmpty()) {
                var opening = openings.get(random.nextInt(openings.size()));
                Arrays.stream(opening.blockers()).forEach(board::remove);
                assertThat(board.cheapestOpenSlot(item, new int[] {opening.slot()}))
                        .isEqualTo(opening.slot());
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
        var problem = rich.problem();
        var board = new TableBoard(problem);
        board.restore(pass(board, problem, seed).placement());
        int item = random.nextInt(board.itemCount());
        if (board.slotOf(item) != NONE) {
            board.remove(item);
        }
        if (!problem.rooms().exist()) {
            assertThat(problem.allowed()[item].stream().filter(slot -> {
                        var tried = board.placement();
                        tried.slots()[item] = slot;
                        return rich.isValid(tried);
                    }))
                    .hasSize(board.openSlotCount(item));
        }
    }

    @Property(seed = "1", tries = 60)
    void annealingKeepsEveryRuleAndKnowsItsCost(@ForAll long seed) {
        var rich = new RichProblem(new Random(seed));
        var problem = rich.problem();
        var board = new TableBoard(problem);
        var start = pass(board, problem, seed);
        var told = new AtomicLong(rich.cost(start.placement()));
        try (var workers = new Workers(1, () -> false)) {
            var result =
                    new Annealing(workers, told::set).improve(new Colouring(problem, start.placement()), 0.02, seed);
            assertThat(rich.isValid(result)).isTrue();
            assertThat(new Colouring(problem, result).cost())
                    .isEqualTo(rich.cost(result))
                    .isLessThanOrEqualTo(told.get())
                    .isLessThanOrEqualTo((long) start.cost()[0]);
            assertThat(Arrays.stream(result.slots()).filter(slot -> slot == NONE))
                    .hasSize(start.unplaced());
        }
    }
}
