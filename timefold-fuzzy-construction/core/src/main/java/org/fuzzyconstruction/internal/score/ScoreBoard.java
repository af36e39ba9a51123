package org.fuzzyconstruction.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.Board;
import org.jspecify.annotations.Nullable;

/** A board that is the working solution itself. It needs no knowledge of the model, and pays in score calculations. */
public final class ScoreBoard implements Board {
    /** Finding blockers is dear, so rescheduling looks into at most this many of the least damaged slots. */
    private static final int OPENINGS = 10;

    private final Prober prober;
    private final BooleanSupplier isStopped;
    private final Placement start;
    private final ClosedSlots closed;
    private final Blockers blockers;
    private final ProbeBudget budget;
    private final double[] costWhenPlaced;
    private final Map<Integer, Prober.Choice> choices = new HashMap<>();
    private int chooser = NONE;

    private @Nullable Watcher watcher;
    private @Nullable Lookahead lookahead;
    private int widestQueue;

    public ScoreBoard(Prober prober, BooleanSupplier isStopped) {
        this.prober = prober;
        this.isStopped = isStopped;
        start = prober.placement();
        closed = new ClosedSlots(itemCount(), slotCount(), this::tellWatcher);
        blockers = new Blockers(prober, isStopped);
        costWhenPlaced = new double[itemCount()];
        budget = new ProbeBudget(prober);
    }

    /** What was given up to keep the work in proportion to that of a first fit. */
    public List<String> shortcuts() {
        var shortcuts = new ArrayList<String>();
        int width = Lookahead.width(widestQueue, slotCount());
        if (width < widestQueue) {
            shortcuts.add("saturation was followed for the hardest %d of %d entities at a time"
                    .formatted(width, widestQueue));
        }
        if (isExhausted()) {
            shortcuts.add("rescheduling stopped when its probes ran out");
        }
        return shortcuts;
    }

    @Override
    public int itemCount() {
        return prober.itemCount();
    }

    @Override
    public int slotCount() {
        return prober.slotCount();
    }

    @Override
    public void reset() {
        budget.reset();
        restore(start);
    }

    @Override
    public void restore(Placement placement) {
        watcher = null;
        lookahead = null;
        chooser = NONE;
        prober.restore(placement);
        IntStream.range(0, slotCount()).forEach(closed::forget);
    }

    @Override
    public Placement placement() {
        return prober.placement();
    }

    @Override
    public int slotOf(int item) {
        return prober.slotOf(item);
    }

    @Override
    public int[] unplacedItems() {
        return prober.unplacedItems();
    }

    @Override
    public int openSlotCount(int item) {
        return prober.item(item).slots().cardinality() - closed.count(item);
    }

    /** The score shows a placed neighbour only by the slot that it closes. */
    @Override
    public int placedNeighbourCount(int item) {
        return closed.count(item);
    }

    @Override
    public void watch(Watcher newWatcher) {
        watcher = newWatcher;
        lookahead = null;
        if (prober.hasHardLevel() && newWatcher.needsLookahead()) {
            int[] waiting = newWatcher.hardestFirst();
            widestQueue = Math.max(widestQueue, waiting.length);
            lookahead = new Lookahead(prober, closed, waiting);
            lookahead.refill(isStopped);
        }
    }

    private void tellWatcher(int item) {
        if (watcher != null) {
            watcher.changed(item);
        }
    }

    @Override
    public int cheapestOpenSlot(int item, int[] tieOrder) {
        if (lookahead != null) {
            lookahead.drop(item);
        }
        chooser = item;
        choices.clear();
        double[] without = prober.score();
        int slot = cheapestAmong(item, tieOrder, without, false);
        return slot == NONE ? cheapestAmong(item, tieOrder, without, true) : slot;
    }

    private int cheapestAmong(int item, int[] tieOrder, double[] without, boolean thoughtClosed) {
        Prober.Choice cheapest = null;
        var slots = prober.item(item).slots();
        for (int slot : tieOrder) {
            if (slots.get(slot) && closed.isClosed(item, slot) == thoughtClosed && !choices.containsKey(slot)) {
                var choice = prober.bestIn(item, slot);
                boolean isOpen = prober.isValid(item, without, choice.score());
                choices.put(slot, choice);
                closed.record(item, slot, !isOpen);
                if (isOpen && (cheapest == null || Arrays.compare(choice.score(), cheapest.score()) > 0)) {
                    cheapest = choice;
                }
            }
        }
        if (cheapest != null) {
            costWhenPlaced[item] = Math.max(0, prober.softLoss(without, cheapest.score()));
        }
        return cheapest == null ? NONE : cheapest.slot();
    }

    @Override
    public boolean canMove(int item) {
        int home = prober.slotOf(item);
        int combination = prober.combinationOf(item);
        int[] hopeful = prober.item(item).slots().stream()
                .filter(slot -> slot != home && !closed.isClosed(item, slot))
                .toArray();
        if (hopeful.length == 0) {
            return false;
        }
        prober.lift(item);
        double[] without = prober.score();
        boolean canMove = false;
        for (int i = 0; i < hopeful.length && !canMove; i++) {
            canMove = prober.fits(item, hopeful[i], without);
            closed.record(item, hopeful[i], !canMove);
        }
        prober.put(item, home, combination);
        return canMove;
    }

    @Override
    public List<Opening> openings(int item, RandomGenerator random) {
        budget.start();
        var openings = new ArrayList<Opening>();
        for (int slot : leastDamagedFirst(item, random)) {
            if (openings.size() == OPENINGS || isExhausted() || isStopped.getAsBoolean()) {
                break;
            }
            var found = blockers.find(item, slot, random);
            found.ifPresent(items -> openings.add(new Opening(slot, items)));
            // A slot that can be cleared without bumping anything is good enough.
            if (found.isPresent() && Arrays.stream(found.get()).allMatch(this::canMove)) {
                break;
            }
        }
        return openings;
    }

    /** One slot drawn at random comes early, or the same few would be tried for ever. */
    private List<Integer> leastDamagedFirst(int item, RandomGenerator random) {
        var candidates = new ArrayList<>(prober.item(item).slots().stream()
                .filter(slot -> !blockers.isKnownForbidden(item, slot))
                .mapToObj(slot -> choice(item, slot))
                .toList());
        Collections.shuffle(candidates, new Random(random.nextLong()));
        candidates.sort((a, b) -> prober.compareHard(b.score(), a.score()));
        if (candidates.size() > OPENINGS) {
            candidates.add(OPENINGS - 1, candidates.remove(random.nextInt(OPENINGS - 1, candidates.size())));
        }
        return candidates.stream().map(Prober.Choice::slot).toList();
    }

    private Prober.Choice choice(int item, int slot) {
        var known = item == chooser ? choices.get(slot) : null;
        return known == null ? prober.bestIn(item, slot) : known;
    }

    @Override
    public void place(int item, int slot) {
        prober.put(
                item,
                slot,
                prober.item(item).others().isEmpty() ? 0 : choice(item, slot).combination());
        chooser = NONE;
        budget.countPlaced(1);
        if (lookahead != null) {
            lookahead.slotTaken(slot);
            lookahead.refill(isStopped);
        }
    }

    @Override
    public void remove(int item) {
        closed.forget(prober.slotOf(item));
        prober.lift(item);
        chooser = NONE;
        budget.countPlaced(-1);
    }

    @Override
    public double[] cost() {
        return Arrays.stream(prober.score()).map(level -> 0 - level).toArray();
    }

    @Override
    public boolean hasPassed(double[] bound) {
        return false;
    }

    @Override
    public double costOf(int item) {
        return costWhenPlaced[item];
    }

    @Override
    public boolean isSlow() {
        return true;
    }

    @Override
    public boolean isExhausted() {
        return budget.isSpent();
    }
}
