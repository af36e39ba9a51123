package org.fuzzyconstruction.internal.annealing.move;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/**
 * A Kempe chain: the items of two slots that conflicts link to a starting item. Exchanging their slots creates no
 * clash (Thompson and Dowsland, 1996). It grows in the conflict state's proposal, and is given up at the first item that may not change sides.
 */
public final class KempeChain {
    private final ConflictState conflicts;
    private final Adjacency adjacency;
    private final ItemMove move;
    private final long[] unvisited;
    /** Those that may not change sides, and those that are known to be linked to one. */
    private final long[] stuck;

    private int left;
    private int right;

    KempeChain(SearchState state, ConflictState conflicts) {
        this(conflicts, state.space.items().orElseThrow().adjacency);
    }

    public KempeChain(ConflictState conflicts, Adjacency adjacency) {
        this.conflicts = conflicts;
        this.adjacency = adjacency;
        move = conflicts.proposal();
        unvisited = new long[(conflicts.model().itemCount() + Long.SIZE - 1) / Long.SIZE];
        stuck = unvisited.clone();
    }

    /** Chooses two different slots. */
    void between(int leftSlot, int rightSlot) {
        left = leftSlot;
        right = rightSlot;
        long[] onLeft = conflicts.members(left);
        long[] onRight = conflicts.members(right);
        for (int word = 0; word < unvisited.length; word++) {
            stuck[word] =
                    (onLeft[word] & adjacency.barred[right][word]) | (onRight[word] & adjacency.barred[left][word]);
            unvisited[word] = (onLeft[word] | onRight[word]) & ~stuck[word];
        }
    }

    void betweenSlotsOf(KempeChain other) {
        between(other.left, other.right);
    }

    /** Chooses this slot and another at random. */
    public void betweenAnyAnd(int slot, RandomGenerator random) {
        int slotCount = conflicts.model().slotCount();
        between(slot, (slot + 1 + random.nextInt(slotCount - 1)) % slotCount);
    }

    void betweenAny(RandomGenerator random) {
        betweenAnyAnd(random.nextInt(conflicts.model().slotCount()), random);
    }

    /** Offers all chains of the two slots. Taking one leaves the others as they are. */
    void offerEach(ItemMove.Rooms rooms, Consumer<ItemMove> judge) {
        for (int word = 0; word < unvisited.length; word++) {
            while (unvisited[word] != 0) {
                if (grow(word * Long.SIZE + Long.numberOfTrailingZeros(unvisited[word]), rooms)) {
                    judge.accept(move);
                }
            }
        }
    }

    /** What has been grown. */
    public ItemMove move() {
        return move;
    }

    /** The chain of an item that stands in one of the two slots. Returns false if it is stuck. */
    public boolean grow(int item, ItemMove.Rooms rooms) {
        move.startExchange(rooms);
        return addChainOf(item);
    }

    /** Takes in the chain of another item, unless that has been visited or is in neither slot. Returns false if it is stuck. */
    boolean addChainOf(int item) {
        if ((stuck[item / Long.SIZE] & 1L << item) != 0) {
            return false;
        }
        int first = move.size();
        take(item / Long.SIZE, 1L << item);
        if (move.size() > first && (adjacency.hasOtherRivals[item] || conflicts.clashes(item, move.value(first)))) {
            for (int i = first; i < move.size(); i++) {
                if (!takeNeighboursOf(move.choice(i))) {
                    markStuckFrom(first);
                    return false;
                }
            }
        }
        return true;
    }

    private boolean takeNeighboursOf(int item) {
        int[] indices = adjacency.wordIndices[item];
        long[] words = adjacency.words[item];
        long met = 0;
        for (int w = 0; w < indices.length; w++) {
            met |= words[w] & stuck[indices[w]];
        }
        for (int w = 0; met == 0 && w < indices.length; w++) {
            take(indices[w], words[w]);
        }
        return met == 0;
    }

    private void markStuckFrom(int first) {
        for (int i = first; i < move.size(); i++) {
            stuck[move.choice(i) / Long.SIZE] |= 1L << move.choice(i);
        }
    }

    /** Offers all the items of both slots as one move. */
    void offerWhole(Consumer<ItemMove> judge) {
        for (long word : stuck) {
            if (word != 0) {
                return;
            }
        }
        move.startExchange(ItemMove.Rooms.KEPT_IF_FREE);
        for (int word = 0; word < unvisited.length; word++) {
            take(word, -1L);
        }
        if (move.size() > 0) {
            judge.accept(move);
        }
    }

    private void take(int word, long mask) {
        long found = unvisited[word] & mask;
        if (found != 0) {
            unvisited[word] ^= found;
            for (; found != 0; found &= found - 1) {
                int item = word * Long.SIZE + Long.numberOfTrailingZeros(found);
                move.add(item, left + right - conflicts.slotOf(item));
            }
        }
    }
}
