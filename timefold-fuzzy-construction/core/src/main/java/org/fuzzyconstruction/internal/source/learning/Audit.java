package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Refusal;

/** Holds what was learnt to Timefold's score. It leaves the working solution at one of those that it tries. */
record Audit(Scorer scorer, Coordinates coordinates, Constraints constraints, Units units, LearntConstraints learnt) {
    private static final Refusal WRONG =
            new Refusal("its table did not give Timefold's score; it may read a shadow variable, or another entity");

    /** Refuses the constraints that prove wrong on these solutions or on random ones, and sets the constants of the others. */
    void run(List<int[]> suspects) {
        var random = new SplittableRandom(0);
        var solutions = Stream.concat(
                        suspects.stream(),
                        Stream.generate(() -> coordinates.randomSolution(random))
                                .limit(constraints.checkCount() + 1L))
                .toList();
        if (learnt.isVoid() || agrees(solutions)) {
            return;
        }
        for (int constraint : learnt.kept().stream().toArray()) {
            var alone = new BitSet();
            alone.set(constraint);
            if (constantsOf(learnt.tablesOf(alone, coordinates), constraints.part(alone), solutions)
                    .isEmpty()) {
                learnt.refuse(constraint, WRONG);
            }
        }
        if (!learnt.isVoid() && !agrees(solutions)) {
            learnt.kept().stream().forEach(constraint -> learnt.refuse(constraint, WRONG));
        }
    }

    /** The tables, against the whole less the rest. */
    private boolean agrees(List<int[]> solutions) {
        var rest = constraints.part(learnt.refused());
        var constants = constantsOf(
                learnt.tables(coordinates), () -> scorer.wholeScore().minus(rest.get()), solutions);
        constants.ifPresent(found -> learnt.constants = found);
        return constants.isPresent();
    }

    /** What the scores have beyond the ledger's count, if that is always the same. Where it is nothing, the last is spared. */
    private Optional<long[]> constantsOf(CostTables tables, Supplier<ScoreLevels> scoring, List<int[]> solutions) {
        var ledger = new Ledger(tables);
        var constants = new long[tables.levelCount()];
        for (int i = 0; i < solutions.size() - (Arrays.stream(constants).allMatch(cost -> cost == 0) ? 1 : 0); i++) {
            coordinates.assign(solutions.get(i));
            ledger.moveTo(coordinates.positions(solutions.get(i)));
            var score = scoring.get();
            try {
                long[] beyond = IntStream.range(0, constants.length)
                        .mapToLong(level -> -units.ofScore(score.exactlyAt(level)) - ledger.cost(level))
                        .toArray();
                if (i > 0 && !Arrays.equals(beyond, constants)) {
                    return Optional.empty();
                }
                constants = beyond;
            } catch (Refusal e) {
                return Optional.empty();
            }
        }
        return Optional.of(constants);
    }
}
