package org.fuzzyconstruction.internal.source.conflicts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fuzzyconstruction.internal.conflicts.SlotCosts;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.costs.Factor;
import org.fuzzyconstruction.internal.costs.GroupTerm;
import org.fuzzyconstruction.internal.costs.PairTerm;
import org.fuzzyconstruction.internal.costs.PositionTable;
import org.fuzzyconstruction.internal.costs.SingleTerm;

/** The costs of a conflict model, as far as the soft terms of one level amount to those. */
final class SoftCosts {
    /** The sum of a few must fit an int. */
    private static final long LARGEST = Integer.MAX_VALUE / 8;

    final int[][] bySlot;
    final int[][] byRoom;
    final int[] kinds;
    /** For each conflict. */
    final int[] weights;

    SlotCosts betweenSlots;
    int mixingCost;
    private final PeriodsAndRooms plane;
    private final Edges conflicts;
    private boolean isComplete = true;

    SoftCosts(List<CostTerm> terms, PeriodsAndRooms plane, Edges conflicts) {
        this.plane = plane;
        this.conflicts = conflicts;
        bySlot = new int[plane.coordinates().entityCount()][0];
        byRoom = new int[bySlot.length][plane.roomCount()];
        kinds = new int[bySlot.length];
        weights = new int[conflicts.count()];
        betweenSlots = new SlotCosts(plane.slotCount(), (a, b) -> 0);
        for (var term : terms) {
            isComplete &= term instanceof SingleTerm single
                    ? take(single.costs())
                    : term instanceof PairTerm pair ? take(pair) : term instanceof GroupTerm groups && take(groups);
        }
    }

    /** Whether they give the level, but for a constant, wherever the hard rules hold. */
    boolean isComplete() {
        return isComplete;
    }

    /** Whether the term costs the same wherever the entities stand, as a penalty for being unassigned does. */
    static boolean isFlat(CostTerm term, PeriodsAndRooms plane) {
        return term instanceof SingleTerm single
                && plane.shows(single.costs())
                && plane.entities()
                        .mapToObj(entity -> Margins.of(entity, single.costs(), plane))
                        .allMatch(margins -> largestOf(margins) == 0);
    }

    private static long largestOf(Margins margins) {
        return LongStream.concat(Arrays.stream(margins.bySlot()), Arrays.stream(margins.byRoom()))
                .max()
                .orElseThrow();
    }

    private boolean take(PositionTable costs) {
        if (!plane.shows(costs)) {
            return false;
        }
        var misfits = new BitSet();
        plane.entities().forEach(entity -> {
            var margins = Margins.of(entity, costs, plane);
            misfits.set(entity, largestOf(margins) > LARGEST);
            if (!misfits.get(entity)) {
                bySlot[entity] = plus(bySlot[entity], margins.bySlot());
                byRoom[entity] = plus(byRoom[entity], margins.byRoom());
            }
            plane.forEach(entity, costs, (slot, room, position) -> {
                if (costs.at(entity, position) != margins.least() + margins.bySlot()[slot] + margins.byRoom()[room]) {
                    misfits.set(entity);
                }
            });
        });
        return misfits.isEmpty();
    }

    private static int[] plus(int[] costs, long[] more) {
        return Arrays.stream(more).allMatch(cost -> cost == 0)
                ? costs
                : IntStream.range(0, more.length)
                        .map(i -> (int) more[i] + (costs.length == 0 ? 0 : costs[i]))
                        .toArray();
    }

    /** A conflict model has one table of costs between slots, and only for entities in conflict. */
    private boolean take(PairTerm term) {
        var factor = term.shape().factors().get(0);
        long sign = Long.signum(term.weights()[0]);
        var costs = new LongSummaryStatistics();
        boolean fits = Arrays.stream(weights).allMatch(weight -> weight == 0)
                && term.shape().factors().size() == 1
                && factor.axis() == plane.periodAxis()
                && factor.matches((a, b, cost) -> {
                    costs.accept(a == b ? 0 : sign * cost);
                    return cost == factor.at(b, a);
                })
                && IntStream.range(0, term.weights().length)
                        .allMatch(link -> sign * term.weights()[link] > 0
                                && conflicts.numberOf(term.first()[link], term.second()[link]) >= 0);
        long unit = Arrays.stream(term.weights()).reduce(0, Factor::greatestCommonDivisor);
        if (!fits
                || (double) (costs.getMax() - costs.getMin()) * unit > LARGEST
                || Arrays.stream(term.weights())
                                .mapToDouble(weight -> (double) sign * weight / unit)
                                .sum()
                        > Integer.MAX_VALUE) {
            return false;
        }
        IntStream.range(0, term.weights().length)
                .forEach(link -> weights[conflicts.numberOf(term.first()[link], term.second()[link])] =
                        (int) (sign * term.weights()[link] / unit));
        // Two in conflict always have different slots, so a reward is a cost for going without it.
        betweenSlots =
                new SlotCosts(plane.slotCount(), (a, b) -> (int) (unit * (sign * factor.at(a, b) - costs.getMin())));
        return true;
    }

    /** One cost for each kind of entity in a room beyond the first. */
    private boolean take(GroupTerm term) {
        var grouping = term.grouping();
        var groups =
                PlaceGroups.of(grouping, plane).filter(PlaceGroups::isByRoom).orElse(null);
        if (groups == null || !grouping.countsDistinct() || grouping.fixed() != 0) {
            return false;
        }
        int kindCount = Arrays.stream(grouping.thingOf()).max().orElse(0) + 1;
        long cost = term.costAt(0, Math.min(2, kindCount)).orElse(-1);
        boolean fits = mixingCost == 0
                && cost >= 0
                && cost <= LARGEST
                && IntStream.range(0, grouping.groupCount())
                        .allMatch(group -> IntStream.rangeClosed(1, kindCount)
                                .allMatch(count -> term.costAt(group, count).orElse(-1) == cost * (count - 1)));
        if (!fits) {
            return false;
        }
        mixingCost = (int) cost;
        Arrays.setAll(kinds, entity -> (int) Math.max(0, groups.amounts()[entity] - 1));
        return true;
    }
}
