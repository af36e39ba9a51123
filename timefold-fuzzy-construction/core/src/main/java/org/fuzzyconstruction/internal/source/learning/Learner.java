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
    public Knowledge learn(Fidelity needed, double seconds) {
        if (scorer.hardLevelCount() == 0) {
            return Knowledge.none("the score has no hard level");
        }
        if (cells() > MOST_CELLS) {
            return Knowledge.none("there are too many entities and values for its tables");
        }
        return Scope.of(layout)
                .map(scope -> learn(scope, needed, seconds))
                .orElseGet(() -> Knowledge.none("the movable entities do not all have the same one or two variables"));
    }

    private long cells() {
        long values = layout.items().stream()
                .flatMap(item -> item.decisions().skip(1))
                .mapToLong(other -> other.variable().range(other.entity()).size())
                .max()
                .orElse(0);
        return (layout.slotCount() + values)
                * Math.max(layout.slotCount(), layout.items().size());
    }

    private Knowledge learn(Scope scope, Fidelity needed, double seconds) {
        try {
            var entry = cache.about(scope)
                    .filter(known ->
                            known.model().isPresent() || !known.fidelity().isAtLeast(needed))
                    .orElseGet(() -> study(scope, needed, seconds));
            return entry.model()
                    .filter(model -> entry.fidelity().isAtLeast(needed))
                    .map(model -> Knowledge.learnt(model.on(scope), entry.fidelity(), model.summary()))
                    .orElseGet(() ->
                            Knowledge.none("the hard score is not made of single entities, pairs and capacities"));
        } catch (Probes.Exhausted e) {
            return Knowledge.none(TOO_DEAR);
        }
    }

    private LearntModelCache.Entry study(Scope scope, Fidelity needed, double seconds) {
        var pilot = scope.pilot();
        var before = Assignment.of(scope.entities()
                .boxed()
                .flatMap(entity -> scope.item(entity).decisions())
                .toList());
        try {
            before.decisions().forEach(decision -> scorer.set(decision, null));
            long probesBefore = scorer.probes();
            long start = System.nanoTime();
            BooleanSupplier isOverdue = () -> Double.isFinite(seconds) && System.nanoTime() - start > seconds * 1e9;
            var trial = learnAndCheck(
                    new Probes(scorer, pilot, Math.max(LEAST_PILOT_ALLOWANCE, scope.sweep()), isOverdue), true);
            if (!trial.fidelity.isAtLeast(needed)) {
                return cache.write(scope, trial.fidelity, Optional.empty());
            }
            double secondsPerProbe = (System.nanoTime() - start) / 1e9 / (double) (scorer.probes() - probesBefore);
            long allowance = (long) Math.min(
                    Math.max(LEAST_ALLOWANCE, MOST_SWEEPS * scope.sweep()), WARM_UP_FACTOR * seconds / secondsPerProbe);
            if (estimateProbes(scope, pilot, trial.terms) > allowance) {
                throw new Probes.Exhausted();
            }
            var whole =
                    learnAndCheck(new Probes(scorer, scope, 2 * allowance, isOverdue), trial.fidelity.knowsSoftScore());
            return cache.write(scope, whole.fidelity, Optional.of(new Rounding(scope, whole.terms).model()));
        } finally {
            scorer.restore(before);
        }
    }

    private record Checked(ScoreTerms terms, Fidelity fidelity) {}

    /** Capacities are looked for where pairs do not explain all, and kept unless they make the model worse. */
    private Checked learnAndCheck(Probes probes, boolean withPairCosts) {
        var pairwise = check(probes, ScoreTerms.learn(probes, withPairCosts, random));
        if (pairwise.fidelity == Fidelity.EXACT || pairwise.terms.sameRoomPenalty() > 0) {
            return pairwise;
        }
        var terms = pairwise.terms.withCapacities(probes);
        var withCapacities = terms.capacities().exist() ? check(probes, terms) : pairwise;
        return withCapacities.fidelity.isAtLeast(pairwise.fidelity) ? withCapacities : pairwise;
    }

    private Checked check(Probes probes, ScoreTerms terms) {
        return new Checked(terms, new FidelityCheck(new Forecast(probes, terms), random).run());
    }

    /** Each clash takes a probe for its weight, and the more to find the rarer clashes are. */
    private static double estimateProbes(Scope scope, Scope pilot, ScoreTerms pilotTerms) {
        double entities = scope.entityCount();
        double density =
                2.0 * pilotTerms.clashes().count() / Math.max(1, pilot.entityCount() * (pilot.entityCount() - 1));
        double clashes = density * entities * entities / 2;
        double perClash = 1 + Math.log(1 + Math.min(1 / density, entities / scope.slotCount())) / Math.log(2);
        return clashes > MOST_CLASHES
                ? Double.POSITIVE_INFINITY
                : entities * (1.5 * scope.slotCount() + scope.roomCount())
                        + Math.pow(scope.slotCount(), 2) / 2
                        + clashes * perClash;
    }
}
