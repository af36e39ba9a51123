package org.fuzzyconstruction.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.benchmarks.lists.Scenario;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScenariosTest {
    static Stream<Named<Scenario>> scenarios() {
        return Scenario.all().stream().map(scenario -> Named.of(scenario.name(), scenario));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void theScoreThatASolveReportsIsTheScoreFromScratch(Scenario scenario) {
        var config = scenario.config(
                "<termination><scoreCalculationCountLimit>5000</scoreCalculationCountLimit></termination>"
                        + Duel.PLUGIN);
        var solved = new ArrayList<>();

        List<Race.Point> progress =
                Race.of(config, scenario.problems().get(), solved::add).progress();

        var last = progress.get(progress.size() - 1);
        assertThat(Race.Point.of(
                        last.seconds(),
                        SolutionManager.create(SolverFactory.create(config)).update(solved.get(0))))
                .isEqualTo(last);
    }
}
