package org.fuzzyconstruction.internal.improvement;

import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.tables.Tables;

/**
 * A Kempe chain: the items of two slots that conflicts link to a starting item. Exchanging their slots creates no
 * clash (Thompson and Dowsland, 1996). Two slots split into chains that do not affect each other's cost, so
 * {@link #next} can offer them all in one sweep. Reused from move to move, so that nothing is allocated.
 */
public final class KempeChain {
    private final Colouring colouring;
    private final Tables problem;
    private final Adjacency adjacency;
    private final boolean isRestricted;
    private final boolean hasSideRules;
    private final long[] unvisited;
    private final int[] items;
    private int length;
    private int left;
    private int right;
    private int sweptWords;

    public KempeChain(Colouring colouring, Adjacency adjacency) {
        this.colouring = colouring;
        this.problem = colouring.problem;
        this.adjacency = adjacency;
        isRestricted = problem.isRestricted();
        hasSideRules = problem.sideRules().exist();
        unvisited = new long[(problem.itemCount() + Long.SIZE - 1) / Long.SIZE];
        items = new int[problem.itemCount()];
    }

    /** Chooses two different slots. */
    public void between(int leftSlot, int rightSlot) {
        left = leftSlot;
        right = rightSlot;
        sweptWords = 0;
        for (int word = 0; word < unvisited.length; word++) {
            unvisited[word] = colouring.members[left][word] | colouring.members[right][word];
        }
    }

    /** Chooses this slot and another at random. */
    void betweenAnyAnd(int slot, RandomGenerator random) {
        int slotCount = problem.slotCount();
        between(slot, (slot + 1 + random.nextInt(slotCount - 1)) % slotCount);
    }

    /** Becomes the next chain of the two slots. False when there are no more. */
    public boolean next() {
        while (sweptWords < unvisited.length && unvisited[sweptWords] == 0) {
            sweptWords++;
        }
        if (sweptWords == unvisited.length) {
            return false;
        }
        growFrom(sweptWords * Long.SIZE + Long.numberOfTrailingZeros(unvisited[sweptWords]));
        return true;
    }

    /** Becomes the chain of an item that stands in one of the two slots. */
    public void growFrom(int start) {
        length = 0;
        addChainOf(start);
    }

    /** Takes in the chain of another item of the two slots. False if that has been visited. */
    boolean addChainOf(int start) {
        if ((unvisited[start / Long.SIZE] & 1L << start) == 0) {
            return false;
        }
        unvisited[start / Long.SIZE] ^= 1L << start;
        items[length++] = start;
        if (colouring.shared[start][destinationOf(start)] != 0
                || (hasSideRules && problem.sideRules().bind(start))) {
            growAround(length - 1);
        }
        return true;
    }

    private void growAround(int from) {
        for (int i = from; i < length; i++) {
            int[] indices = adjacency.wordIndices[items[i]];
            long[] words = adjacency.words[items[i]];
            for (int w = 0; w < indices.length; w++) {
                take(indices[w], words[w]);
            }
        }
    }

    /** Becomes all the items of both slots: a slot swap. False when there are none left. */
    public boolean takeBothSlots() {
        length = 0;
        for (int word = 0; word < unvisited.length; word++) {
            take(word, -1L);
        }
        return length > 0;
    }

    private void take(int word, long mask) {
        long found = unvisited[word] & mask;
        if (found != 0) {
            unvisited[word] ^= found;
            for (; found != 0; found &= found - 1) {
                items[length++] = word * Long.SIZE + Long.numberOfTrailingZeros(found);
            }
        }
    }

    public int length() {
        return length;
    }

    public int item(int index) {
        return items[index];
    }

    public int destinationOf(int item) {
        return left + right - colouring.slotOf[item];
    }

    /** Whether the exchange respects all hard rules but those of rooms. */
    public boolean isAllowed() {
        if (!isRestricted) {
            return true;
        }
        long toRight = 0;
        for (int i = 0; i < length; i++) {
            int item = items[i];
            if (!problem.mayMoveTo(item, destinationOf(item))) {
                return false;
            }
            toRight += colouring.slotOf[item] == left ? problem.sizes()[item] : -problem.sizes()[item];
        }
        return hasRoom(right, toRight) && hasRoom(left, -toRight) && (!hasSideRules || keepsSideRules());
    }

    private boolean keepsSideRules() {
        flipSlots();
        int kept = 0;
        while (kept < length && problem.sideRules().holdFor(items[kept], colouring.slotOf)) {
            kept++;
        }
        flipSlots();
        return kept == length;
    }

    private void flipSlots() {
        for (int i = 0; i < length; i++) {
            colouring.slotOf[items[i]] = destinationOf(items[i]);
        }
    }

    private boolean hasRoom(int slot, long added) {
        return added <= 0 || colouring.loads[slot] + added <= problem.capacities()[slot];
    }

    /** What the exchange would add to the cost, rooms aside. */
    public long costChange() {
        var costs = problem.costs();
        long across = costs.between(left, right);
        long change = 0;
        for (int i = 0; i < length; i++) {
            int from = colouring.slotOf[items[i]];
            int to = left + right - from;
            int[] shared = colouring.shared[items[i]];
            // Neighbours in the two slots move along, so those pairs cost what they did.
            change += costs.at(to, shared) - costs.at(from, shared) + across * (shared[to] - shared[from]);
            change += problem.valueCost(items[i], to) - problem.valueCost(items[i], from);
        }
        return change;
    }

    /** Rooms are left to {@link Reseating}. */
    public void exchange() {
        for (int i = 0; i < length; i++) {
            colouring.move(items[i], destinationOf(items[i]));
        }
    }
}
