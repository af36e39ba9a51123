package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.config.solver.monitoring.SolverMetric;
import ai.timefold.solver.core.impl.constructionheuristic.ConstructionHeuristicPhase;
import ai.timefold.solver.core.impl.heuristic.selector.move.MoveSelector;
import ai.timefold.solver.core.impl.localsearch.LocalSearchPhase;
import ai.timefold.solver.core.impl.localsearch.decider.LocalSearchDecider;
import ai.timefold.solver.core.impl.phase.AbstractPhase;
import ai.timefold.solver.core.impl.phase.custom.scope.CustomPhaseScope;
import ai.timefold.solver.core.impl.phase.custom.scope.CustomStepScope;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import ai.timefold.solver.core.impl.solver.termination.SolverTermination;
import ai.timefold.solver.core.impl.solver.termination.Termination;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reaches the solver through the lambda that a command gets for its termination, which holds the phase and its step. */
final class ScopedPhase<Solution_> implements RunningPhase {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction");
    private static final Set<Object> WARNED_SOLVERS =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
    private static final Pattern FREE_MOVE =
            Pattern.compile("\\b((RandomSub)?List)?ChangeMoveSelector\\(|org\\.fuzzyconstruction\\.\\w+MoveFactory");

    private final BooleanSupplier isTerminated;
    private final AbstractStepScope<Solution_> step;
    private final SolverScope<Solution_> scope;
    private final Termination<?> ownTermination;
    private final Termination<?> solverTermination;
    private final Neighbours neighbours;
    private final InstantSource clock;

    /** @param holder gives the lambda, and may throw */
    static RunningPhase reach(WorkingSolution working, BooleanSupplier isTerminated, Supplier<Object> holder) {
        try {
            AbstractStepScope<?> step = Fields.first(holder.get(), AbstractStepScope.class);
            var phase = new ScopedPhase<>(isTerminated, step);
            // A fault must show now, and not in the middle of the phase.
            phase.solverLimits().or(phase.ownLimits());
            return phase;
        } catch (RuntimeException | LinkageError e) {
            warn(
                    working.solverKey(),
                    e,
                    "it cannot see the solver's limits or seed, and reports a solution only at the end of a phase."
                            + " Annealing takes 10 seconds at most, or its secondsLimit");
            return isTerminated::getAsBoolean;
        }
    }

    private static void warn(Object solverKey, Throwable cause, String loss) {
        if (WARNED_SOLVERS.add(solverKey)) {
            LOGGER.warn("Timefold's internals are not as the plugin expects ({}), so {}.", cause.toString(), loss);
        }
    }

    private ScopedPhase(BooleanSupplier isTerminated, AbstractStepScope<Solution_> step) {
        this.isTerminated = isTerminated;
        this.step = step;
        scope = step.getPhaseScope().getSolverScope();
        clock = scope.getClock();
        var phases = scope.getSolver().getPhaseList();
        int index = step.getPhaseScope().getPhaseIndex();
        ownTermination = terminationOf(phases.get(index));
        solverTermination = TerminationReader.solversPart(ownTermination);
        var searches = phases.stream()
                .skip(index + 1L)
                .filter(LocalSearchPhase.class::isInstance)
                .toList();
        neighbours = new Neighbours(
                phases.stream().limit(index).anyMatch(ConstructionHeuristicPhase.class::isInstance),
                index == phases.size() - 1,
                searches.stream()
                        .reduce((earlier, later) -> later)
                        .map(last -> new TerminationReader(0, 0, 0, 0).read(terminationOf(last))),
                searches.isEmpty() || changesFreely(searches.get(searches.size() - 1)));
    }

    private static Termination<?> terminationOf(Object phase) {
        return ((AbstractPhase<?>) phase).getPhaseTermination();
    }

    /** A tree of selectors lists them all in its text. A search without one is taken to be free. */
    private static boolean changesFreely(Object localSearch) {
        return Fields.all(localSearch, LocalSearchDecider.class)
                .flatMap(decider -> Fields.all(decider, Object.class))
                .filter(part -> part.getClass().getSimpleName().endsWith("MoveRepository"))
                .flatMap(
                        repository -> Fields.all(repository, MoveSelector.class).map(Object::toString))
                .allMatch(selectors -> FREE_MOVE.matcher(selectors).find());
    }

    @Override
    public boolean isTerminated() {
        return isTerminated.getAsBoolean();
    }

    @Override
    public InstantSource clock() {
        return clock;
    }

    @Override
    public Limits solverLimits() {
        return readerAfter(scope.calculateTimeMillisSpentUpToNow()).read(solverTermination);
    }

    @Override
    public Limits ownLimits() {
        return readerAfter(step.getPhaseScope().calculatePhaseTimeMillisSpentUpToNow())
                .read(ownTermination);
    }

    private TerminationReader readerAfter(long spentMillis) {
        return new TerminationReader(
                spentMillis,
                Math.round(1e3 * secondsSinceGain()),
                scope.getMoveEvaluationCount(),
                scope.getScoreDirector().getCalculationCount());
    }

    @Override
    public Neighbours neighbours() {
        return neighbours;
    }

    @Override
    public long drawSeed() {
        return unlessGone(() -> WorkingRandom.of(scope).nextLong(), 0L, "it does not follow the solver's seed");
    }

    @Override
    public int index() {
        return step.getPhaseScope().getPhaseIndex();
    }

    @Override
    public Sequel sequel() {
        return unlessGone(this::readSequel, Sequel.NEXT_PHASE, "it takes a problem change for a stop");
    }

    @SuppressWarnings("unchecked") // It is this solver's.
    private Sequel readSequel() {
        var solver = scope.getSolver();
        if (!solver.isEveryProblemChangeProcessed() && !solver.isTerminateEarly()) {
            return Sequel.RESTART;
        }
        return ((SolverTermination<Solution_>) solverTermination).isSolverTerminated(scope)
                ? Sequel.END
                : Sequel.NEXT_PHASE;
    }

    @Override
    public double secondsSinceGain() {
        return (double) (clock.millis() - scope.getBestSolutionTimeMillis()) / 1e3;
    }

    @Override
    public Object runKey() {
        return unlessGone(
                () -> List.of(scope.getStartingSolverCount(), scope.getStartingSystemTimeMillis()),
                List.of(),
                "it may notice a problem change late");
    }

    @Override
    public boolean isRestart() {
        return unlessGone(() -> scope.getStartingSolverCount() > 1, false, "it starts afresh after a problem change");
    }

    /** The benchmarker takes its samples between steps. */
    @Override
    public void publish() {
        unlessGone(
                () -> {
                    // In older versions a step keeps the first clone that is made of it.
                    var interim = new CustomStepScope<>((CustomPhaseScope<Solution_>) step.getPhaseScope());
                    interim.setScore(scope.calculateScore());
                    if (interim.getScore().isFullyAssigned()) {
                        var solver = scope.getSolver();
                        solver.getBestSolutionRecaller().processWorkingSolutionDuringStep(interim);
                        solver.stepEnded(interim);
                        solver.stepStarted(step);
                    }
                },
                "it reports a solution only at the end of a phase");
    }

    @Override
    public void countMoves(String kind, long count) {
        unlessGone(
                () -> {
                    scope.addMoveEvaluationCount(count);
                    if (scope.isMetricEnabled(SolverMetric.MOVE_COUNT_PER_TYPE)) {
                        scope.addMoveEvaluationCountPerType(kind, count);
                    }
                },
                "the solver does not count its moves");
    }

    private void unlessGone(Runnable call, String loss) {
        unlessGone(
                () -> {
                    call.run();
                    return true;
                },
                false,
                loss);
    }

    private <T> T unlessGone(Supplier<T> call, T otherwise, String loss) {
        try {
            return call.get();
        } catch (IncompatibleClassChangeError | NoClassDefFoundError e) {
            warn(scope.getScoreDirector(), e, loss);
            return otherwise;
        }
    }
}
