package org.fuzzyconstruction.internal.lists;

import static java.util.Objects.requireNonNull;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.fuzzyconstruction.internal.host.Heap;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.jspecify.annotations.Nullable;

/**
 * What it costs for one element to follow another. With {@code f} the cost of a list, the leg from {@code a} to {@code b} is
 * {@code f(a, b) - (f(a) + f(b)) / 2}, and each leg between {@code a} and home is {@code f(a) / 2}. Where cost is a sum of
 * distances, one-way ones too, these add up to that of any list. A leg is <em>closed</em> if the pair breaks a hard constraint that neither does alone.
 *
 * <p>A leg is probed when it is first needed, and forgotten when memory runs short.
 */
public final class Legs {
    /** After so many pairs that cost the same both ways, and none that did not, one way is probed for both. */
    private static final int SIGNS_OF_SYMMETRY = 300;

    /** So many closed legs must stay closed with a third element in between, for that to be expected of all. */
    private static final int SIGNS_OF_ORDER = 100;

    private final long mostNumbers = Heap.numbers();
    private final Kinds kinds;
    private final int level;
    private final int levelCount;
    private final int hardCount;
    private final int elementCount;
    private final @Nullable LegRow[][] rows;
    private final int[] symmetricPairs;
    private final Queue<Long> oldestFirst = new ArrayDeque<>();
    private @Nullable Probes probes;
    private long numbers;
    private int orderedPairs;
    private int lastKind;
    private int lastElement = NONE;

    /** @param level that of the score which the legs are on, or {@code NONE} if only single elements have a cost */
    public Legs(Kinds kinds, int level, int levelCount, int hardCount, int elementCount) {
        this.kinds = kinds;
        this.level = level;
        this.levelCount = levelCount;
        this.hardCount = hardCount;
        this.elementCount = elementCount;
        rows = new LegRow[kinds.count()][0];
        symmetricPairs = new int[kinds.count()];
    }

    /** Without any, all that is not yet known costs nothing. */
    void use(@Nullable Probes some) {
        probes = some;
    }

    public int level() {
        return level;
    }

    LegRow rowOf(int kind, int element) {
        if (rows[kind].length == 0) {
            rows[kind] = new LegRow[elementCount];
        }
        var row = rows[kind][element];
        return row == null ? addRow(kind, element) : row;
    }

    private LegRow addRow(int kind, int element) {
        var row = new LegRow(probe(kind, element), elementCount);
        rows[kind][element] = row;
        oldestFirst.add((long) kind * elementCount + element);
        count(row.numbers());
        return row;
    }

    /** Between a row's element and home, either way. */
    double home(LegRow row) {
        return row.alone[level] / 2;
    }

    /** In the row of this element. It holds until that is asked about another. */
    int slotOf(int kind, LegRow row, int element, int other) {
        int slot = row.slotOf(other);
        if (slot != NONE) {
            return slot;
        }
        long before = row.numbers();
        slot = learn(kind, row, element, other);
        count(rows[kind][element] == row ? row.numbers() - before : 0);
        return slot;
    }

    private int learn(int kind, LegRow row, int element, int other) {
        var theirs = rowOf(kind, other);
        int known = theirs.slotOf(element);
        if (known != NONE) {
            return row.put(
                    other,
                    theirs.from(known),
                    theirs.to(known),
                    flags(theirs.is(known, LegRow.CLOSED_FROM), theirs.is(known, LegRow.CLOSED_TO)));
        }
        double[] there = probe(kind, element, other);
        boolean isClosed = breaksMore(there, row, theirs);
        double[] back = !isClosed && symmetricPairs[kind] >= SIGNS_OF_SYMMETRY ? there : probe(kind, other, element);
        if (symmetricPairs[kind] != NONE) {
            symmetricPairs[kind] =
                    Arrays.equals(there, back) ? Math.min(SIGNS_OF_SYMMETRY, symmetricPairs[kind] + 1) : NONE;
        }
        if (isClosed) {
            testOrder(kind, element, other);
        }
        lastKind = kind;
        lastElement = other;
        double ends = home(row) + home(theirs);
        return row.put(other, there[level] - ends, back[level] - ends, flags(isClosed, breaksMore(back, row, theirs)));
    }

    /** The third is one that this kind of list has just been probed with, so it accepts that. */
    private void testOrder(int kind, int first, int last) {
        int third = lastElement;
        if (orderedPairs != NONE
                && !closedLegsOrder()
                && lastKind == kind
                && third != NONE
                && third != first
                && third != last) {
            double[] all = probe(kind, first, third, last);
            Arrays.setAll(all, own -> all[own] - rowOf(kind, third).alone[own]);
            orderedPairs = breaksMore(all, rowOf(kind, first), rowOf(kind, last)) ? orderedPairs + 1 : NONE;
        }
    }

    /** Whether an element that may not come just before another may not come anywhere before it, as with time windows. */
    boolean closedLegsOrder() {
        return orderedPairs >= SIGNS_OF_ORDER;
    }

    private static int flags(boolean isClosedTo, boolean isClosedFrom) {
        return (isClosedTo ? LegRow.CLOSED_TO : 0) | (isClosedFrom ? LegRow.CLOSED_FROM : 0);
    }

    private boolean breaksMore(double[] together, LegRow one, LegRow other) {
        for (int hard = 0; hard < hardCount; hard++) {
            double more = Costs.difference(together[hard], one.alone[hard] + other.alone[hard]);
            if (more != 0) {
                return more > 0;
            }
        }
        return false;
    }

    /** If the user's code throws, it is asked no more. Timefold then shows that the tables are wrong, and is asked instead. */
    private double[] probe(int kind, int... elements) {
        try {
            return probes == null ? new double[levelCount] : probes.costOf(kinds.models()[kind], elements);
        } catch (ModelFailure e) {
            probes = null;
            return new double[levelCount];
        }
    }

    private void count(long more) {
        numbers += more;
        while (numbers > mostNumbers && oldestFirst.size() > 1) {
            long oldest = oldestFirst.remove();
            var ofKind = rows[(int) (oldest / elementCount)];
            numbers -= requireNonNull(ofKind[(int) (oldest % elementCount)]).numbers();
            ofKind[(int) (oldest % elementCount)] = null;
        }
    }
}
