package org.fuzzyconstruction.internal.construction.score;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;

/**
 * What Timefold's default construction does, probe for probe: class by class and hardest entity first, the variables
 * that are null take their best combination of values.
 */
public final class FirstFit {
    private final Scorer scorer;
    private final Decisions decisions;
    private final Set<Object> clashing = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Object> keptOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Runnable onTooManyCombinations;
    private final Pace pace;

    public FirstFit(Scorer scorer, Decisions decisions, Runnable onTooManyCombinations) {
        this(scorer, decisions, onTooManyCombinations, new Pace(Double.POSITIVE_INFINITY, () -> 0));
    }

    public FirstFit(Scorer scorer, Decisions decisions, Runnable onTooManyCombinations, Pace pace) {
        this.pace = pace;
        this.onTooManyCombinations = onTooManyCombinations;
        this.scorer = scorer;
        this.decisions = decisions;
    }

    /** Returns the entities that broke a hard constraint, or that one kept from being assigned. */
    public List<Object> run() {
        int entitiesLeft = Decision.entitiesOf(decisions.free().stream()
                        .filter(decision -> decision.get() == null)
                        .toList())
                .size();
        for (var entityClass : decisions.basicClasses()) {
            var variables = entityClass.basicVariables();
            for (Object entity : entityClass.hardestFirst()) {
                var open = decisions.of(entity).stream()
                        .filter(decision -> !decision.isFixed()
                                && decision.get() == null
                                && variables.contains(decision.variable()))
                        .toList();
                if (!open.isEmpty()) {
                    fit(entity, open, pace.mostTries(Math.max(1, entitiesLeft--), scorer.probes()));
                }
            }
        }
        return misfits(scorer.score().isFeasible());
    }

    /** Among the entities that it has got to. */
    public List<Object> misfits(boolean isFeasible) {
        return decisions.entities().stream()
                .filter(entity -> keptOut.contains(entity) || (!isFeasible && clashing.contains(entity)))
                .toList();
    }

    private void fit(Object entity, List<Decision> open, int mostTries) {
        ScoreLevels without = scorer.score();
        var combinations = new Combinations(scorer, open, true, 1);
        if (combinations.areTooMany()) {
            onTooManyCombinations.run();
        }
        boolean isSample = mostTries < combinations.probeCount();
        var wish = new Wish(open, without);
        int first = isSample ? (int) scorer.probes() & Integer.MAX_VALUE : 0;
        Supplier<ScoreLevels> best = () -> combinations
                .takeAny(first, mostTries, score -> {
                    wish.consider(score);
                    return scorer.isUnbeatable(without, score);
                })
                .score();
        ScoreLevels with = best.get();
        if (nullCount(open) > 0 && combinations.hasSkipped()) {
            // Its wish may be among those that were ruled out.
            combinations.showAll();
            with = best.get();
        }
        if (isSample && without.beats(with) && open.stream().allMatch(Decision::isOptional)) {
            open.forEach(decision -> scorer.set(decision, null));
            with = without;
        }

        if (with.compareHard(without) < 0 || nullCount(open) == open.size()) {
            clashing.add(entity);
        }
        if (wish.nullCount < nullCount(open)) {
            keptOut.add(entity);
        }
    }

    private static int nullCount(List<Decision> open) {
        int count = 0;
        for (var decision : open) {
            count += decision.get() == null ? 1 : 0;
        }
        return count;
    }

    /** What an entity would take if there were no hard constraints. */
    private final class Wish {
        private final List<Decision> open;
        private ScoreLevels score;
        private int nullCount = Integer.MAX_VALUE;

        Wish(List<Decision> open, ScoreLevels without) {
            this.open = open;
            score = without;
        }

        void consider(ScoreLevels candidate) {
            if (nullCount == Integer.MAX_VALUE || candidate.softLossTo(score) > 0) {
                score = candidate;
                nullCount = nullCount(open);
            }
        }
    }
}
