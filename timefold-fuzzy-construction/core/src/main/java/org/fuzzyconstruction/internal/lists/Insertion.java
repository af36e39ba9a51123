package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest position for a group of elements. The tables rank the positions in the near lists, and Timefold is asked about
 * them in turn, until none that is left could be cheaper. Only if no near position is valid does it look further, and only if none at
 * all is does it try those that the tables say break a rule.
 */
public final class Insertion {
    private static final int MOST_QUESTIONS = 60;

    /** Christiaens and Vanden Berghe's blinks: a search passes over one position in so many, and so does not always rebuild the same. */
    private static final int POSITIONS_PER_BLINK = 100;

    private final Plan plan;
    private final Purpose purpose;
    private final RandomGenerator random;
    private final TrackRecord trackRecord;
    private final NearLists near;
    private final Answers answers;
    private final int hardCount;
    private final int legLevel;
    private final List<Candidate> candidates = new ArrayList<>();
    private int[] group = {};
    private double[] limit = {};
    private @Nullable Position best;
    private boolean asks;
    private int mostQuestions = MOST_QUESTIONS;

    /** Whether a position that may be valid was only too dear. */
    private boolean hasSeenValid;

    public enum Purpose {
        /** Timefold confirms each position. */
        CONSTRUCTION(24),
        /** It only matters whether there is a position. */
        ANY_VALID(1),
        /** Timefold confirms each, but fewer are compared. */
        MENDING(6),
        /** Tables that have proved exact need no confirmation. */
        IMPROVEMENT(6);

        /** How many valid positions it compares, where the tables cannot say which is cheapest. */
        private final int choices;

        Purpose(int choices) {
            this.choices = choices;
        }
    }

    public Insertion(Plan plan, Purpose purpose, RandomGenerator random) {
        this.plan = plan;
        this.purpose = purpose;
        this.random = random;
        trackRecord = plan.tables().trackRecord();
        near = new NearLists(plan, random);
        answers = new Answers(plan);
        hardCount = plan.scorer.hardLevelCount();
        legLevel = plan.tables().legs().level();
    }

    /** Of each set of lists that it looks at from now on. */
    public void askAtMost(int questions) {
        mostQuestions = Math.min(MOST_QUESTIONS, questions);
    }

    /** Empty if it finds none that costs this much at most. The group must be in no list. */
    public Optional<Position> cheapest(int[] someGroup, double[] most) {
        return cheapestOutside(NONE, someGroup, most);
    }

    public Optional<Position> cheapestOutside(int excluded, int[] someGroup, double[] most) {
        start(someGroup, most);
        IntPredicate hasRoom = list -> plan.hasRoom(list, group) && plan.accepts(list, group);
        startChoosing(excluded);
        collect(near.aroundNeighbours(group[0], hasRoom, purpose != Purpose.CONSTRUCTION), true);

        askAboutCandidates();
        if (!hasSeenValid) {
            collect(near.nextNearest(group[0], hasRoom), true);
            askAboutCandidates();
        }
        if (!hasSeenValid && breaksHard(limit)) {
            asks = true;
            startChoosing(excluded);
            IntPredicate accepts = list -> plan.accepts(list, group);
            collect(near.aroundNeighbours(group[0], accepts, true), false);
            collect(near.nextNearest(group[0], accepts), false);
            askAboutCandidates();
        }
        return Optional.ofNullable(best);
    }

    public Optional<Position> cheapestIn(int list, int[] someGroup, double[] most) {
        start(someGroup, most);
        if (plan.accepts(list, group) && (breaksHard(most) || plan.hasRoom(list, group))) {
            collect(new int[] {list}, !breaksHard(most));
            askAboutCandidates();
        }
        return Optional.ofNullable(best);
    }

    /** The lists that are nearest to a group, whatever they hold. */
    public int[] listsNear(int[] someGroup) {
        near.start();
        return near.nextNearest(someGroup[0], list -> plan.accepts(list, someGroup));
    }

    public void take(Position position) {
        if (asks) {
            answers.insert(position.list(), position.elements(), position.cost());
        } else {
            plan.set(position.list(), position.elements());
        }
    }

    /** Timefold's cost of the draft, counted from a score of zero. Not a copy. */
    public double[] draftCost() {
        return answers.draftCost();
    }

    /** After a change that the plan does not know of. */
    public void forgetDraftCost() {
        answers.forget();
    }

    private void start(int[] someGroup, double[] most) {
        group = someGroup;
        limit = most;
        best = null;
        hasSeenValid = false;
        asks = asks();
    }

    /** Whether Timefold prices the positions, or else the tables do. */
    public boolean asks() {
        return purpose != Purpose.IMPROVEMENT || !trackRecord.isExactOnAll();
    }

    private void startChoosing(int excluded) {
        near.start();
        if (excluded != NONE) {
            near.exclude(excluded);
        }
    }

    private boolean breaksHard(double[] cost) {
        for (int level = 0; level < hardCount; level++) {
            if (cost[level] != 0) {
                return cost[level] > 0;
            }
        }
        return false;
    }

    private void collect(int[] lists, boolean keepsRules) {
        boolean avoidsClosed = keepsRules && trackRecord.rulesHold();
        for (int list : lists) {
            var sequence = plan.sequence(list);
            double[] base = plan.estimate().withoutLegs(list, sequence, group);
            if (mostDetour(base) == Double.NEGATIVE_INFINITY) {
                hasSeenValid |= !breaksHard(base);
            } else if (group.length > 1) {
                new GroupGaps(plan, list, group, near.gapsIn(list, group), avoidsClosed).forEach((gaps, detour) -> {
                    if (isWithin(detour, mostDetour(base))) {
                        add(list, gaps.clone(), base, detour);
                    }
                });
            } else {
                collectGaps(list, base, avoidsClosed);
            }
        }
    }

    private void collectGaps(int list, double[] base, boolean avoidsClosed) {
        var sequence = plan.sequence(list);
        var detours = new Detours(plan.tables(), list, group[0]);
        var gaps = near.gapsIn(list, group);
        if (avoidsClosed) {
            detours.narrow(gaps, sequence.elements());
        }
        double most = mostDetour(base);
        for (int gap = gaps.nextSetBit(0); gap >= 0; gap = gaps.nextSetBit(gap + 1)) {
            double detour = detours.at(sequence, gap);
            if (!(avoidsClosed && detours.isClosed()) && isWithin(detour, most) && !blinks()) {
                add(list, new int[] {gap}, base, detour);
                most = mostDetour(base);
            }
        }
    }

    private boolean isWithin(double detour, double most) {
        hasSeenValid |= detour > most;
        return detour <= most;
    }

    private boolean blinks() {
        return purpose != Purpose.CONSTRUCTION && random.nextInt(POSITIONS_PER_BLINK) == 0;
    }

    private void add(int list, int[] gaps, double[] base, double detour) {
        double[] estimate = base;
        if (legLevel != NONE) {
            estimate = base.clone();
            estimate[legLevel] += detour;
        }
        if (!asks && Costs.compare(estimate, limit) <= 0) {
            candidates.clear();
            limit = estimate;
        }
        if (asks || limit == estimate) {
            // A mere guess should not always try the same few.
            candidates.add(
                    new Candidate(list, gaps, estimate, legLevel == NONE ? detour * random.nextDouble() : detour));
        }
    }

    /** With more, a position of this estimate could not be within the limit. */
    private double mostDetour(double[] base) {
        for (int level = 0; level < base.length; level++) {
            if (level == legLevel) {
                return trackRecord.isFloor(level) ? limit[level] - base[level] : Double.POSITIVE_INFINITY;
            }
            double least = leastCost(level, base[level]);
            if (least != limit[level]) {
                return least < limit[level] ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Where the tables are no floor, an insertion can still mend no more than is broken. */
    private double leastCost(int level, double estimate) {
        if (!asks || trackRecord.isFloor(level)) {
            return estimate;
        }
        return level < hardCount ? -Math.max(0, answers.draftCost()[level]) : Double.NEGATIVE_INFINITY;
    }

    private boolean mayBeatBest(Candidate candidate) {
        for (int level = 0; level < limit.length; level++) {
            double least = leastCost(level, candidate.estimate()[level]);
            if (least != limit[level]) {
                return least < limit[level];
            }
        }
        return best == null;
    }

    private void askAboutCandidates() {
        var queue = new PriorityQueue<>(candidates);
        candidates.clear();
        int valid = 0;
        for (int asked = 0; asked < mostQuestions && valid < purpose.choices && !queue.isEmpty(); asked++) {
            var next = queue.remove();
            if (!mayBeatBest(next)) {
                return;
            }
            double[] cost = asks ? answers.costOf(next.list(), group, next.gaps(), next.estimate()) : next.estimate();
            valid += breaksHard(cost) ? 0 : 1;
            hasSeenValid |= valid > 0;
            if (Costs.compare(cost, limit) < (best == null ? 1 : 0)) {
                best = new Position(next.list(), Stretches.insert(plan.get(next.list()), group, next.gaps()), cost);
                limit = cost;
            }
        }
    }
}
