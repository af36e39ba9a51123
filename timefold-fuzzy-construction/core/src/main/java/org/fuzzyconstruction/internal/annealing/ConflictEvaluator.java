package org.fuzzyconstruction.internal.annealing;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.annealing.move.ItemVariables;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.conflicts.ConflictState;
import org.fuzzyconstruction.internal.conflicts.ItemMove;
import org.fuzzyconstruction.internal.conflicts.Term;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** The conflict model as an evaluator. It also chooses the rooms of the moves that are drawn on it. */
final class ConflictEvaluator implements Evaluator {
    private static final int MOVES_PER_TURN = 64;

    private final SearchState state;
    private final ItemVariables items;
    private final ConflictState conflicts;
    private final Role role;
    private final int pricedLevel;
    private @Nullable HeldOutItems heldOut;
    private double loss;
    private double bestCost;

    /** What it does for a walk. */
    enum Role {
        /** Its costs are the cycle's level, and no other evaluator is asked. */
        PRICES,
        /** Forbids whatever breaks its rules. */
        SCREENS,
        /** Judges only the moves that are drawn on it, since one broken rule may be worth another. */
        DRAWS
    }

    ConflictEvaluator(SearchState state, Role role, int level) {
        this.state = state;
        this.role = role;
        pricedLevel = role == Role.PRICES ? level : NONE;
        items = state.space().items().orElseThrow();
        conflicts = new ConflictState(items.model(), null);
        conflicts.restore(items.placementOf(state.values()));
        bestCost = conflicts.cost();
    }

    /** From now on. Only the only evaluator of a walk may do so. */
    void holdOutLightItems(RandomGenerator random, BooleanSupplier isStopped) {
        heldOut = new HeldOutItems(this, random, isStopped);
    }

    ConflictState conflicts() {
        return conflicts;
    }

    @Override
    public boolean propose(Move move, Cooling cooling) {
        if (role == Role.PRICES) {
            loss = conflicts.covers(inItems(move)) ? price(move, cooling.tolerance(pricedLevel)) : Term.FORBIDDEN;
        } else {
            loss = role == Role.SCREENS || move.items() != null ? price(move, Double.MAX_VALUE) : 0;
        }
        return loss < Term.FORBIDDEN;
    }

    /** As {@link ConflictState#price}. Within the limit, a move that was drawn here is filled in. */
    double price(Move move, double limit) {
        var drawn = move.items();
        double price = conflicts.price(inItems(move), limit);
        if (drawn != null && price <= limit && price < Term.FORBIDDEN) {
            items.write(drawn, move);
        }
        return price;
    }

    private ItemMove inItems(Move move) {
        var drawn = move.items();
        return drawn != null ? drawn : items.read(move, conflicts.proposal());
    }

    @Override
    public double loss(int level, double limit) {
        return level == pricedLevel ? loss : 0;
    }

    @Override
    public void accept(Move move) {
        conflicts.apply(inItems(move));
    }

    /** Changes the state too, without the move being judged. */
    void force(ItemMove drawn) {
        var move = state.moveOf(drawn);
        items.write(drawn, move);
        accept(move);
        state.apply(move);
    }

    /** The same, to other slots and rooms. */
    void jumpTo(Placement placement) {
        var move = conflicts.proposal();
        int itemCount = placement.slots().length;
        move.start(ItemMove.Rooms.UNCHANGED);
        IntStream.range(0, itemCount)
                .filter(item -> conflicts.slotOf(item) != placement.slots()[item])
                .forEach(item -> move.add(item, placement.slots()[item]));
        IntStream.range(0, items.model().rooms().needs().length)
                .filter(entity -> conflicts.roomOf(entity) != placement.combinations()[entity])
                .forEach(entity -> move.add(itemCount + entity, placement.combinations()[entity]));
        force(move);
    }

    @Override
    public double cost(int level) {
        return level == pricedLevel ? conflicts.cost() : 0;
    }

    @Override
    public double lossSinceBest(int level) {
        return level == pricedLevel && hasAllItems() ? conflicts.cost() - bestCost : 0;
    }

    @Override
    public void noteBest() {
        bestCost = conflicts.cost();
    }

    @Override
    public void beforeTurn(Cooling cooling) {
        if (heldOut != null) {
            heldOut.follow(cooling.temperature(pricedLevel), cooling.progress());
        }
    }

    private boolean hasAllItems() {
        return heldOut == null || heldOut.isEmpty();
    }

    @Override
    public boolean isAtLeastCost() {
        return role == Role.PRICES && conflicts.cost() <= 0 && hasAllItems();
    }

    @Override
    public int movesPerTurn() {
        return MOVES_PER_TURN;
    }
}
