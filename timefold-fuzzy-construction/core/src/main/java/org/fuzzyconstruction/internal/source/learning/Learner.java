package org.fuzzyconstruction.internal.source.learning;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Scorer;

/** Learns a conflict model from the score. A pilot on a small part shows first whether that can succeed, and its price. */
public final class Learner {
    /** In sweeps, each of which is the probes of one first fit. */
    private static final int MOST_SWEEPS = 8;

    /** So many take about a second with an incremental score, however few a first fit needs. */
    private static final long LEAST_ALLOWANCE = 300_000;

    private static final long LEAST_PILOT_ALLOWANCE = 20_000;
    /** The pilot is mostly run by a JVM that has yet to compile it. */
    private static final double WARM_UP_FACTOR = 3;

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
     * @param seconds what it may take; infinite where the clock must not affect the result
     */
    public FoundTables learn(Accuracy needed, double seconds) {
        if (scorer.hardLevelCount() == 0) {
            return FoundTables.none("the score has no hard level");
        }
        if (cells() > MOST_CELLS) {
            return FoundTables.none("there are too many entities and values for its tables");
        }
        return Subproblem.of(layout)
                .map(subproblem -> learn(subproblem, needed, seconds))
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

    private FoundTables learn(Subproblem subproblem, Accuracy needed, double seconds) {
        try {
            var entry = cache.about(subproblem)
                    .filter(known ->
                            known.model().isPresent() || !known.accuracy().isAtLeast(needed))
                    .orElseGet(() -> study(subproblem, needed, seconds));
            return entry.model()
                    .filter(model -> entry.accuracy().isAtLeast(needed))
                    .map(model -> FoundTables.learnt(subproblem.describe(model.built()), entry.accuracy(), model))
                    .orElseGet(() ->
                            FoundTables.none("the hard score is not made of single entities, pairs and capacities"));
        } catch (LearningBoard.Exhausted e) {
            return FoundTables.none(TOO_DEAR);
        }
    }

    private LearntModelCache.Entry study(Subproblem subproblem, Accuracy needed, double seconds) {
        int softLevel = CostLevel.find(scorer, layout);
        var pilot = subproblem.pilot();
        var before = Assignment.of(subproblem
                .entities()
                .boxed()
                .flatMap(entity -> subproblem.placeable(entity).decisions())
                .toList());
        try {
            before.decisions().forEach(decision -> scorer.set(decision, null));
            long probesBefore = scorer.probes();
            long start = System.nanoTime();
            BooleanSupplier isOverdue = () -> Double.isFinite(seconds) && System.nanoTime() - start > seconds * 1e9;
            var trial = learnAndCheck(
                    new LearningBoard(
                            scorer, pilot, softLevel, Math.max(LEAST_PILOT_ALLOWANCE, subproblem.sweep()), isOverdue),
                    true);
            if (!trial.accuracy.isAtLeast(needed)) {
                return cache.write(subproblem, trial.accuracy, Optional.empty());
            }
            double secondsPerProbe = (System.nanoTime() - start) / 1e9 / (double) (scorer.probes() - probesBefore);
            long allowance = (long) Math.min(
                    Math.max(LEAST_ALLOWANCE, MOST_SWEEPS * subproblem.sweep()),
                    WARM_UP_FACTOR * seconds / secondsPerProbe);
            if (estimateProbes(subproblem, pilot, trial.terms) > allowance) {
                throw new LearningBoard.Exhausted();
            }
            var whole = learnAndCheck(
                    new LearningBoard(scorer, subproblem, softLevel, 2 * allowance, isOverdue),
                    trial.accuracy.knowsSoftScore());
            return cache.write(
                    subproblem, whole.accuracy, Optional.of(new Rounding(subproblem, whole.terms).model(softLevel)));
        } finally {
            scorer.restore(before);
        }
    }

    private record Checked(ScoreTerms terms, Accuracy accuracy) {}

    /** Capacities are looked for where pairs do not explain all, and kept unless they make the model worse. */
    private Checked learnAndCheck(LearningBoard board, boolean withPairCosts) {
        var pairwise = check(board, ScoreTerms.learn(board, withPairCosts, random));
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

    /** Each clash takes a probe for its weight, and the more to find the rarer clashes are. */
    private static double estimateProbes(Subproblem subproblem, Subproblem pilot, ScoreTerms pilotTerms) {
        double entities = subproblem.entityCount();
        double density =
                2.0 * pilotTerms.clashes().count() / Math.max(1, pilot.entityCount() * (pilot.entityCount() - 1));
        double clashes = density * entities * entities / 2;
        double perClash = 1 + Math.log(1 + Math.min(1 / density, entities / subproblem.slotCount())) / Math.log(2);
        return clashes > MOST_CLASHES
                ? Double.POSITIVE_INFINITY
                : entities * (1.5 * subproblem.slotCount() + subproblem.roomCount())
                        + Math.pow(subproblem.slotCount(), 2) / 2
                        + clashes * perClash;
    }
}
