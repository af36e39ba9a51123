package org.fuzzyconstruction.internal.construction.score;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.construction.pass.Board;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.jspecify.annotations.Nullable;

/** A board that is the working solution itself. It needs no knowledge of the model, and pays in score calculations. */
public final class ScoreBoard implements Board {
    /** Finding blockers is dear, so rescheduling looks into at most this many of the least damaged slots. */
    private static final int OPENINGS = 24;

    /** With one item left to place. With many, the problem is more likely to be hopeless. */
    private static final int LEAST_PATIENCE = 200;

    private final Prober prober;
    private final Scorer scorer;
    private final IntToDoubleFunction bulk;
    private final Placement start;
    private final ClosedSlots closed;
    private final BlockerSearch blockers;
    private final double[] costWhenPlaced;
    private final Map<Integer, Prober.Option> choices = new HashMap<>();
    private final int[] tieRanks;
    private int[] rankedOrder = {};
    private int chooser = NONE;
    private @Nullable Watcher watcher;
    private @Nullable Lookahead lookahead;
    private Optional<String> shortcut = Optional.empty();

    /** @param bulk see {@link Board#bulk} */
    public ScoreBoard(Prober prober, IntToDoubleFunction bulk) {
        this.bulk = bulk;
        this.prober = prober;
        scorer = prober.scorer();
        Arrays.stream(prober.unplacedItems()).forEach(prober::lift);
        start = prober.placement();
        closed = new ClosedSlots(itemCount(), this::tellWatcher);
        blockers = new BlockerSearch(prober);
        costWhenPlaced = new double[itemCount()];
        tieRanks = new int[prober.layout().periodAxis().size()];
    }

    /** What was given up to keep the work in proportion to that of a first fit. */
    public Optional<String> shortcut() {
        return shortcut;
    }

    @Override
    public int itemCount() {
        return prober.itemCount();
    }

    @Override
    public int slotCount() {
        return tieRanks.length;
    }

    @Override
    public void reset() {
        restore(start);
    }

    @Override
    public void restore(Placement placement) {
        watcher = null;
        lookahead = null;
        chooser = NONE;
        prober.restore(placement);
        closed.clear();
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
        return Arrays.stream(prober.unplacedItems())
                .filter(item ->
                        prober.baselines().wants(prober.periodEntity(item).period()))
                .toArray();
    }

    @Override
    public int openSlotCount(int item) {
        return prober.periodEntity(item).slots().length - closed.count(item);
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
        if (scorer.hardLevelCount() > 0 && newWatcher.needsLookahead()) {
            lookahead = new Lookahead(prober, closed, newWatcher.hardestFirst());
            shortcut = lookahead.shortcut();
            lookahead.refill();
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
        ScoreLevels without = prober.score();
        int[] slots = inTieOrder(prober.periodEntity(item).slots(), tieOrder);
        int slot = cheapestAmong(item, slots, without, false);
        return slot == NONE ? cheapestAmong(item, slots, without, true) : slot;
    }

    /** An item's own range may be a tiny part of all the slots. */
    private int[] inTieOrder(int[] slots, int[] tieOrder) {
        if (slots.length == tieOrder.length) {
            return tieOrder;
        }
        if (rankedOrder != tieOrder) {
            rankedOrder = tieOrder;
            IntStream.range(0, tieOrder.length).forEach(rank -> tieRanks[tieOrder[rank]] = rank);
        }
        return Arrays.stream(slots)
                .map(slot -> tieRanks[slot])
                .sorted()
                .map(rank -> tieOrder[rank])
                .toArray();
    }

    private int cheapestAmong(int item, int[] slots, ScoreLevels without, boolean thoughtClosed) {
        Prober.Option cheapest = null;
        for (int slot : slots) {
            if (closed.isClosed(item, slot) == thoughtClosed && !choices.containsKey(slot)) {
                var choice = prober.bestIn(item, slot, without, false);
                boolean isOpen = prober.baselines().isMet(item, without, choice.score());
                choices.put(slot, choice);
                closed.record(item, slot, !isOpen);
                cheapest = isOpen && choice.beats(cheapest) ? choice : cheapest;
                if (isOpen && scorer.isUnbeatable(without, choice.score())) {
                    break;
                }
            }
        }
        if (cheapest != null) {
            costWhenPlaced[item] = Math.max(0, without.softLossTo(cheapest.score()));
        }
        return cheapest == null ? NONE : cheapest.slot();
    }

    @Override
    public boolean canMove(int item) {
        int home = prober.slotOf(item);
        int combination = prober.combinationOf(item);
        int[] hopeful = Arrays.stream(prober.periodEntity(item).slots())
                .filter(slot -> slot != home && !closed.isClosed(item, slot))
                .toArray();
        if (hopeful.length == 0) {
            return false;
        }
        prober.lift(item);
        ScoreLevels without = prober.score();
        boolean canMove = false;
        for (int i = 0; i < hopeful.length && !canMove; i++) {
            canMove = prober.fits(item, hopeful[i], without);
            closed.record(item, hopeful[i], !canMove);
        }
        prober.put(item, home, combination);
        return canMove;
    }

    @Override
    public double bulk(int item) {
        return bulk.applyAsDouble(item);
    }

    @Override
    public List<Opening> openings(int item, RandomGenerator random) {
        var openings = new ArrayList<Opening>();
        for (int slot : leastDamagedFirst(item, random)) {
            var found = blockers.find(item, slot, random);
            found.ifPresent(items -> openings.add(new Opening(slot, items)));
            // A slot that can be cleared without bumping anything is good enough.
            if (openings.size() == OPENINGS
                    || found.isPresent() && Arrays.stream(found.get()).allMatch(this::canMove)) {
                break;
            }
        }
        return openings;
    }

    /** One slot drawn at random comes early, or the same few would be tried for ever. */
    private List<Integer> leastDamagedFirst(int item, RandomGenerator random) {
        var candidates = new ArrayList<>(Arrays.stream(prober.periodEntity(item).slots())
                .filter(slot -> !blockers.isKnownForbidden(item, slot))
                .mapToObj(slot -> choice(item, slot))
                .toList());
        Collections.shuffle(candidates, new Random(random.nextLong()));
        candidates.sort((a, b) -> b.score().compareHard(a.score()));
        if (candidates.size() > OPENINGS) {
            candidates.add(OPENINGS - 1, candidates.remove(random.nextInt(OPENINGS - 1, candidates.size())));
        }
        return candidates.stream().map(Prober.Option::slot).toList();
    }

    private Prober.Option choice(int item, int slot) {
        var known = item == chooser ? choices.get(slot) : null;
        return known == null ? prober.bestIn(item, slot, prober.score(), false) : known;
    }

    @Override
    public int leastPatience() {
        return (int) Math.ceil(LEAST_PATIENCE / Math.sqrt(Math.max(1, unplacedItems().length)));
    }

    /** The items that it leaves out must still be given values, and a rule that no rescheduling can mend needs a repair. */
    @Override
    public void reschedule(Runnable rescheduling) {
        scorer.budget().within(scorer.budget().left().times(0.5), rescheduling);
    }

    @Override
    public void place(int item, int slot) {
        if (prober.periodEntity(item).others().isEmpty()) {
            prober.put(item, slot, Prober.UNASSIGNED);
        } else {
            prober.put(item, choice(item, slot));
        }
        chooser = NONE;
        if (lookahead != null) {
            lookahead.slotTaken(slot);
            lookahead.refill();
        }
    }

    @Override
    public void remove(int item) {
        closed.forget(prober.slotOf(item));
        prober.lift(item);
        chooser = NONE;
    }

    /** After a stop it is not calculated, and counts as the worst. */
    @Override
    public double[] cost() {
        try {
            var score = prober.score();
            return IntStream.range(0, score.count())
                    .mapToDouble(level -> 0 - score.at(level))
                    .toArray();
        } catch (Stopped e) {
            return new double[] {Double.POSITIVE_INFINITY};
        }
    }

    @Override
    public double costFloor() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double costOf(int item) {
        return costWhenPlaced[item];
    }
}
