package org.fuzzyconstruction.contract;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The configurations that the manual gives, or once gave, for a phase of Timefold beside ours. */
class ManualConfigurationsTest {
    @PlanningEntity
    public static class Van {
        @PlanningVariable
        public Integer depot;

        @PlanningListVariable
        public List<String> stops = new ArrayList<>();
    }

    @PlanningSolution
    public static class Fleet {
        @ValueRangeProvider
        public List<Integer> depots = List.of(1, 0);

        @ValueRangeProvider
        public List<String> stops = List.of("a", "b");

        @PlanningEntityCollectionProperty
        public List<Van> vans = new ArrayList<>(List.of(new Van()));

        @PlanningScore
        public HardSoftScore score;
    }

    public static class NearDepots implements EasyScoreCalculator<Fleet, HardSoftScore> {
        @Override
        public HardSoftScore calculateScore(Fleet fleet) {
            return HardSoftScore.ofSoft(-requireNonNullElse(fleet.vans.get(0).depot, 0));
        }
    }

    @Test
    void aLocalSearchOfNoStepsBringsTheFirstSolutionForward() throws Exception {
        String phases = Solvers.fuzzy() + snippet("application.md", "An early first solution") + Solvers.annealing()
                + "<localSearch/>";
        var constructed = Solvers.solve(Colours.config(Solvers.fuzzy()), Colours.planted(6, 32, 8, 0.3));
        var first = new CompletableFuture<Colours>();
        try (SolverManager<Colours, Long> manager =
                SolverManager.create(Colours.config(Solvers.termination("moveCountLimit", 20_000) + phases))) {
            var last = manager.solveBuilder()
                    .withProblemId(1L)
                    .withProblem(Colours.planted(6, 32, 8, 0.3))
                    .withFirstInitializedSolutionEventConsumer(event -> first.complete(event.solution()))
                    .run()
                    .getFinalBestSolution();
            assertThat(first.get().score).isEqualTo(constructed.score).isLessThan(last.score);
        }
    }

    /** The first block of code under a heading. */
    private static String snippet(String file, String heading) throws IOException {
        String page = Files.readString(Path.of("..", "..", "docs", "plugin", file));
        return page.substring(page.indexOf("# " + heading)).split("```\\w*")[1];
    }

    /** Up to release 1.2.0, a list variable needed the placer. */
    @ParameterizedTest
    @ValueSource(strings = {"", """
            <constructionHeuristic>
              <queuedValuePlacer>
                <entityClass>%s</entityClass>
                <valueSelector id="stop" variableName="stops"/>
                <unionMoveSelector>
                  <listChangeMoveSelector>
                    <valueSelector mimicSelectorRef="stop" variableName="stops"/>
                  </listChangeMoveSelector>
                </unionMoveSelector>
              </queuedValuePlacer>
            </constructionHeuristic>"""})
    void aClassWithABasicAndAListVariableGetsBoth(String placer) {
        var config = Solvers.config(Solvers.fuzzy() + placer.formatted(Van.class.getName()))
                .withSolutionClass(Fleet.class)
                .withEntityClasses(Van.class)
                .withEasyScoreCalculatorClass(NearDepots.class);

        var van = solveAsserted(config, new Fleet()).vans.get(0);

        assertThat(van.depot).isZero();
        assertThat(van.stops).containsExactlyInAnyOrder("a", "b");
    }
}
