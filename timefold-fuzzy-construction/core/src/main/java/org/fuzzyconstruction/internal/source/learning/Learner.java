package org.fuzzyconstruction.internal.source.learning;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Limits;
import org.fuzzyconstruction.internal.host.Scorer;

/** Learns a conflict model from the score. A pilot on a small part shows first whether that can succeed, and its price. */
public final class Learner {
    /** In sweeps, each of which is the probes of one first fit. */
    private static final int MOST_SWEEPS = 8;

    /** So many take about a second with an incremental score, however few a first fit needs. */
    private static final long LEAST_ALLOWANCE = 300_000;

    private static final long LEAST_PILOT_ALLOWANCE = 20_000;

    private static final long MOST_CLASHES = 3_000_000;
    private static final long MOST_CELLS = 10_000_000;
    private static final String TOO_DEAR = "that would take too long; a conflictModelClass needs no learning";

    private final Scorer scorer;
    private final Layout layout;

    private final LearntModelCache cache;
    private final RandomGenerator random = new SplittableRandom(0);

    public Learner(Scorer scorer, Layout layout, LearntModelCache cache) {
        this.scorer = scorer;
        this.layout = layout;
        this.cache = cache;
    }

    /**
     * Leaves the solution as it found it.
     *
     * @param needed a model that is less faithful is of no use to the caller
     * @param limits what is left to the phase, of which it takes a share
     */
    public FoundTables learn(Accuracy needed, Limits limits) {
        if (scorer.hardLevelCount() == 0) {
            return FoundTables.none("the score has no hard level");
        }
        if (cells() > MOST_CELLS) {
            return FoundTables.none("there are too many entities and values for its tables");
        }
        return Subproblem.of(layout)
                .map(subproblem -> learn(subproblem, needed, limits))
                .orElseGet(
                        () -> FoundTables.none("the movable entities do not all have the same one or two variables"));
    }

    private long cells() {
        long values = layout.placeables().stream()
                .flatMap(placeable -> placeable.decisions().skip(1))
                .mapToLong(other -> other.variable().range(other.entity()).size())
                .max()
                .orElse(0);
        return (layout.slotCount() + values)
                * Math.max(layout.slotCount(), layout.placeables().size());
    }

    private FoundTables learn(Subproblem subproblem, Accuracy needed, Limits limits) {
        if (cache.isTooDear()) {
            return FoundTables.none(TOO_DEAR);
        }
        try {
            var entry = cache.about(subproblem)
                    .filter(known ->
                            known.model().isPresent() || !known.accuracy().isAtLeast(needed))
                    .orElseGet(() -> study(subproblem, needed, limits));
            return entry.model()
                    .filter(model -> entry.accuracy().isAtLeast(needed))
                    .map(model -> FoundTables.learnt(subproblem.describe(model.built()), entry.accuracy(), model))
                    .orElseGet(() ->
                            FoundTables.none("the hard score is not made of single entities, pairs and capacities"));
        } catch (LearningBoard.Exhausted e) {
            cache.markTooDear();
            return FoundTables.none(TOO_DEAR);
        }
    }

    /** Brings what was learnt before a small problem change up to date, if it then checks out as well as it did. */
    public void update(Limits limits) {
        cache.clashes().ifPresent(known -> {
            var subproblem = Subproblem.of(layout).filter(known::isNear).orElse(null);
            if (subproblem == null || cells() > MOST_CELLS) {
                return;
            }
            try {
                onEmptyBoard(subproblem, softLevel -> {
                    var board = new LearningBoard(
                            scorer, subproblem, softLevel, 2 * mostProbes(subproblem), new Allowance(scorer, limits));
                    var updated = complete(board, ScoreTerms.update(board, known, random));
                    return updated.accuracy.isAtLeast(known.accuracy())
                            ? keep(subproblem, updated, softLevel)
                            : updated;
                });
            } catch (LearningBoard.Exhausted e) {
                cache.markTooDear();
            }
        });
    }

    private LearntModelCache.Entry study(Subproblem subproblem, Accuracy needed, Limits limits) {
        var pilot = subproblem.pilot();
        return onEmptyBoard(subproblem, softLevel -> {
            var allowance = new Allowance(scorer, limits);
            allowance.expect(probesForSingles(subproblem));
            var trial = learnAndCheck(
                    new LearningBoard(
                            scorer, pilot, softLevel, Math.max(LEAST_PILOT_ALLOWANCE, subproblem.sweep()), allowance),
                    true);
            if (!trial.accuracy.isAtLeast(needed)) {
                return cache.write(subproblem, trial.accuracy, Optional.empty());
            }
            double probes = estimateProbes(subproblem, pilot, trial.terms);
            if (probes > mostProbes(subproblem)) {
                throw new LearningBoard.Exhausted();
            }
            allowance.expect(probes);
            if (trial.accuracy.isAtLeast(Accuracy.NEARLY)) {
                allowance.widen();
            }
            var whole = learnAndCheck(
                    new LearningBoard(scorer, subproblem, softLevel, 2 * mostProbes(subproblem), allowance),
                    trial.accuracy.knowsSoftScore());
            return keep(subproblem, whole, softLevel);
        });
    }

    private static long mostProbes(Subproblem subproblem) {
        return Math.max(LEAST_ALLOWANCE, MOST_SWEEPS * subproblem.sweep());
    }

    private LearntModelCache.Entry keep(Subproblem subproblem, Checked checked, int softLevel) {
        var terms = checked.terms;
        if (checked.accuracy != Accuracy.WRONG) {
            cache.keep(new KnownClashes(subproblem.identities(), terms.clashes(), terms.weights(), checked.accuracy));
        }
        return cache.write(subproblem, checked.accuracy, Optional.of(new Rounding(subproblem, terms).model(softLevel)));
    }

    /** The work is given the level whose costs are learnt. */
    private <T> T onEmptyBoard(Subproblem subproblem, IntFunction<T> work) {
        int softLevel = CostLevel.find(scorer, layout);
        var before = Assignment.of(subproblem
                .entities()
                .boxed()
                .flatMap(entity -> subproblem.placeable(entity).decisions())
                .toList());
        try {
            before.decisions().forEach(decision -> scorer.set(decision, null));
            return work.apply(softLevel);
        } finally {
            scorer.restore(before);
        }
    }

    private record Checked(ScoreTerms terms, Accuracy accuracy) {}

    private Checked learnAndCheck(LearningBoard board, boolean withPairCosts) {
        return complete(board, ScoreTerms.learn(board, withPairCosts, random));
    }

    /** Capacities are looked for where pairs do not explain all, and kept unless they make the model worse. */
    private Checked complete(LearningBoard board, ScoreTerms ofPairs) {
        var pairwise = check(board, ofPairs);
        if (pairwise.accuracy == Accuracy.EXACT || pairwise.terms.sameRoomPenalty() > 0) {
            return pairwise;
        }
        var terms = pairwise.terms.withCapacities(board);
        var withCapacities = terms.capacities().exist() ? check(board, terms) : pairwise;
        return withCapacities.accuracy.isAtLeast(pairwise.accuracy) ? withCapacities : pairwise;
    }

    private Checked check(LearningBoard board, ScoreTerms terms) {
        return new Checked(terms, new AccuracyCheck(new Forecast(board, terms), random).run());
    }

    /** With the first round of the search for clashes, which there always is. */
    private static double probesForSingles(Subproblem subproblem) {
        return subproblem.entityCount() * (1.5 * subproblem.slotCount() + subproblem.roomCount());
    }

    /** Each clash takes a probe for its weight, and the more to find the rarer clashes are. */
    private static double estimateProbes(Subproblem subproblem, Subproblem pilot, ScoreTerms pilotTerms) {
        double entities = subproblem.entityCount();
        double density =
                2.0 * pilotTerms.clashes().count() / Math.max(1, pilot.entityCount() * (pilot.entityCount() - 1));
        double clashes = density * entities * entities / 2;
        double perClash = 1 + Math.log(1 + Math.min(1 / density, entities / subproblem.slotCount())) / Math.log(2);
        return clashes > MOST_CLASHES
                ? Double.POSITIVE_INFINITY
                : probesForSingles(subproblem) + Math.pow(subproblem.slotCount(), 2) / 2 + clashes * perClash;
    }
}
