package org.fuzzyconstruction.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.construction.Board;

/** The room left in each slot. Does no work for a problem without capacities. */
final class SlotLoads {
    private final GraphProblem problem;
    private final Listener listener;
    private final boolean hasCapacities;
    private final long[] room;
    private final BitSet[] occupants;
    private final int[] smallestFirst;

    /** Hears when an item starts or stops fitting into the room left in a slot. */
    interface Listener {
        void roomChanged(int item, int slot, boolean hasRoom);
    }

    SlotLoads(GraphProblem problem, Listener listener) {
        this.problem = problem;
        this.listener = listener;
        hasCapacities = problem.hasCapacities();
        room = problem.capacities().clone();
        occupants = Stream.generate(BitSet::new).limit(room.length).toArray(BitSet[]::new);
        smallestFirst = IntStream.range(0, hasCapacities ? problem.itemCount() : 0)
                .boxed()
                .sorted(Comparator.comparingInt(this::size))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    void clear() {
        System.arraycopy(problem.capacities(), 0, room, 0, room.length);
        Arrays.stream(occupants).forEach(BitSet::clear);
    }

    /** Its share of the largest size. */
    double bulk(int item) {
        return smallestFirst.length == 0
                ? 0
                : size(item) / (double) Math.max(1, size(smallestFirst[smallestFirst.length - 1]));
    }

    boolean hasRoom(int item, int slot) {
        return size(item) <= room[slot];
    }

    /** An item enters the slot (sign 1) or leaves it (sign -1). */
    void change(int item, int slot, int sign) {
        if (!hasCapacities) {
            return;
        }
        long before = room[slot];
        room[slot] -= (long) sign * size(item);
        occupants[slot].set(item, sign > 0);
        int end = countFitting(Math.max(before, room[slot]));
        for (int i = countFitting(Math.min(before, room[slot])); i < end; i++) {
            listener.roomChanged(smallestFirst[i], slot, sign < 0);
        }
    }

    /** Adds to the blockers until the item has room. Empty if it cannot have any. */
    Optional<Board.Opening> makeRoom(int item, Board.Opening opening, RandomGenerator random) {
        int slot = opening.slot();
        long lacking = size(item)
                - room[slot]
                - Arrays.stream(opening.blockers()).mapToLong(this::size).sum();
        if (hasRoom(item, slot) || lacking <= 0) {
            return Optional.of(opening);
        }
        var others = (BitSet) occupants[slot].clone();
        others.andNot(problem.pinned());
        var blockers = IntStream.builder();
        for (int blocker : opening.blockers()) {
            others.clear(blocker);
            blockers.add(blocker);
        }
        int[] candidates = others.stream().toArray();
        for (int left = candidates.length; left > 0 && lacking > 0; left--) {
            int pick = betterToEvict(candidates, random.nextInt(left), random.nextInt(left), lacking);
            blockers.add(candidates[pick]);
            lacking -= size(candidates[pick]);
            candidates[pick] = candidates[left - 1];
        }
        return lacking > 0
                ? Optional.empty()
                : Optional.of(new Board.Opening(slot, blockers.build().toArray()));
    }

    /** Of two drawn at random, so that rescheduling does not repeat itself: the one nearer to the room lacking. */
    private int betterToEvict(int[] candidates, int a, int b, long lacking) {
        return Math.abs(size(candidates[a]) - lacking) <= Math.abs(size(candidates[b]) - lacking) ? a : b;
    }

    private int countFitting(long space) {
        int low = 0;
        int high = smallestFirst.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (size(smallestFirst[middle]) <= space) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int size(int item) {
        return problem.sizes()[item];
    }
}
