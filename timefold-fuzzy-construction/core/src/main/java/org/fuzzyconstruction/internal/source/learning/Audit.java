package org.fuzzyconstruction.internal.source.learning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.Display;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.costs.TableFailure;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Refusal;

/** Holds what was learnt to Timefold's score, on a {@link Tour}. However that ends, it leaves the working solution as it found it. */
final class Audit {
    private static final int MOVES = 50;
    private static final String WRONG = "its table did not give Timefold's score";

    private final Scorer scorer;
    private final Coordinates coordinates;
    private final Constraints constraints;
    private final Units units;
    private final LearntConstraints learnt;

    private final Refusal wrong;
    private final Tour tour;

    Audit(Scorer scorer, Coordinates coordinates, Constraints constraints, Units units, LearntConstraints learnt) {
        this.scorer = scorer;
        this.coordinates = coordinates;
        this.constraints = constraints;
        this.units = units;
        this.learnt = learnt;

        wrong = coordinates.isComplete()
                ? new Refusal(WRONG)
                : Refusal.untilComplete(WRONG + " while an entity lacked a value");
        tour = new Tour(coordinates, MOVES, new SplittableRandom(learnt.auditCount++));
    }

    /** Whether the trusted constraints still give Timefold's score. */
    boolean confirms() {
        return wholeLessRest(learnt.trusted(), learnt.tables())
                .filter(found -> Arrays.equals(found, learnt.constants()))
                .isPresent();
    }

    /** Judges again those that were trusted. An error that is the same all around the present solution shows against an earlier one. */
    void review() {
        tour.endAt(learnt.distrust());
        run();
    }

    /** Trusts the studied constraints, less those that prove wrong. After a stop, none is newly trusted. */
    void run() {
        var tables = tablesOf(learnt.studied());
        var constants = wholeLessRest(learnt.studied(), tables);
        if (constants.isPresent()) {
            learnt.trust(tables, constants.get(), tour.start());
        } else {
            runOneByOne();
        }
    }

    private void runOneByOne() {
        var constants = new long[units.like().count()];
        learnt.refuseFailed();
        for (int constraint : learnt.studied().stream().toArray()) {
            var alone = new BitSet();
            alone.set(constraint);
            try {
                long[] own = constantsOf(tablesOf(alone), scores(constraints.part(alone)));
                Arrays.setAll(constants, level -> constants[level] + own[level]);
            } catch (Refusal e) {
                learnt.refuse(constraint, e);
            } catch (TableFailure e) {
                learnt.refuseFailed();
            }
        }
        learnt.trust(tablesOf(learnt.studied()), constants, tour.start());
    }

    /** That takes no session but the two that the search needs anyway. */
    private Optional<long[]> wholeLessRest(BitSet some, CostTables tables) {
        try {
            var whole = scores(coordinates.decisions().working()::score);
            var others = constraints.allBut(some);
            if (others.isEmpty()) {
                return Optional.of(constantsOf(tables, whole));
            }
            var rest = scores(constraints.part(others));
            return Optional.of(constantsOf(
                    tables,
                    IntStream.range(0, whole.size())
                            .mapToObj(i -> whole.get(i).minus(rest.get(i)))
                            .toList()));
        } catch (Refusal | TableFailure e) {
            return Optional.empty();
        }
    }

    private List<ScoreLevels> scores(Supplier<ScoreLevels> scoring) {
        try {
            return tour.inSolution(scorer, () -> {
                scorer.budget().countScore();
                return scoring.get();
            });
        } catch (ModelFailure e) {
            throw Refusal.forThrown(e.original());
        }
    }

    private CostTables tablesOf(BitSet some) {
        return new CostTables(
                IntStream.range(0, coordinates.axisCount())
                        .map(coordinates::sizeOf)
                        .toArray(),
                coordinates.entityCount(),
                units.like().count(),
                learnt.termsOf(some),
                Objects.requireNonNullElse(learnt.replica, Display.UNUSED));
    }

    /** What the scores have beyond the ledger's count. Throws a {@link Refusal} unless that is always the same. */
    private long[] constantsOf(CostTables tables, List<ScoreLevels> scores) {
        var ledger = new Ledger(tables);
        var counted = tour.inLedger(
                ledger,
                () -> IntStream.range(0, tables.levelCount())
                        .mapToLong(ledger::cost)
                        .toArray());
        long[] constants = beyond(scores.get(0), counted.get(0));
        if (IntStream.range(1, scores.size())
                .anyMatch(i -> !Arrays.equals(constants, beyond(scores.get(i), counted.get(i))))) {
            throw wrong;
        }
        return constants;
    }

    private long[] beyond(ScoreLevels score, long[] counted) {
        return IntStream.range(0, counted.length)
                .mapToLong(level -> -units.ofScore(score.exactlyAt(level)) - counted[level])
                .toArray();
    }
}
