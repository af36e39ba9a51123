package org.fuzzyconstruction.internal.construction.list;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.lists.Costs;
import org.fuzzyconstruction.internal.lists.Insertion;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.lists.Position;
import org.jspecify.annotations.Nullable;

/** A list variable as the paper's timetable: an element is an exam, and a list is a period, in which it takes its cheapest valid position. */
final class ListBoard implements Board {
    private static final int PATIENCE = 100;

    private final Scorer scorer;
    private final Plan plan;
    private final Items items;
    private final OpenLists open;
    private final Insertion careful;
    private final Insertion quick;
    private final Ejections ejections;
    private final List<int[]> start;
    private final double[] valid;
    private final double[] bulks;
    private final int[] placedNeighbours;
    private @Nullable Watcher watcher;
    private @Nullable Position found;
    private int foundItem = NONE;

    /** @param mayReassign whether the elements that are in lists at the start may leave them */
    ListBoard(Scorer scorer, Plan plan, Items items, boolean mayReassign, RandomGenerator random) {
        this.scorer = scorer;
        this.plan = plan;
        this.items = items;
        start = plan.snapshot();
        var like = scorer.score();
        valid = Costs.validLimit(like);
        open = new OpenLists(plan, items, like.hardCount());
        careful = new Insertion(plan, Insertion.Purpose.CONSTRUCTION, random);
        quick = new Insertion(plan, Insertion.Purpose.ANY_VALID, random);
        var isFree = new BitSet();
        IntStream.range(0, items.count())
                .filter(item -> mayReassign || slotOf(item) == NONE)
                .forEach(isFree::set);
        ejections = new Ejections(plan, items, quick, valid, isFree::get);
        double[] ofElements = plan.tables().bulks(plan.lists().elementCount());
        bulks = items.sums(element -> ofElements[element]);
        placedNeighbours = new int[items.count()];
    }

    @Override
    public int itemCount() {
        return items.count();
    }

    @Override
    public int slotCount() {
        return plan.lists().listCount();
    }

    @Override
    public void reset() {
        watcher = null;
        jumpTo(start);
    }

    private void jumpTo(List<int[]> lists) {
        plan.restore(lists);
        open.forgetAll();
        foundItem = NONE;
        Arrays.fill(placedNeighbours, 0);
    }

    @Override
    public int slotOf(int item) {
        return items.listOf(item);
    }

    @Override
    public int[] unplacedItems() {
        return IntStream.range(0, itemCount())
                .filter(item -> slotOf(item) == NONE)
                .toArray();
    }

    @Override
    public int openSlotCount(int item) {
        return open.of(item);
    }

    @Override
    public int placedNeighbourCount(int item) {
        return placedNeighbours[item];
    }

    @Override
    public void watch(Watcher newWatcher) {
        watcher = newWatcher;
    }

    @Override
    public int cheapestOpenSlot(int item, int[] tieOrder) {
        found = careful.cheapest(items.elementsOf(item), valid).orElse(null);
        foundItem = item;
        return found == null ? NONE : found.list();
    }

    @Override
    public boolean canMove(int item) {
        int own = slotOf(item);
        try {
            items.remove(item);
            return quick.cheapestOutside(own, items.elementsOf(item), valid).isPresent();
        } finally {
            plan.undo();
        }
    }

    @Override
    public double bulk(int item) {
        return Math.min(1, bulks[item]);
    }

    @Override
    public List<Opening> openings(int item, RandomGenerator random) {
        return ejections.openingsFor(item, random);
    }

    @Override
    public int leastPatience() {
        return PATIENCE;
    }

    @Override
    public void place(int item, int slot) {
        int[] group = items.elementsOf(item);
        careful.take(Optional.ofNullable(found)
                .filter(position -> foundItem == item && position.list() == slot)
                .or(() -> careful.cheapestIn(slot, group, valid))
                .or(() -> careful.cheapestIn(slot, group, Costs.anyLimit(valid.length)))
                .orElseThrow());
        commit(item, slot, 1);
    }

    @Override
    public void remove(int item) {
        int slot = slotOf(item);
        items.remove(item);
        commit(item, slot, -1);
    }

    private void commit(int item, int slot, int sign) {
        foundItem = NONE;
        open.commit(item, slot, this::changed);
        if (watcher != null && watcher.followsNeighbours()) {
            for (int near : plan.tables().nearness().to(items.elementsOf(item)[0])) {
                placedNeighbours[items.itemOf(near)] = Math.max(0, placedNeighbours[items.itemOf(near)] + sign);
                changed(items.itemOf(near));
            }
        }
    }

    private void changed(int item) {
        if (watcher != null) {
            watcher.changed(item);
        }
    }

    @Override
    public double[] cost() {
        var score = scorer.scoreEvenIfStopped();
        return IntStream.range(0, score.count())
                .mapToDouble(level -> -score.at(level))
                .toArray();
    }

    @Override
    public double costFloor() {
        return Double.NEGATIVE_INFINITY;
    }

    /** By the legs that it would save. */
    @Override
    public double costOf(int item) {
        int level = plan.tables().legs().level();
        try {
            items.remove(item);
            return level == NONE ? 0 : Math.max(0, -plan.estimate().loss()[level]);
        } finally {
            plan.undo();
        }
    }

    /** For each element, its list and its index. */
    @Override
    public Placement placement() {
        var placement = new Placement(
                new int[plan.lists().elementCount()], new int[plan.lists().elementCount()]);
        Arrays.setAll(placement.slots(), plan::listOf);
        Arrays.setAll(placement.combinations(), plan::indexOf);
        return placement;
    }

    @Override
    public void restore(Placement placement) {
        int[] slots = placement.slots();
        var lengths = new int[slotCount()];
        Arrays.stream(slots).filter(list -> list != NONE).forEach(list -> lengths[list]++);
        var lists = Arrays.stream(lengths).mapToObj(int[]::new).toList();
        IntStream.range(0, slots.length)
                .filter(element -> slots[element] != NONE)
                .forEach(element -> lists.get(slots[element])[placement.combinations()[element]] = element);
        jumpTo(lists);
    }
}
