package org.fuzzyconstruction.internal.conflicts;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.host.Placement;
import org.jspecify.annotations.Nullable;

/** An assignment of items to slots and rooms, valid or not, with the tallies that price a move without making it. */
public final class ConflictState {
    private final CompiledModel model;
    private final int[] slotOf;
    private final int[] roomOf;
    /** Equal to the slots, except while a move is priced. */
    private final int[] after;

    private final long[][] members;
    private final ConflictTerm.SharedWeights conflicts;
    private final Seating seating;
    private final Term.Tally[] tallies;
    private final ItemMove proposal;
    private double cost;

    /** Starts with no item placed. */
    public ConflictState(CompiledModel model, Term.@Nullable Closures closures) {
        this.model = model;
        var now = model.emptyPlacement();
        slotOf = now.slots();
        roomOf = now.combinations();
        after = slotOf.clone();
        proposal = new ItemMove(slotOf.length, slotOf.length + roomOf.length);
        members = new long[model.slotCount()][(slotOf.length + Long.SIZE - 1) / Long.SIZE];
        conflicts = model.conflicts().tally(now, closures);
        var rooms = model.rooms().tally(now, closures);
        seating = rooms;
        tallies = model.terms().stream()
                .map(term -> term instanceof RoomTerm ? rooms : term.tally(now, closures))
                .toArray(Term.Tally[]::new);
    }

    public CompiledModel model() {
        return model;
    }

    /** To be filled with the move that is proposed next. */
    public ItemMove proposal() {
        return proposal;
    }

    public double cost() {
        return cost;
    }

    public int slotOf(int item) {
        return slotOf[item];
    }

    public int roomOf(int entity) {
        return roomOf[entity];
    }

    /** The items in a slot, as the words of a bit set. Not a copy. */
    public long[] members(int slot) {
        return members[slot];
    }

    /** Whether a neighbour stands there. */
    public boolean clashes(int item, int slot) {
        return conflicts.clashes(item, slot);
    }

    public Seating seating() {
        return seating;
    }

    public Placement placement() {
        return new Placement(slotOf.clone(), roomOf.clone());
    }

    /** Reports no closures that end, but all that arise. */
    public void restore(Placement placement) {
        cost = 0;
        conflicts.clear();
        Arrays.stream(tallies).forEach(Term.Tally::clear);
        Arrays.stream(members).forEach(words -> Arrays.fill(words, 0));
        Arrays.fill(slotOf, NONE);
        Arrays.fill(after, NONE);
        System.arraycopy(placement.combinations(), 0, roomOf, 0, roomOf.length);
        for (int item = 0; item < slotOf.length; item++) {
            shift(item, placement.slots()[item]);
        }
    }

    /** For an unplaced item, ahead of {@link #shift}. */
    public void setRooms(int item, IntUnaryOperator roomOfEntity) {
        for (int entity : model.rooms().entitiesOf()[item]) {
            roomOf[entity] = roomOfEntity.applyAsInt(entity);
        }
    }

    /** Gives an unplaced item rooms for a slot, ahead of {@link #shift}. Others may change theirs for it. */
    public void findRooms(int item, int slot) {
        if (!seating.chooseRooms(item, slot) && slot != NONE) {
            for (var change : new RoomMatching(model.rooms(), seating.plan()).changesFor(item, slot)) {
                roomOf[change.entity()] = change.room();
                cost += seating.shift(model.rooms().needs()[change.entity()].item(), slot, slot);
            }
            seating.chooseRooms(item, slot);
        }
    }

    /** To a slot or to {@code NONE}, in the rooms that its entities have. */
    public void shift(int item, int to) {
        int from = slotOf[item];
        if (from == to) {
            return;
        }
        cost += conflicts.shift(item, from, to);
        for (var tally : tallies) {
            cost += tally.shift(item, from, to);
        }
        toggle(item, from);
        toggle(item, to);
        slotOf[item] = to;
        after[item] = to;
    }

    private void toggle(int item, int slot) {
        if (slot != NONE) {
            members[slot][item / Long.SIZE] ^= 1L << item;
        }
    }

    public void apply(ItemMove move) {
        for (int i = move.itemCount(); i < move.size(); i++) {
            roomOf[move.choice(i) - slotOf.length] = move.value(i);
        }
        for (int i = 0; i < move.itemCount(); i++) {
            shift(move.choice(i), move.value(i));
        }
        for (int i = move.itemCount(); i < move.size(); i++) {
            int entity = move.choice(i) - slotOf.length;
            if (seating.plan().roomOf(entity) != roomOf[entity]) {
                int item = model.rooms().needs()[entity].item();
                cost += seating.shift(item, slotOf[item], slotOf[item]);
            }
        }
    }

    /** Whether its price is all that the move changes. The conflict model knows no cost of being unassigned. */
    public boolean covers(ItemMove move) {
        for (int i = 0; !move.isExchange() && i < move.size(); i++) {
            int choice = move.choice(i);
            if (move.value(i) == NONE
                    || (i < move.itemCount() ? slotOf[choice] : roomOf[choice - slotOf.length]) == NONE) {
                return false;
            }
        }
        return true;
    }

    /**
     * What the move would add to the cost, or {@link Term#FORBIDDEN} if what it moves would break a rule. It gives up with
     * any amount above the limit. Within that, the move comes back with all its rooms chosen.
     */
    public double price(ItemMove move, double limit) {
        for (int i = 0; i < move.itemCount(); i++) {
            after[move.choice(i)] = move.value(i);
        }
        double price = conflicts.estimate(move, after);
        for (int i = 0; i < tallies.length && price < Term.FORBIDDEN; i++) {
            price += tallies[i].estimate(move, after);
        }
        for (int i = 0; i < tallies.length && price <= limit && price < Term.FORBIDDEN; i++) {
            price += tallies[i].check(move, after, limit - price);
        }
        for (int i = 0; i < move.itemCount(); i++) {
            after[move.choice(i)] = slotOf[move.choice(i)];
        }
        return price;
    }

    /** What an unplaced item would cost in a slot that is not closed to it. It gives up once that has reached the limit. */
    public double costIn(int item, int slot, double limit) {
        double total = conflicts.costIn(item, slot);
        for (int i = 0; i < tallies.length && total < limit; i++) {
            total += tallies[i].costIn(item, slot);
        }
        return total;
    }

    /** The part of the cost that a placed item bears. */
    public double costOf(int item) {
        double total = conflicts.costOf(item);
        for (var tally : tallies) {
            total += tally.costOf(item);
        }
        return total;
    }

    /**
     * The items that must leave before this one can enter a slot. Empty if it never can.
     *
     * @param clashing its neighbours there
     */
    public Optional<int[]> blockers(int item, int slot, int[] clashing, RandomGenerator random) {
        if (tallies.length == 0) {
            return Optional.of(clashing);
        }
        var blockers = new Blockers(model.pinned());
        Arrays.stream(clashing).forEach(blockers::add);
        for (int i = 0; i < tallies.length && !blockers.isHopeless(); i++) {
            tallies[i].addBlockers(item, slot, blockers, random);
        }
        return blockers.inOrder();
    }
}
