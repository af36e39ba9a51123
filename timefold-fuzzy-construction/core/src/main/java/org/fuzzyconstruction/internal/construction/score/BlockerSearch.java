package org.fuzzyconstruction.internal.construction.score;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.jspecify.annotations.Nullable;

/** Finds, from the score alone, which placed items keep another out of a slot. */
final class BlockerSearch {

    private final Prober prober;
    private final Scorer scorer;
    /** For each item, those that have blocked it from some other slot, as a rule of precedence does. */
    private final Map<Integer, Set<Integer>> distantBlockers = new HashMap<>();
    /** For each item, those whose removal has not helped it before. They are asked last. */
    private final Map<Integer, BitSet> harmless = new HashMap<>();
    /** For each item, the slots that it cannot take even when all movable items are out of the way. */
    private int @Nullable [][] forbidden;

    BlockerSearch(Prober prober) {
        this.prober = prober;
        scorer = prober.scorer();
    }

    boolean isKnownForbidden(int item, int slot) {
        return forbidden != null && Arrays.binarySearch(forbidden[item], slot) >= 0;
    }

    /** A small set of placed items whose removal lets the item in. Empty if there is no such set. */
    Optional<int[]> find(int item, int slot, RandomGenerator random) {
        if (isKnownForbidden(item, slot)) {
            return Optional.empty();
        }
        var known = distantBlockers.getOrDefault(item, Set.of());
        int[] placed = prober.placedItems();
        int[] likely = Arrays.stream(placed)
                .filter(other -> prober.slotOf(other) == slot || known.contains(other))
                .toArray();
        var blockers = findOneByOne(likely, item, slot, random).or(() -> findAmong(likely, item, slot, random));
        if (blockers.isPresent()) {
            return blockers;
        }
        if (forbidden == null) {
            forbidden = surveyEmptyBoard();
        }
        if (isKnownForbidden(item, slot)) {
            return Optional.empty();
        }
        blockers = findAmong(placed, item, slot, random);
        blockers.stream()
                .flatMapToInt(Arrays::stream)
                .filter(other -> prober.slotOf(other) != slot)
                .forEach(other -> {
                    distantBlockers
                            .computeIfAbsent(item, key -> new HashSet<>())
                            .add(other);
                    distantBlockers
                            .computeIfAbsent(other, key -> new HashSet<>())
                            .add(item);
                });
        return blockers;
    }

    /** The cheap way, for damage that each blocker adds to by itself: lift one at a time, and watch the hard score. */
    private Optional<int[]> findOneByOne(int[] suspects, int item, int slot, RandomGenerator random) {
        if (prober.combinationCount(item) > 1) {
            return Optional.empty();
        }
        shuffle(suspects, random);
        var cleared = harmless.computeIfAbsent(item, key -> new BitSet());
        int[] order = IntStream.concat(
                        Arrays.stream(suspects).filter(other -> !cleared.get(other)),
                        Arrays.stream(suspects).filter(cleared::get))
                .toArray();
        var before = prober.placement();
        ScoreLevels undamaged = prober.score();
        prober.putBlindly(item, slot);
        ScoreLevels damaged = prober.score();
        for (int i = 0; i < order.length && damaged.compareHard(undamaged) < 0; i++) {
            prober.lift(order[i]);
            boolean helps = prober.score().compareHard(damaged) > 0;
            cleared.set(order[i], !helps);
            if (helps) {
                damaged = prober.score();
            } else {
                prober.restore(order[i], before);
            }
        }
        prober.lift(item);
        int[] lifted = Arrays.stream(order)
                .filter(other -> prober.slotOf(other) == NONE)
                .toArray();
        boolean fits = lifted.length > 0 && prober.fits(item, slot, prober.score());
        Arrays.stream(lifted).forEach(other -> prober.restore(other, before));
        return fits ? Optional.of(lifted) : Optional.empty();
    }

    private Optional<int[]> findAmong(int[] suspects, int item, int slot, RandomGenerator random) {
        shuffle(suspects, random);
        var before = prober.placement();
        Arrays.stream(suspects).forEach(prober::lift);
        var blockers = IntStream.builder();
        boolean fits = prober.fits(item, slot, prober.score());
        if (fits) {
            putBack(suspects, before, () -> prober.fits(item, slot, prober.score()), blockers);
        }
        Arrays.stream(suspects).forEach(suspect -> prober.restore(suspect, before));
        return fits ? Optional.of(blockers.build().toArray()) : Optional.empty();
    }

    /** Puts back as many as leave room, halving the group on each failure, as in Junker's QuickXplain. */
    private void putBack(int[] group, Placement before, BooleanSupplier hasRoom, IntConsumer blockers) {
        int middle = group.length / 2;
        for (int[] half :
                List.of(Arrays.copyOfRange(group, 0, middle), Arrays.copyOfRange(group, middle, group.length))) {
            Arrays.stream(half).forEach(suspect -> prober.restore(suspect, before));
            if (half.length > 0 && !hasRoom.getAsBoolean()) {
                Arrays.stream(half).forEach(prober::lift);
                if (half.length == 1) {
                    blockers.accept(half[0]);
                } else {
                    putBack(half, before, hasRoom, blockers);
                }
            }
        }
    }

    /** Emptying the board is dear, so it is done once, for all items. */
    private int[][] surveyEmptyBoard() {
        var survey = new int[prober.itemCount()][0];
        prober.onEmptyBoard(() -> {
            ScoreLevels empty = prober.score();
            prober.movableItems()
                    .forEach(item -> survey[item] = Arrays.stream(
                                    prober.periodEntity(item).slots())
                            .filter(slot -> !prober.fits(item, slot, empty))
                            .toArray());
        });
        return survey;
    }

    /** Where any of several items could give way, a different one does each time. */
    private static void shuffle(int[] items, RandomGenerator random) {
        for (int i = items.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
    }
}
