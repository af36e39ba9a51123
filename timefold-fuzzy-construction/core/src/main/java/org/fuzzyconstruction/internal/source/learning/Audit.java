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

    /** Trusts the studied constraints, less those that prove wrong on the present solution or on random ones. After a stop, none is newly trusted. */
    void run() {
        var random = new SplittableRandom(0);
        var solutions = Stream.concat(
                        Stream.of(coordinates.numbering().present()).filter(present -> coordinates.isComplete()),
                        Stream.generate(() -> coordinates.randomSolution(random))
                                .limit(constraints.checkCount() + 1L))
                .toList();
        if (trustsAll(solutions)) {
            return;
        }
        for (int constraint : learnt.studied().stream().toArray()) {
            var alone = new BitSet();
            alone.set(constraint);
            if (constantsOf(tablesOf(alone), constraints.part(alone), solutions).isEmpty()) {
                refuse(constraint);
            }
        }
        if (!trustsAll(solutions)) {
            learnt.studied().stream().forEach(this::refuse);
        }
    }

    private void refuse(int constraint) {
        if (learnt.trusted().get(constraint)) {
            learnt.distrust();
        }
        learnt.refuse(constraint, WRONG);
    }

    /** Holds the tables to the whole less the rest. */
    private boolean trustsAll(List<int[]> solutions) {
        var studied = learnt.studied();
        if (studied.isEmpty()) {
            return true;
        }
        var tables = tablesOf(studied);
        var rest = constraints.part(constraints.allBut(studied));
        var constants = constantsOf(tables, () -> scorer.wholeScore().minus(rest.get()), solutions);
        constants.ifPresent(found -> learnt.trust(tables, found));
        return constants.isPresent();
    }

    private CostTables tablesOf(BitSet some) {
        return new CostTables(
                IntStream.range(0, coordinates.axisCount())
                        .map(coordinates::sizeOf)
                        .toArray(),
                coordinates.entityCount(),
                units.like().count(),
                learnt.termsOf(some));
    }

    /** What the scores have beyond the ledger's count, if that is always the same. Where it is nothing, the last is spared. */
    private Optional<long[]> constantsOf(CostTables tables, Supplier<ScoreLevels> scoring, List<int[]> solutions) {
        var ledger = new Ledger(tables);
        var constants = new long[tables.levelCount()];
        for (int i = 0; i < solutions.size() - (Arrays.stream(constants).allMatch(cost -> cost == 0) ? 1 : 0); i++) {
            coordinates.assign(solutions.get(i), scorer.budget());
            ledger.moveTo(coordinates.positions(solutions.get(i)));
            scorer.budget().check();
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
