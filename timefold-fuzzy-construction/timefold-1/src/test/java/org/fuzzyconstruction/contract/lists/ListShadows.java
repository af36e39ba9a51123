package org.fuzzyconstruction.contract.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.termination;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.fuzzyconstruction.contract.Solvers;
import org.junit.jupiter.api.Test;

/** What holds however a model keeps the arrival of a stop. */
public abstract class ListShadows {
    protected abstract Rounds.Stop newStop();

    private SolverConfig config(String phases) {
        return Solvers.config(termination("moveCountLimit", 2000) + phases)
                .withSolutionClass(Rounds.class)
                .withEntityClasses(
                        Rounds.Van.class, Rounds.Stop.class, newStop().getClass())
                .withConstraintProviderClass(Rounds.Rules.class);
    }

    @Test
    void shadowsStayRightAndTheResultBeatsTheDefaultPhases() {
        var solved = new AtomicReference<Rounds>();

        String log = Solvers.logOf(
                () -> solved.set(Solvers.solveAsserted(config(fuzzy() + annealing()), Rounds.of(this::newStop))));

        assertThat(log).doesNotContain("threw");
        assertThat(solved.get().score)
                .isEqualTo(solved.get().recount())
                .isGreaterThan(Solvers.solve(config(""), Rounds.of(this::newStop)).score);
        assertThat(solved.get().vans.get(0).stops)
                .first()
                .isSameAs(solved.get().stops.get(0));
        assertThat(solved.get().stops)
                .anyMatch(stop -> stop.van == null)
                .allMatch(stop -> Objects.equals(stop.arrival, stop.findArrival()));
    }
}
