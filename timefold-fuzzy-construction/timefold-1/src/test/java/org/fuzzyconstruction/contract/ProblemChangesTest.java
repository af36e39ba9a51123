package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.logOf;
import static org.fuzzyconstruction.contract.Solvers.termination;
import static org.fuzzyconstruction.contract.Watched.PLUGIN;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each change starts all phases again. */
class ProblemChangesTest {
    private static void addTask(Solver<Tasks> solver) {
        solver.addProblemChange((plan, director) -> {
            var task = new Tasks.Task();
            task.number = plan.tasks.size();
            director.addEntity(task, plan.tasks::add);
        });
    }

    /** Learning takes about 4,000 calculations. */
    private static HardSoftScore stoppedAt(int calculations, int betweenChanges, String phases, int seed) {
        var run = new Watched(
                "<randomSeed>" + seed + "</randomSeed>" + termination("moveCountLimit", 1_000_000) + phases);
        run.onCalculation = number -> {
            if (number == calculations) {
                run.solver.terminateEarly();
            } else if (number % betweenChanges == 0) {
                addTask(run.solver);
            }
        };
        return run.solve().score;
    }

    @Test
    void progressAddsUpAcrossChangesThatComeFasterThanLearning() {
        assertThat(sumOverSeeds(40_000, 3000, PLUGIN)).isGreaterThan(sumOverSeeds(10_000, 3000, PLUGIN));
    }

    @Test
    void itEndsBetterThanTheDefaultPhasesWhereLearningCanEndBetweenChanges() {
        assertThat(sumOverSeeds(40_000, 5000, PLUGIN)).isGreaterThan(sumOverSeeds(40_000, 5000, ""));
    }

    private static HardSoftScore sumOverSeeds(int calculations, int betweenChanges, String phases) {
        return IntStream.range(0, 3)
                .mapToObj(seed -> stoppedAt(calculations, betweenChanges, phases, seed))
                .reduce(HardSoftScore.ZERO, HardSoftScore::add);
    }

    @Test
    void constructionGivesWayOnceChangesKeepCuttingItOff() {
        var run = new Watched(termination("moveCountLimit", 100_000) + PLUGIN);
        run.onCalculation = number -> {
            if (number == 7000) {
                run.solver.terminateEarly();
            } else if (number % 1000 == 0) {
                addTask(run.solver);
            }
        };
        String log = logOf(() -> run.solve(100, 3));
        assertThat(log.split("stopped early by termination"))
                .as("Of seven runs")
                .hasSizeLessThanOrEqualTo(3);
        assertThat(log).contains("gave way");
        assertThat(run.events).anyMatch(event -> event.phase() == 1);
    }

    @Test
    void aPhaseThatWasSkippedDoesNotGetWhatWasLearntOfAnEarlierProblem() {
        String untilFeasible = Solvers.until(termination("bestScoreFeasible", true), Solvers.fuzzy());
        var solver = SolverFactory.<Colours>create(
                        Colours.config(untilFeasible + Solvers.annealing("secondsLimit", "1")))
                .buildSolver();
        var path = Colours.edgeless(3, 2);
        path.connect(0, 1);
        path.vertices.forEach(vertex -> vertex.colour = path.colours.get(vertex.id % 2));
        assertThat(logOf(() -> solver.solve(path)))
                .doesNotContain("Fuzzy construction")
                .contains("with 1 conflicts");

        path.connect(0, 2);
        assertThat(logOf(() -> solver.solve(path))).containsPattern("Fuzzy construction ended.*with 2 conflicts");
    }
}
