package org.fuzzyconstruction.internal.score;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.Board;
import org.fuzzyconstruction.internal.host.Item;
import org.fuzzyconstruction.internal.host.Layout;
import org.jspecify.annotations.Nullable;

/** Puts items into the working solution, reads the score, and counts the work that this costs. */
public final class Prober {
    private final Layout layout;
    private final int hardLevelCount;
    private final int[] slotOf;
    private final int[] combinationOf;
    private final double[] @Nullable [] rewards;
    private double @Nullable [] score;
    private int lastValidCombination;
    private long work;

    /** A way to place an item, and the score with it. */
    record Choice(int slot, int combination, double[] score) {}

    /** Clears the movable entities that are only partly assigned; their ranges remember what they had. */
    public Prober(Layout layout) {
        this.layout = layout;
        hardLevelCount = layout.working().hardLevelCount();
        slotOf = new int[itemCount()];
        combinationOf = new int[itemCount()];
        rewards = new double[itemCount()][];
        for (int index = 0; index < itemCount(); index++) {
            var item = item(index);
            slotOf[index] = item.isAssigned() ? layout.slotOf(item) : Board.NONE;
            if (item.isAssigned()) {
                combinationOf[index] = item.combination();
            } else if (!item.isPinned()) {
                item.unassign();
            }
        }
    }

    public int itemCount() {
        return layout.items().size();
    }

    public int slotCount() {
        return layout.slotCount();
    }

    public Item item(int index) {
        return layout.items().get(index);
    }

    public int slotOf(int item) {
        return slotOf[item];
    }

    public int[] unplacedItems() {
        return movableItems().filter(item -> slotOf[item] == Board.NONE).toArray();
    }

    int[] placedItems() {
        return movableItems().filter(item -> slotOf[item] != Board.NONE).toArray();
    }

    IntStream movableItems() {
        return IntStream.range(0, itemCount()).filter(item -> !item(item).isPinned());
    }

    int combinationOf(int item) {
        return combinationOf[item];
    }

    /** The number of times that an item was put in or taken out. */
    long work() {
        return work;
    }

    /** The number of values that one of Timefold's first-fit heuristics would try. */
    long firstFitWork() {
        return movableItems()
                .mapToLong(item ->
                        (long) item(item).slots().cardinality() * item(item).combinationCount())
                .sum();
    }

    boolean hasHardLevel() {
        return hardLevelCount > 0;
    }

    public void put(int item, int slot, int combination) {
        slotOf[item] = slot;
        combinationOf[item] = combination;
        item(item).assign(layout.value(slot), combination);
        changed();
    }

    public void lift(int item) {
        if (slotOf[item] != Board.NONE) {
            slotOf[item] = Board.NONE;
            item(item).unassign();
            changed();
        }
    }

    /** Gives an unplaced item only those values that an initialised solution cannot do without. */
    void leaveOut(int item, int slot, int combination) {
        item(item).assign(slot == Board.NONE ? null : layout.value(slot), combination);
        item(item).leaveOut();
        changed();
    }

    private void changed() {
        score = null;
        work++;
    }

    public Board.Placement placement() {
        return new Board.Placement(slotOf.clone(), combinationOf.clone());
    }

    public void restore(Board.Placement placement) {
        movableItems().forEach(item -> restore(item, placement));
    }

    void restore(int item, Board.Placement placement) {
        int slot = placement.slots()[item];
        if (slot == Board.NONE) {
            if (slotOf[item] == Board.NONE && item(item).mayStayUnassigned()) {
                // It may have been left out with some of its values kept.
                item(item).unassign();
                score = null;
            }
            lift(item);
        } else if (slot != slotOf[item] || placement.combinations()[item] != combinationOf[item]) {
            put(item, slot, placement.combinations()[item]);
        }
    }

    public double[] score() {
        if (score == null) {
            score = layout.working().score();
        }
        return score;
    }

    public boolean isFeasible() {
        return Arrays.stream(score(), 0, hardLevelCount).allMatch(level -> level >= 0);
    }

    /** The best score that an unplaced item can have in a slot, valid or not. The first of equals wins. */
    Choice bestIn(int item, int slot) {
        Choice best = null;
        int count = item(item).combinationCount();
        for (int combination = 0; combination < count; combination++) {
            put(item, slot, combination);
            if (best == null || Arrays.compare(score(), best.score) > 0) {
                best = new Choice(slot, combination, score());
            }
        }
        takeBack(item);
        return requireNonNull(best);
    }

    /** Whether an unplaced item can take a slot, given the score without it. */
    boolean fits(int item, int slot, double[] without) {
        int count = item(item).combinationCount();
        boolean fits = false;
        for (int tried = 0; tried < count && !fits; tried++) {
            int combination = (lastValidCombination + tried) % count;
            put(item, slot, combination);
            fits = isValid(item, without, score());
            lastValidCombination = fits ? combination : lastValidCombination;
        }
        takeBack(item);
        return fits;
    }

    /** Not counted as work: the next score calculation takes it in along with the next change. */
    private void takeBack(int item) {
        lift(item);
        work--;
    }

    /**
     * A placement is valid when it costs no hard score. Where staying unassigned has a hard penalty, it must win back
     * all of that penalty, or a clash could hide behind the reward.
     */
    boolean isValid(int item, double[] without, double[] with) {
        double[] reward = rewards[item];
        for (int level = 0; level < hardLevelCount; level++) {
            double gain = with[level] - without[level];
            // Decimal scores reach us as doubles, and their differences carry rounding noise.
            double noise = 4 * Math.ulp(Math.max(Math.abs(with[level]), Math.abs(without[level])));
            if (reward == null ? gain < 0 : gain < reward[level] - Math.max(noise, 1e-9 * reward[level])) {
                return false;
            }
        }
        return true;
    }

    /** Learns, on a board without movable items, what hard score each optional item earns by being assigned. */
    void learnRewards(BooleanSupplier isStopped) {
        if (isFeasible() || movableItems().noneMatch(item -> item(item).mayStayUnassigned())) {
            return;
        }
        var before = placement();
        movableItems().forEach(this::lift);
        double[] without = score();
        movableItems()
                .filter(item -> item(item).mayStayUnassigned())
                .takeWhile(item -> !isStopped.getAsBoolean())
                .forEach(item -> item(item).slots().stream()
                        .mapToObj(slot -> bestIn(item, slot).score)
                        .max(Arrays::compare)
                        .ifPresent(with -> rewards[item] = IntStream.range(0, hardLevelCount)
                                .mapToDouble(level -> Math.max(0, with[level] - without[level]))
                                .toArray()));
        restore(before);
    }

    int compareHard(double[] a, double[] b) {
        return Arrays.compare(a, 0, hardLevelCount, b, 0, hardLevelCount);
    }

    /** The hard score lost, all levels added up. */
    double hardLoss(double[] without, double[] with) {
        return loss(without, with, 0, hardLevelCount);
    }

    double softLoss(double[] without, double[] with) {
        return loss(without, with, hardLevelCount, with.length);
    }

    private static double loss(double[] without, double[] with, int fromLevel, int toLevel) {
        double loss = 0;
        for (int level = fromLevel; level < toLevel; level++) {
            loss += without[level] - with[level];
        }
        return loss;
    }
}
