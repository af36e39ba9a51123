package org.fuzzyconstruction;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.util.List;
import java.util.Random;
import org.fuzzyconstruction.contract.Solvers;
import org.fuzzyconstruction.contract.Tiny;
import org.junit.jupiter.api.Test;

/** A command that wraps ours hides the solver from it, as a later Timefold might. */
class HiddenInternalsTest {
    private static CustomPhaseConfig wrapped(PhaseCommand<Tiny> command) {
        PhaseCommand<Tiny> wrapper = (director, isTerminated) -> command.changeWorkingSolution(director, () -> false);
        return new CustomPhaseConfig().withCustomPhaseCommandList(List.of(wrapper));
    }

    @Test
    void bothCommandsStillWorkAndOneLineSaysWhatIsLost() {
        var problem = Tiny.random(new Random(1));
        var annealing = new AnnealingPhaseCommand<Tiny>();
        // It cannot see the solver's clock either, so only its patience may end it.
        annealing.setSecondsLimit(100_000);
        var config = Tiny.config("").withPhases(wrapped(new FuzzyConstructionPhaseCommand<>()), wrapped(annealing));
        String log = Solvers.logOf(
                () -> assertThat(Solvers.solve(config, problem).score).isEqualByComparingTo(problem.optimum()));
        assertThat(log)
                .containsOnlyOnce("it cannot see the solver's limits")
                .contains("Fuzzy construction ended", "Annealing ended");
    }
}
