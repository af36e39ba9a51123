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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyconstruction.ConstructionReport;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/** Solves one term, once. Other threads may watch its progress and stop it. */
public final class Timetabler {
    private static final String CONSTRUCTION = "Construction";
    private static final String ANNEALING = "Annealing";
    private static final Duration MENDING_TIME = Duration.ofSeconds(10);

    private final Plan plan;
    private final Term term;
    private final Map<String, Double> costByPhase = new LinkedHashMap<>();
    private @Nullable ConstructionReport construction;
    
    private volatile @Nullable Solver<Timetable> solver;
    private volatile boolean isStopped;
    private volatile String progress = CONSTRUCTION;

    public Timetabler(Plan plan, Term term) {
        this.plan = plan;
        this.term = term;
    }

    public Outcome solve() {
        return solve(
                Timetable.of(term),
                Schedule.empty(term),
                () -> Phases.tuned(plan, term, this::onConstructed, this::onAnnealed));
    }

    /** Makes a published timetable feasible again, and moves as few of its exams as it can. */
    public Outcome revise(Schedule published) {
        var timetable = Timetable.revising(published);
        long deadline = System.nanoTime() + MENDING_TIME.toNanos();
        boolean isMended =
                new FewestMoves(new ObstacleFinder(timetable), () -> isStopped || System.nanoTime() > deadline).mend();
        var rest = isMended ? new Plan(Map.of("search", "none"), Duration.ZERO, null) : plan;
        return solve(timetable, published, () -> Phases.revision(rest, term, this::onConstructed));
    }

    /** Ends solving soon, with the best timetable so far. */
    public void stop() {
        isStopped = true;
        var running = solver;
        if (running != null) {
            running.terminateEarly();
        }
    }

    /** The phase under way and its best cost, for a person to read. */
    public String progress() {
        return progress;
    }

    private Outcome solve(Timetable problem, Schedule published, Supplier<SolverConfig> ownPhases) {
        var built = buildSolver(ownPhases);
        built.addEventListener(this::onBestSolution);
        solver = built;
        long start = System.nanoTime();
        Path config = plan.solverConfig();
        // Some faults of a configuration, such as local search without a start, show only when it runs.
        var solved = config == null ? built.solve(problem) : UserConfig.load(config, () -> built.solve(problem));
        var solveTime = Duration.ofNanos(System.nanoTime() - start);
        var evaluation = new Evaluation(solved.schedule());
        List<String> reasons = List.of();
        if (!evaluation.isFeasible()) {
            reasons = trim(solved);
            evaluation = new Evaluation(solved.schedule());
        }
        String lastPhase = costByPhase.keySet().stream().reduce(CONSTRUCTION, (earlier, later) -> later);
        costByPhase.put(lastPhase, evaluation.cost());
        return new Outcome(
                evaluation,
                costByPhase,
                construction,
                solveTime,
                reasons,
                Outcome.Change.between(published, solved.schedule()), List.of(), false);
    }

    private Solver<Timetable> buildSolver(Supplier<SolverConfig> ownPhases) {
        Path file = plan.solverConfig();
        if (file == null) {
            return SolverFactory.<Timetable>create(ownPhases.get()).buildSolver();
        }
        return UserConfig.load(
                file,
                () -> SolverFactory.<Timetable>create(
                                Phases.fromFile(file, term, plan.improvement(), report -> construction = report))
                        .buildSolver());
    }

    /** Leaves out what breaks a hard rule, and returns why. */
    private List<String> trim(Timetable solved) {
        var finder = new ObstacleFinder(solved);
        Set<Integer> suspects = construction == null
                ? Set.of()
                : construction.unplacedEntities().stream()
                        .map(entity -> ((AbstractBooking) entity).getId())
                        .collect(toSet());
        PartialTimetable.trim(finder, suspects);
        var proof = new Impossibilities(finder).find();
        return proof.isEmpty() ? Blockages.explain(finder) : proof;
    }

    /** Phase 2 keeps a timetable free of clashes but does not remove any, so it would only make the user wait. */
    private void onConstructed(ConstructionReport report) {
        construction = report;
        if (isStopped || !report.unplacedEntities().isEmpty()) {
            stop();
        }
    }

    private void onAnnealed(long penalty) {
        showProgress(ANNEALING, term.perStudent(penalty));
    }

    private void onBestSolution(BestSolutionChangedEvent<Timetable> event) {
        var producer = event.getProducerId();
        if (producer.phaseIndex().isPresent()) {
            String name = producer.simpleProducerName();
            String phase = producer.phaseIndex().getAsInt() == 0
                    ? CONSTRUCTION
                    : name.contains("Custom") ? ANNEALING : "Local search";
            double cost = term.perStudent(
                    -requireNonNull(event.getNewBestSolution().score()).softScore());
            costByPhase.put(phase, cost);
            showProgress(phase, cost);
        }
    }

    private void showProgress(String phase, double cost) {
        progress = phase + ", best cost " + Phrases.decimal(cost, 3);
    }
}
