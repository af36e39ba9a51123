package org.fuzzyconstruction.exam.solver;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.event.BestSolutionChangedEvent;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.term.Phrases;
import org.jspecify.annotations.Nullable;

/** One run of Timefold's solver on a problem. Other threads may watch its progress and stop it. */
final class SolverRun {
    static final String CONSTRUCTION = "Construction";
    private static final String ANNEALING = "Annealing";

    private final Timetable problem;
    private final Consumer<String> onProgress;
    private final Map<String, Timetable> bestByPhase = new LinkedHashMap<>();
    private @Nullable ConstructionReport construction;
    private volatile @Nullable Solver<Timetable> solver;
    private volatile boolean isStopped;
    private Duration solveTime = Duration.ZERO;

    SolverRun(Timetable problem, Consumer<String> onProgress) {
        this.problem = problem;
        this.onProgress = onProgress;
    }

    /** With the example's own phases, or those of the plan's file. */
    Timetable solve(Plan plan) {
        return solve(
                plan,
                () -> Phases.tuned(
                        plan, problem.term(), this::onConstructed, penalty -> showProgress(ANNEALING, penalty)));
    }

    Timetable revise(Plan plan) {
        return solve(plan, () -> Phases.revision(plan, problem.term(), this::onConstructed));
    }

    private Timetable solve(Plan plan, Supplier<SolverConfig> ownPhases) {
        Path file = plan.solverConfig();
        // Some faults of a configuration, such as local search without a start, show only when it runs.
        return file == null
                ? solve(ownPhases.get())
                : UserConfig.load(
                        file,
                        () -> solve(Phases.fromFile(
                                file, problem.term(), plan.improvement(), report -> construction = report)));
    }

    private Timetable solve(SolverConfig config) {
        var built = SolverFactory.<Timetable>create(config).buildSolver();
        built.addEventListener(this::onBestSolution);
        solver = built;
        long start = System.nanoTime();
        var solved = built.solve(problem);
        solveTime = Duration.ofNanos(System.nanoTime() - start);
        return solved;
    }

    /** Inside {@code Solver.solve}. */
    Duration solveTime() {
        return solveTime;
    }

    /** Ends it soon, or if it has yet to start, after construction. */
    void stop() {
        isStopped = true;
        var running = solver;
        if (running != null) {
            running.terminateEarly();
        }
    }

    /** Null if the solver had no fuzzy construction phase. */
    @Nullable
    ConstructionReport construction() {
        return construction;
    }

    /** For each phase that gained, in order. */
    Map<String, Timetable> bestByPhase() {
        return bestByPhase;
    }

    /** The ids of the bookings that construction found no place for. */
    Set<Integer> unplacedIds() {
        return construction == null
                ? Set.of()
                : construction.unplacedEntities().stream()
                        .map(entity -> ((AbstractBooking) entity).getId())
                        .collect(toSet());
    }

    /** Phase 2 keeps a timetable free of clashes but does not remove any, so it would only make the user wait. */
    private void onConstructed(ConstructionReport report) {
        construction = report;
        if (isStopped || !report.unplacedEntities().isEmpty()) {
            stop();
        }
    }

    private void onBestSolution(BestSolutionChangedEvent<Timetable> event) {
        var producer = event.getProducerId();
        if (producer.phaseIndex().isPresent()) {
            String name = producer.simpleProducerName();
            String phase = producer.phaseIndex().getAsInt() == 0
                    ? CONSTRUCTION
                    : name.contains("Custom") ? ANNEALING : "Local search";
            bestByPhase.put(phase, event.getNewBestSolution());
            showProgress(
                    phase, -requireNonNull(event.getNewBestSolution().score()).softScore());
        }
    }

    private void showProgress(String phase, long penalty) {
        onProgress.accept(
                phase + ", best cost " + Phrases.decimal(problem.term().perStudent(penalty), 3));
    }
}
