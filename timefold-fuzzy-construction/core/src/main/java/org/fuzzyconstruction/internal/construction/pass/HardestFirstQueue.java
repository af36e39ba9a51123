package org.fuzzyconstruction.internal.construction.pass;

import java.util.Arrays;

/**
 * Yields items as a list would that is stably sorted by falling weight after every step. Only that tie rule
 * reproduces the paper's figures.
 *
 * <p>A stable sort puts an item whose weight rose behind those that already had the new weight, and one whose weight
 * fell before them. So a heap on (weight, ticket) gives the same sequence, at O(log n) for each changed weight.
 */
final class HardestFirstQueue implements Board.Watcher {
    private static final int ABSENT = -1;
    private static final int HASH_BITS = 11;
    private static final int FIBONACCI_MULTIPLIER = 0x9E3779B9;

    private final Difficulty difficulty;
    private final boolean needsLookahead;
    private final double[] weight;
    private final double[] nextWeight;
    private final long[] ticket;
    private final int[] heap;
    private final int[] position;
    private int size;
    private long firstTicket;
    private long lastTicket;

    private final boolean[] isStale;
    private final int[] stale;
    private final int[] scratch;
    private final int[] arrivalsByHash = new int[1 << HASH_BITS];
    private int staleCount;

    HardestFirstQueue(int itemCount, Difficulty difficulty, boolean needsLookahead) {
        this.needsLookahead = needsLookahead;
        this.difficulty = difficulty;
        weight = new double[itemCount];
        nextWeight = new double[itemCount];
        ticket = new long[itemCount];
        heap = new int[itemCount];
        position = new int[itemCount];
        isStale = new boolean[itemCount];
        stale = new int[itemCount];
        scratch = new int[itemCount];
        Arrays.fill(position, ABSENT);
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds an item behind all others of its weight. */
    void add(int item) {
        weight[item] = difficulty.of(item);
        ticket[item] = ++lastTicket;
        siftUp(item, size++);
    }

    int poll() {
        reweighStaleItems();
        int hardest = heap[0];
        siftDown(heap[--size], 0);
        position[hardest] = ABSENT;
        return hardest;
    }

    @Override
    public void changed(int item) {
        if (position[item] != ABSENT && !isStale[item]) {
            isStale[item] = true;
            stale[staleCount++] = item;
        }
    }

    @Override
    public boolean followsNeighbours() {
        return difficulty.countsNeighbours();
    }

    @Override
    public boolean needsLookahead() {
        return needsLookahead;
    }

    @Override
    public int[] hardestFirst() {
        int[] items = Arrays.copyOf(heap, size);
        sort(items, 0, size);
        return items;
    }

    private void reweighStaleItems() {
        dropUnchangedItems();
        if (difficulty.hasTies()) {
            sort(stale, 0, gatherPossibleTies());
        }
        firstTicket -= staleCount;
        for (int i = 0; i < staleCount; i++) {
            int item = stale[i];
            boolean hasRisen = nextWeight[item] > weight[item];
            weight[item] = nextWeight[item];
            if (hasRisen) {
                ticket[item] = ++lastTicket;
                siftUp(item, position[item]);
            } else {
                ticket[item] = firstTicket + i;
                siftDown(item, position[item]);
            }
        }
        staleCount = 0;
    }

    private void dropUnchangedItems() {
        int changedCount = 0;
        for (int i = 0; i < staleCount; i++) {
            int item = stale[i];
            isStale[item] = false;
            nextWeight[item] = difficulty.of(item);
            if (nextWeight[item] != weight[item]) {
                stale[changedCount++] = item;
            }
        }
        staleCount = changedCount;
    }

    /**
     * Only items that arrive at the same weight need sorting. Moves those that share a hash to the front, and counts
     * them. A chance collision costs time, but cannot change the order.
     */
    private int gatherPossibleTies() {
        for (int i = 0; i < staleCount; i++) {
            arrivalsByHash[hashOfNextWeight(stale[i])]++;
        }
        int tieCount = 0;
        for (int i = 0; i < staleCount; i++) {
            int item = stale[i];
            if (arrivalsByHash[hashOfNextWeight(item)] > 1) {
                stale[i] = stale[tieCount];
                stale[tieCount++] = item;
            }
        }
        for (int i = 0; i < staleCount; i++) {
            arrivalsByHash[hashOfNextWeight(stale[i])] = 0;
        }
        return tieCount;
    }

    private int hashOfNextWeight(int item) {
        // Adding zero turns -0.0 into 0.0, which it ties with.
        return Double.hashCode(nextWeight[item] + 0.0) * FIBONACCI_MULTIPLIER >>> (Integer.SIZE - HASH_BITS);
    }

    private boolean precedes(int a, int b) {
        return weight[a] > weight[b] || (weight[a] == weight[b] && ticket[a] < ticket[b]);
    }

    private void siftUp(int item, int from) {
        int at = from;
        while (at > 0 && precedes(item, heap[(at - 1) / 2])) {
            put(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        put(item, at);
    }

    private void siftDown(int item, int from) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
                child++;
            }
            if (!precedes(heap[child], item)) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(item, at);
    }

    private void put(int item, int at) {
        heap[at] = item;
        position[item] = at;
    }

    /** A merge sort, because the JDK sorts by a comparator only after boxing. */
    private void sort(int[] items, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(items, from, middle);
        sort(items, middle, to);
        System.arraycopy(items, from, scratch, from, middle - from);
        for (int left = from, right = middle, out = from; left < middle; out++) {
            items[out] = right < to && precedes(items[right], scratch[left]) ? items[right++] : scratch[left++];
        }
    }
}
