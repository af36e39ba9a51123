package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fuzzyconstruction.FuzzyConstructionPhaseCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pins, partial starts, changes, parallel jobs and termination, with and without a conflict model. */
class StartingPointTest {
    static List<String> bothSides() {
        return List.of(fuzzy(), fuzzy("conflictModelClass", Colours.Graph.class.getName(), "passLimit", "20"));
    }

    @ParameterizedTest
    @MethodSource("bothSides")
    void leavesPinnedEntitiesAlone(String phase) {
        var problem = Colours.planted(2, 40, 4, 0.4);
        problem.vertices.subList(0, 8).forEach(vertex -> {
            vertex.pinned = true;
            vertex.colour = 1 + vertex.id % 4;
        });
        var solved = solveAsserted(Colours.config(phase), problem);
        assertThat(solved.score.isFeasible()).isTrue();
        assertThat(solved.assignment()).startsWith(1, 2, 3, 4, 1, 2, 3, 4);
    }

    @ParameterizedTest
    @MethodSource("bothSides")
    void worksAroundPinsThatClash(String phase) {
        var problem = Colours.edgeless(3, 2);
        problem.connect(0, 1);
        problem.connect(1, 2);
        problem.vertices.subList(0, 2).forEach(vertex -> {
            vertex.pinned = true;
            vertex.colour = 2;
        });
        assertThat(solveAsserted(Colours.config(phase), problem).assignment()).containsExactly(2, 2, 1);
    }

    @ParameterizedTest
    @MethodSource("bothSides")
    void keepsAssignedEntitiesThatAreInNobodysWay(String phase) {
        var problem = Colours.planted(2, 20, 10, 0.2);
        problem.vertices.subList(0, 5).forEach(vertex -> vertex.colour = 1 + vertex.id);
        assertThat(solveAsserted(Colours.config(phase), problem).assignment())
                .startsWith(1, 2, 3, 4, 5)
                .doesNotContainNull();
    }

    @ParameterizedTest
    @MethodSource("bothSides")
    void mendsAStartThatBreaksHardConstraints(String phase) {
        var problem = Colours.planted(2, 20, 5, 0.3);
        problem.vertices.forEach(vertex -> vertex.colour = 1);
        assertThat(solveAsserted(Colours.config(phase), problem).score.isFeasible())
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("bothSides")
    void doesNotSpoilAnOptimisedPlanThatCannotBeFeasible(String phase) {
        var problem = Colours.planted(7, 40, 10, 0.6);
        problem.colours = problem.colours.subList(0, 3);
        var optimised = solve(
                Colours.config(Solvers.FIRST_FIT_DECREASING + Solvers.LOCAL_SEARCH.replace("200", "30000")), problem);
        var hardScore = optimised.score.hardScore();
        optimised.addVertex();
        assertThat(solve(Colours.config(phase), optimised).score.hardScore()).isGreaterThanOrEqualTo(hardScore);
        String withoutFallback = Solvers.logOf(() -> solve(Colours.config(fuzzy("fallback", "none")), optimised));
        assertThat(withoutFallback).contains("Fuzzy construction ended").doesNotContain("first fit");
    }

    @Test
    void keepsTheVariableThatAnEntityAlreadyHas() {
        var school = School.planted(1, 6, 3);
        school.lessons.subList(10, 18).clear();
        school.lessons.get(0).timeslot = 3;
        school.lessons.get(1).room = school.rooms.get(2);
        var solved = solveAsserted(School.config(fuzzy()), school);
        assertThat(solved.lessons.get(0).timeslot).isEqualTo(3);
        assertThat(solved.lessons.get(1).room).isEqualTo(school.rooms.get(2));
        assertThat(solved.lessons).allMatch(lesson -> lesson.room != null && lesson.timeslot != null);
    }

    @ParameterizedTest
    @MethodSource("bothSides")
    void runsAgainAfterAProblemChange(String phase) {
        var solver = SolverFactory.<Colours>create(Colours.config(phase)).buildSolver();
        var isChanged = new AtomicBoolean();
        solver.addEventListener(event -> {
            if (!isChanged.getAndSet(true)) {
                solver.addProblemChange((colours, director) -> {
                    var added = colours.addVertex();
                    IntStream.of(0, 1, 2, 4, 5, 6).forEach(other -> colours.connect(added.id, other));
                    director.addEntity(added, vertex -> {});
                });
            }
        });
        var solved = solver.solve(Colours.planted(3, 23, 4, 0.3));
        assertThat(solved.assignment()).hasSize(24).doesNotContainNull();
        assertThat(solved.score.isFeasible()).isTrue();
    }

    @Test
    void oneCommandServesParallelJobs() throws Exception {
        var config = Colours.config("")
                .withPhases(new CustomPhaseConfig()
                        .withCustomPhaseCommandList(List.of(new FuzzyConstructionPhaseCommand<Colours>())));
        var expected = solve(config, Colours.planted(4, 60, 6, 0.3)).assignment();
        try (SolverManager<Colours, Long> manager = SolverManager.create(config)) {
            var jobs = LongStream.range(0, 8)
                    .mapToObj(id -> manager.solve(id, Colours.planted(4, 60, 6, 0.3)))
                    .toList();
            for (var job : jobs) {
                assertThat(job.getFinalBestSolution().assignment()).isEqualTo(expected);
            }
        }
    }

    @Test
    void aPhaseTimeLimitStillLetsLocalSearchStart() {
        String limited = fuzzy().replace(
                        "<customPhase>",
                        "<customPhase><termination><millisecondsSpentLimit>30</millisecondsSpentLimit></termination>");
        var solved = new AtomicReference<Colours>();
        String log = Solvers.logOf(() ->
                solved.set(solve(Colours.config(limited + Solvers.LOCAL_SEARCH), Colours.planted(5, 2500, 20, 0.1))));
        assertThat(solved.get().assignment()).doesNotContainNull();
        assertThat(log).contains("stopped early");
    }
}
