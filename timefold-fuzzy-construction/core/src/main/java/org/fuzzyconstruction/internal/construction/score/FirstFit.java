package org.fuzzyconstruction.internal.construction.score;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.WorkingSolution.Variable;

/**
 * What Timefold's default construction does, probe for probe: class by class and hardest entity first, the variables
 * that are null take their best combination of values.
 */
public final class FirstFit {
    /** Where a sample holds only values that break a hard constraint, one that is this many times as large is tried. */
    private static final int SECOND_SAMPLE = 5;

    private final Scorer scorer;
    private final Decisions decisions;

    private final Set<Object> keptOut = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Runnable onTooManyCombinations;
    private final Pace pace;
    private final RandomGenerator samples = new SplittableRandom(0);

    /** Is asked before each entity. It may use the solution meanwhile, if it leaves that as it was. */
    public interface Pace {
        /** Both count combinations of values: this entity's, and those of all that are left with it. */
        int mostTries(double tries, double triesLeft);

        static Pace unhurried() {
            return (tries, triesLeft) -> Integer.MAX_VALUE;
        }
    }

    /** One that tries every value. */
    public FirstFit(Scorer scorer, Decisions decisions) {
        this(scorer, decisions, () -> {}, Pace.unhurried());
    }

    public FirstFit(Scorer scorer, Decisions decisions, Runnable onTooManyCombinations, Pace pace) {
        this.pace = pace;
        this.onTooManyCombinations = onTooManyCombinations;
        this.scorer = scorer;
        this.decisions = decisions;
    }

    /**
     * Returns the entities and elements that a hard constraint kept from being assigned.
     *
     * @param fitLists is run when it is the turn of the list variable, and returns those elements
     */
    public List<Object> run(Supplier<List<Object>> fitLists) {
        if (decisions.free().stream().allMatch(decision -> decision.get() != null)) {
            return fitLists.get();
        }
        double triesLeft = triesInAll();
        List<Object> elements = List.of();
        for (var entityClass : decisions.working().entityClasses()) {
            var variables = entityClass.basicVariables();
            for (Object entity : entityClass.hardestFirst()) {
                var open = openOf(entity, variables);
                if (!open.isEmpty()) {
                    double tries = triesFor(open);
                    fit(entity, open, pace.mostTries(tries, Math.max(tries, triesLeft)));
                    triesLeft -= tries;
                }
            }
            if (entityClass.hasListVariable()) {
                elements = fitLists.get();
            }
        }
        return Stream.concat(decisions.entities().stream().filter(keptOut::contains), elements.stream())
                .distinct()
                .toList();
    }

    /** A subclass's turn finds the variables of its superclass set. */
    private double triesInAll() {
        var counted = new HashSet<Decision>();
        double tries = 0;
        for (var entityClass : decisions.basicClasses()) {
            var variables = entityClass.basicVariables();
            for (Object entity : entityClass.entities()) {
                tries += triesFor(
                        openOf(entity, variables).stream().filter(counted::add).toList());
            }
        }
        return tries;
    }

    private List<Decision> openOf(Object entity, List<Variable> variables) {
        return decisions.of(entity).stream()
                .filter(decision ->
                        !decision.isFixed() && decision.get() == null && variables.contains(decision.variable()))
                .toList();
    }

    private static double triesFor(List<Decision> open) {
        double tries = open.isEmpty() ? 0 : 1;
        for (var decision : open) {
            tries *= decision.variable().range(decision.entity()).size();
        }
        return Math.min(tries, Combinations.MOST);
    }

    private void fit(Object entity, List<Decision> open, int mostTries) {
        ScoreLevels without = scorer.score();
        var combinations = new Combinations(scorer, open, true, 1);
        if (combinations.areTooMany()) {
            onTooManyCombinations.run();
        }
        boolean isSample = mostTries < combinations.probeCount();
        var wish = new Wish(open, without);
        int first = isSample ? samples.nextInt(Integer.MAX_VALUE) : 0;
        Predicate<ScoreLevels> isGoodEnough = score -> {
            wish.consider(score);
            return scorer.isUnbeatable(without, score);
        };
        var best = combinations.takeAny(first, mostTries, isGoodEnough);
        if (isSample && without.compareHard(best.score()) > 0) {
            best = combinations.takeAny(best.number(), SECOND_SAMPLE * mostTries, isGoodEnough);
        }
        if (nullCount(open) > 0 && combinations.hasSkipped()) {
            // Its wish may be among those that were ruled out.
            combinations.showAll();
            best = combinations.takeAny(first, mostTries, isGoodEnough);
        }
        if (isSample && without.beats(best.score()) && open.stream().allMatch(Decision::isOptional)) {
            open.forEach(decision -> scorer.set(decision, null));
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
