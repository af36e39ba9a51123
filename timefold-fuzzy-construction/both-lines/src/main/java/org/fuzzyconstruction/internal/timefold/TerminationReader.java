package org.fuzzyconstruction.internal.timefold;

import ai.timefold.solver.core.impl.solver.termination.Termination;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Limits;

/**
 * Turns Timefold's tree of terminations into limits. Its own time gradient would not do: it mixes all kinds into one
 * number, and cannot say how long is left.
 *
 * @param spentMillis of the solver or of the phase, whichever the tree belongs to
 */
record TerminationReader(long spentMillis, long unimprovedMillis, long moves, long calculations) {
    private static final String BRIDGE = "SolverBridgePhaseTermination";

    /** The part of a phase's termination that is the solver's. */
    static Termination<?> solversPart(Termination<?> ofPhase) {
        var bridge = Stream.concat(Stream.of(ofPhase), parts(ofPhase))
                .filter(part -> part.getClass().getSimpleName().equals(BRIDGE))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(BRIDGE));
        return Fields.first(bridge, Termination.class);
    }

    /** Leaves out the solver's part of a phase's termination. One that is not known here sets no limit, and still stops us. */
    Limits read(Termination<?> termination) {
        return switch (termination.getClass().getSimpleName()) {
            case "OrCompositeTermination" -> parts(termination).map(this::read).reduce(Limits.NONE, Limits::or);
            case "AndCompositeTermination" ->
                parts(termination).map(this::read).reduce(Limits::and).orElse(Limits.NONE);
            case "TimeMillisSpentTermination" -> Limits.ofSeconds(left(termination, spentMillis) / 1e3);
            case "UnimprovedTimeMillisSpentTermination",
                    "UnimprovedTimeMillisSpentScoreDifferenceThresholdTermination" ->
                Limits.ofUnimprovedSeconds(left(termination, unimprovedMillis) / 1e3);
            case "DiminishedReturnsTermination" -> Limits.ofUnimprovedSeconds(left(termination, 0) / 1e9);
            case "MoveCountTermination" -> Limits.ofMoves(left(termination, moves));
            case "ScoreCalculationCountTermination" -> Limits.ofCalculations(left(termination, calculations));
            case "StepCountTermination", "UnimprovedStepCountTermination" -> Limits.STEPS;
            default -> Limits.NONE;
        };
    }

    private static double left(Termination<?> termination, long spent) {
        return (double) Math.max(0, Fields.first(termination, Long.class) - spent);
    }

    private static Stream<Termination<?>> parts(Termination<?> composite) {
        return Fields.all(composite, List.class)
                .limit(1)
                .flatMap(parts -> ((List<?>) parts).stream().<Termination<?>>map(part -> (Termination<?>) part));
    }
}
