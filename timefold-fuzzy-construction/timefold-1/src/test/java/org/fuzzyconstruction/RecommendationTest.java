package org.fuzzyconstruction;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyconstruction.contract.Colours;
import org.fuzzyconstruction.contract.Solvers;
import org.junit.jupiter.api.Test;

/** Recommendations are free only in Timefold 1.x. */
class RecommendationTest {
    @Test
    void aCopyOfTheConfigurationWithTheDefaultPhasesRecommends() {
        var solverConfig = Solvers.config(Solvers.fuzzy() + "<localSearch/>")
                .withSolutionClass(Colours.class)
                .withEntityClasses(Colours.Vertex.class)
                .withConstraintProviderClass(Colours.Rules.class);
        var problem = new Colours();
        problem.colours = List.of(1, 2, 3);
        problem.vertices = List.of(new Colours.Vertex());
        problem.vertices.get(0).id = 0;

        var defaultPhases = solverConfig.copyConfig().withPhaseList(List.of());
        SolutionManager<Colours, HardSoftScore> manager = SolutionManager.create(SolverFactory.create(defaultPhases));

        assertThat(manager.recommendAssignment(problem, problem.vertices.get(0), vertex -> vertex.colour))
                .hasSize(3);
        assertThat(Path.of("..", "..", "docs", "plugin", "application.md"))
                .content(StandardCharsets.UTF_8)
                .contains("var defaultPhases = solverConfig.copyConfig().withPhaseList(List.of());");
    }
}
