package org.fuzzyconstruction.internal.lists;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import org.fuzzyconstruction.internal.costs.Hashes;
import org.fuzzyconstruction.internal.host.Difference;
import org.fuzzyconstruction.internal.host.ScoreLevels;

/** What the tables say that the draft of a {@link Plan} would lose. */
public final class Estimate {
    private final ListTables tables;
    private final Legs legs;
    private final Capacity[] capacities;
    private final int hardCount;
    private final double[] loss;
    private double overload;
    private int closedLegs;

    Estimate(ListTables tables, ScoreLevels like) {
        this.tables = tables;
        legs = tables.legs();
        capacities = tables.capacities().toArray(Capacity[]::new);
        hardCount = like.hardCount();
        loss = new double[like.count()];
    }

    /** On each level. Not a copy. */
    public double[] loss() {
        return loss;
    }

    /** Whether it has more overload or more closed legs. */
    public boolean breaksRules() {
        return (overload > 0 || closedLegs > 0) && tables.trackRecord().rulesHold();
    }

    void clear() {
        Arrays.fill(loss, 0);
        overload = 0;
        closedLegs = 0;
    }

    /** Adds a change of one list. */
    Sequence change(int list, Sequence before, Difference difference) {
        int[] elements = difference.after();
        var after = new Sequence(
                elements,
                tables.hasLegs() ? new double[elements.length + 1] : before.legs(),
                tables.hasLegs() ? new boolean[elements.length + 1] : before.closed(),
                before.loads().clone(),
                before.hash()
                        - hashOf(difference.before(), difference.from(), difference.endBefore())
                        + hashOf(elements, difference.from(), difference.endAfter()));
        if (tables.hasLegs()) {
            changeLegs(tables.kindOf(list), before, after, difference);
        }
        count(list, difference.before(), difference.from(), difference.endBefore(), -1, after.loads());
        count(list, elements, difference.from(), difference.endAfter(), 1, after.loads());
        for (int i = 0; i < capacities.length; i++) {
            double more =
                    capacities[i].overload(list, after.loads()[i]) - capacities[i].overload(list, before.loads()[i]);
            overload += more;
            loss[capacities[i].level()] += more;
        }
        return after;
    }

    private static long hashOf(int[] elements, int firstGap, int lastGap) {
        long hash = 0;
        for (int gap = firstGap; gap <= lastGap; gap++) {
            hash += Hashes.of(Sequence.at(elements, gap - 1), Sequence.at(elements, gap));
        }
        return hash;
    }

    private void changeLegs(int kind, Sequence before, Sequence after, Difference difference) {
        int tail = before.elements().length - difference.endBefore();
        System.arraycopy(before.legs(), 0, after.legs(), 0, difference.from());
        System.arraycopy(before.closed(), 0, after.closed(), 0, difference.from());
        System.arraycopy(before.legs(), difference.endBefore() + 1, after.legs(), difference.endAfter() + 1, tail);
        System.arraycopy(before.closed(), difference.endBefore() + 1, after.closed(), difference.endAfter() + 1, tail);
        for (int gap = difference.from(); gap <= difference.endBefore(); gap++) {
            loss[legs.level()] -= before.legs()[gap];
            closedLegs -= before.closed()[gap] ? 1 : 0;
        }
        for (int gap = difference.from(); gap <= difference.endAfter(); gap++) {
            int from = Sequence.at(after.elements(), gap - 1);
            int to = Sequence.at(after.elements(), gap);
            if (from != NONE && to != NONE) {
                var row = legs.rowOf(kind, from);
                int slot = legs.slotOf(kind, row, from, to);
                after.legs()[gap] = row.to(slot);
                after.closed()[gap] = row.is(slot, LegRow.CLOSED_TO);
            } else if (from != to) {
                after.legs()[gap] = legs.home(legs.rowOf(kind, Math.max(from, to)));
            }
            loss[legs.level()] += after.legs()[gap];
            closedLegs += after.closed()[gap] ? 1 : 0;
        }
    }

    private void count(int list, int[] elements, int from, int to, int sign, double[] loads) {
        for (int index = from; index < to; index++) {
            addWithoutLegs(list, elements[index], sign, loss);
            for (int i = 0; i < capacities.length; i++) {
                loads[i] += sign * capacities[i].loads()[elements[index]];
            }
        }
        if (elements.length > 0) {
            addOpening(list, sign, loss);
        }
    }

    /** On the levels other than that of the legs, an element costs the same at every position. What it breaks alone, its group mends. */
    private void addWithoutLegs(int list, int element, int sign, double[] sum) {
        if (!tables.probed().isEmpty()) {
            int kind = tables.kindOf(list);
            double[] alone = legs.rowOf(kind, element).alone;
            boolean isTied = tables.ties().count() > 0 && tables.ties().groupOf(element).length > 1;
            for (int level = isTied ? hardCount : 0; level < sum.length; level++) {
                sum[level] += level == legs.level()
                        ? 0
                        : sign * (alone[level] - tables.kinds().openings()[kind][level]);
            }
        }
    }

    private void addOpening(int list, int sign, double[] sum) {
        double[] opening = tables.kinds().openings()[tables.kindOf(list)];
        for (int level = hardCount; level < sum.length; level++) {
            sum[level] += sign * opening[level];
        }
    }

    /** What more elements would cost in a list, apart from their legs. */
    double[] withoutLegs(int list, Sequence sequence, int[] elements) {
        var cost = new double[loss.length];
        for (int element : elements) {
            addWithoutLegs(list, element, 1, cost);
        }
        if (sequence.elements().length == 0) {
            addOpening(list, 1, cost);
        }
        for (int i = 0; i < capacities.length && tables.trackRecord().rulesHold(); i++) {
            cost[capacities[i].level()] += overloadOf(i, list, sequence, elements);
        }
        return cost;
    }

    /** What they would add to its overloads. */
    double overloadOf(int list, Sequence sequence, int[] elements) {
        double sum = 0;
        for (int i = 0; i < capacities.length; i++) {
            sum += overloadOf(i, list, sequence, elements);
        }
        return tables.trackRecord().rulesHold() ? sum : 0;
    }

    private double overloadOf(int capacity, int list, Sequence sequence, int[] elements) {
        double load = sequence.loads()[capacity];
        for (int element : elements) {
            load += capacities[capacity].loads()[element];
        }
        return capacities[capacity].overload(list, load)
                - capacities[capacity].overload(list, sequence.loads()[capacity]);
    }
}
