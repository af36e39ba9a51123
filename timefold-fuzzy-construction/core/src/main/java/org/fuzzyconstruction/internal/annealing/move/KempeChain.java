package org.fuzzyconstruction.internal.annealing.move;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;

/**
 * A Kempe chain: the items of two slots that conflicts link to a starting item. Exchanging their slots creates no
 * clash (Thompson and Dowsland, 1996). It grows in the conflict state's proposal.
 */
public final class KempeChain {
    private final ConflictState conflicts;
    private final Adjacency adjacency;
    private final ItemMove move;
    private final long[] unvisited;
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
    }

    /** Chooses two different slots. */
    void between(int leftSlot, int rightSlot) {
        left = leftSlot;
        right = rightSlot;
        long[] onLeft = conflicts.members(left);
        long[] onRight = conflicts.members(right);
        for (int word = 0; word < unvisited.length; word++) {
            unvisited[word] = onLeft[word] | onRight[word];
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
                judge.accept(of(word * Long.SIZE + Long.numberOfTrailingZeros(unvisited[word]), rooms));
            }
        }
    }

    /** The chain of an item that stands in one of the two slots. */
    public ItemMove of(int item, ItemMove.Rooms rooms) {
        move.startExchange(rooms);
        return withChainOf(item);
    }

    /** Takes in the chain of another item, unless that has been visited or is in neither slot. */
    ItemMove withChainOf(int item) {
        int first = move.size();
        take(item / Long.SIZE, 1L << item);
        if (move.size() > first && (adjacency.hasOtherRivals[item] || conflicts.clashes(item, move.value(first)))) {
            for (int i = first; i < move.size(); i++) {
                int[] indices = adjacency.wordIndices[move.choice(i)];
                long[] words = adjacency.words[move.choice(i)];
                for (int w = 0; w < indices.length; w++) {
                    take(indices[w], words[w]);
                }
            }
        }
        return move;
    }

    /** Offers all the items of both slots as one move. */
    void offerWhole(Consumer<ItemMove> judge) {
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
