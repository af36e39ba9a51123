package org.fuzzyconstruction.exam.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicType;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleTest {
    @Test
    void isWhatTheGeneratorMakes(@TempDir Path folder) {
        Sample.main(new String[] {folder.toString()});
        assertThat(Fixtures.SAMPLE.toFile().list())
                .containsExactlyInAnyOrder(folder.toFile().list())
                .allSatisfy(name ->
                        assertThat(Fixtures.SAMPLE.resolve(name)).hasSameTextualContentAs(folder.resolve(name)));
    }

    @Test
    void isTooTightForFirstFitDecreasing() {
        var firstFit = new ConstructionHeuristicPhaseConfig()
                .withConstructionHeuristicType(ConstructionHeuristicType.FIRST_FIT_DECREASING);
        var solver = SolverFactory.<Timetable>create(
                        SolverClasses.PERIODS.fillIn(new SolverConfig()).withPhases(firstFit))
                .buildSolver();
        assertThat(new Evaluation(solver.solve(Timetable.of(Fixtures.read(Fixtures.SAMPLE)))
                                .schedule())
                        .clashes())
                .isPositive();
    }
}
