package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.logOf;
import static org.fuzzyconstruction.contract.Solvers.termination;
import static org.fuzzyconstruction.contract.Watched.PLUGIN;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import org.junit.jupiter.api.Test;

/** Swaps keep every slot in use. The score does not check that, and would rather have all tasks in the first. */
class OwnMovesTest {
    private static final String SWAPS = "<localSearch><swapMoveSelector/></localSearch>";

    private static Tasks solve(String phases, boolean isAssigned) {
        var plan = Tasks.of(
                8,
                8,
                tasks -> HardSoftScore.ofHard(
                        -tasks.stream().mapToInt(task -> task.slot).sum()));
        plan.tasks.stream().filter(task -> isAssigned).forEach(task -> {
            task.slot = task.number;
            task.mode = 0;
        });
        return Solvers.solve(Tasks.config(termination("moveCountLimit", 5000) + phases), plan);
    }

    @Test
    void anAssignedProblemWithoutChangeMovesIsLeftToItsOwn() {
        assertThat(logOf(() -> assertThat(Watched.slots(solve(fuzzy() + annealing() + SWAPS, true)))
                        .doesNotHaveDuplicates()))
                .contains("Annealing is skipped", "left to the model's own moves");
    }

    @Test
    void aProblemThatHadToBeConstructedHasNoSuchRule() {
        assertThat(logOf(() -> solve(fuzzy() + annealing() + SWAPS, false))).contains("Annealing ended");
    }

    @Test
    void norHasOneWhoseSearchChangesFreely() {
        assertThat(logOf(() -> solve(PLUGIN, true))).contains("Annealing ended");
    }

    @Test
    void repairAssignedOverrulesTheGuess() {
        assertThat(Watched.slots(solve(fuzzy("repairAssigned", "true") + SWAPS, true)))
                .containsOnly(0);
    }
}
