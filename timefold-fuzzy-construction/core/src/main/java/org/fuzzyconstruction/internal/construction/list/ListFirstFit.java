package org.fuzzyconstruction.internal.construction.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;
import static org.fuzzyconstruction.internal.lists.TrackRecord.ANSWERS_BEFORE_TRUST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.host.Lists;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.lists.Costs;
import org.fuzzyconstruction.internal.lists.EveryGap;
import org.fuzzyconstruction.internal.lists.Insertion;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.lists.Stretches;

/**
 * What Timefold's default construction does with a list variable: each element in turn takes the best of all positions. Of equals, that
 * is the first in Timefold's order, which has the start of each list and then the gap behind each element.
 *
 * <p>While the tables give the soft score exactly, the best is the cheapest by them that breaks nothing, and few need a score.
 */
public final class ListFirstFit {
    private final Scorer scorer;
    private final Plan plan;
    private final Lists lists;
    private final FirstFit.Pace pace;
    private final Insertion hurried;
    private final BitSet hadValidPosition = new BitSet();
    private int exactAnswers;
    private boolean hasGoneByTables;
    private boolean hasMissed;

    private record Gap(int list, int index, int turn) {}

    private record Scored(Gap gap, ScoreLevels score) {}

    private record Estimated(Gap gap, double[] cost) {}

    public ListFirstFit(Scorer scorer, ListTables tables, FirstFit.Pace pace) {
        this.scorer = scorer;
        this.pace = pace;
        plan = new Plan(scorer, tables);
        lists = scorer.lists();
        hurried = new Insertion(plan, Insertion.Purpose.MENDING, new SplittableRandom(0));
    }

    /** The positions that it would score without tables. */
    public static double triesOn(Lists lists) {
        double waiting = (double) lists.unassigned().count();
        return waiting * (lists.listCount() + lists.elementCount() - (waiting + 1) / 2);
    }

    /** Returns the elements that it left out, and that had no valid position. */
    public List<Object> run() {
        var start = plan.snapshot();
        fitAll();
        if (wasMisled()) {
            hasGoneByTables = false;
            plan.restore(start);
            fitAll();
        }
        return lists.unassigned()
                .filter(element -> !hadValidPosition.get(element))
                .mapToObj(lists.elements()::get)
                .toList();
    }

    private boolean wasMisled() {
        return hasGoneByTables && hasMissed;
    }

    /** Ends early if it was misled. */
    private void fitAll() {
        int[] waiting = Arrays.stream(lists.inTurn())
                .filter(element -> plan.listOf(element) == NONE)
                .toArray();
        double triesLeft = triesOn(lists);
        double tries = lists.listCount() + lists.elementCount() - waiting.length;
        for (int i = 0; i < waiting.length && !wasMisled(); i++, tries++) {
            int mostTries = pace.mostTries(tries, Math.max(tries, triesLeft));
            if (mostTries < tries) {
                hurried.askAtMost(mostTries);
                fitNearby(waiting[i]);
            } else {
                fit(waiting[i]);
            }
            plan.commit();
            triesLeft -= tries;
        }
        // Timefold takes one step more than there are elements, which gives the first that it left out a second try.
        Arrays.stream(waiting)
                .filter(element -> plan.listOf(element) == NONE)
                .limit(1)
                .forEach(element -> {
                    fit(element);
                    plan.commit();
                });
    }

    private void fitNearby(int element) {
        var limit = new double[scorer.score().count()];
        Arrays.fill(limit, lists.areOptional() ? 0 : Double.POSITIVE_INFINITY);
        hurried.cheapest(new int[] {element}, limit).ifPresent(hurried::take);
    }

    private void fit(int element) {
        var without = scorer.score();
        boolean goesByTables = !hasMissed
                && exactAnswers >= ANSWERS_BEFORE_TRUST
                && IntStream.range(0, without.hardCount()).allMatch(level -> without.at(level) == 0);
        var found = (goesByTables ? cheapestValid(element, without) : Optional.<Scored>empty())
                .or(() -> bestOfAll(element, without));
        hadValidPosition.set(
                element,
                found.filter(best -> best.score.compareHard(without) >= 0).isPresent());
        found.filter(best -> !lists.areOptional() || !without.beats(best.score)).ifPresent(best -> {
            plan.set(best.gap.list, with(element, best.gap));
            scorer.assume(best.score);
        });
    }

    private Optional<Scored> bestOfAll(int element, ScoreLevels without) {
        var all = new ArrayList<Scored>();
        for (int list = 0; list < lists.listCount(); list++) {
            if (lists.accepts(list, element)) {
                int first = all.size();
                for (int index = 0; index <= plan.get(list).length; index++) {
                    all.add(score(element, gapAt(list, index)));
                }
                tryTables(list, element, without, all.subList(first, all.size()));
            }
        }
        return all.stream().reduce((best, next) -> isBetter(next, best, without) ? next : best);
    }

    /** Under a trend that is only down, Timefold takes the first that loses nothing. */
    private boolean isBetter(Scored next, Scored best, ScoreLevels without) {
        int comparison = scorer.isUnbeatable(without, next.score) && scorer.isUnbeatable(without, best.score)
                ? 0
                : next.score.compareTo(best.score);
        return comparison > 0 || (comparison == 0 && next.gap.turn < best.gap.turn);
    }

    /** Empty lists show little, so they earn the tables no trust. */
    private void tryTables(int list, int element, ScoreLevels without, List<Scored> byIndex) {
        if (!hasMissed && exactAnswers < ANSWERS_BEFORE_TRUST && plan.get(list).length > 0) {
            EveryGap.estimate(plan, list, element, (index, estimate, isClosed) -> {
                var score = byIndex.get(index).score;
                hasMissed |= !foretells(estimate, without, score) || (isClosed && score.isFeasible());
                exactAnswers++;
            });
        }
    }

    private Optional<Scored> cheapestValid(int element, ScoreLevels without) {
        var open = new ArrayList<Estimated>();
        for (int list = 0; list < lists.listCount(); list++) {
            int own = list;
            if (lists.accepts(list, element) && plan.hasRoom(list, new int[] {element})) {
                EveryGap.estimate(plan, list, element, (index, estimate, isClosed) -> {
                    if (!isClosed) {
                        var soft = estimate.clone();
                        Arrays.fill(soft, 0, without.hardCount(), 0);
                        open.add(new Estimated(gapAt(own, index), soft));
                    }
                });
            }
        }
        var queue = new PriorityQueue<>(
                Comparator.comparing(Estimated::cost, Costs::compare).thenComparingInt(next -> next.gap.turn));
        queue.addAll(open);
        while (!queue.isEmpty() && !hasMissed) {
            var next = queue.remove();
            var scored = score(element, next.gap);
            hasMissed = !foretells(next.cost, without, scored.score);
            if (scored.score.isFeasible() && !hasMissed) {
                hasGoneByTables = true;
                return Optional.of(scored);
            }
        }
        return Optional.empty();
    }

    private static boolean foretells(double[] estimate, ScoreLevels without, ScoreLevels with) {
        for (int level = without.hardCount(); level < estimate.length; level++) {
            if (Costs.difference(estimate[level], without.lossTo(with, level)) != 0) {
                return false;
            }
        }
        return true;
    }

    private Gap gapAt(int list, int index) {
        return new Gap(list, index, index == 0 ? list : lists.listCount() + plan.get(list)[index - 1]);
    }

    private int[] with(int element, Gap gap) {
        return Stretches.replace(plan.get(gap.list), gap.index, gap.index, element);
    }

    private Scored score(int element, Gap gap) {
        try {
            scorer.set(gap.list, with(element, gap));
            return new Scored(gap, scorer.score());
        } finally {
            scorer.set(gap.list, plan.get(gap.list));
        }
    }
}
