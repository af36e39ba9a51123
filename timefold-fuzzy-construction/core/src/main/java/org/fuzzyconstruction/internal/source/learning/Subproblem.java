package org.fuzzyconstruction.internal.source.learning;

import static java.util.stream.Collectors.groupingBy;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Placeable;
import org.fuzzyconstruction.internal.tables.RoomVariable;
import org.fuzzyconstruction.internal.tables.TableMapping;
import org.fuzzyconstruction.internal.tables.TablesDraft;

/**
 * The entities and slots to learn about, each numbered from 0. Every entity has a home: where it stood when learning
 * began, because those that share a home slot seldom clash or overfill it.
 */
final class Subproblem {
    private static final int PILOT_SHARE = 6;
    private static final int LEAST_PILOT_SLOTS = 4;
    private static final int LEAST_PILOT_ENTITIES = 50;
    private static final int MOST_PILOT_ENTITIES = 200;

    private final Layout layout;
    private final int[] placeableNumbers;
    private final int[] layoutSlots;
    private final RoomVariable rooms;
    private final BitSet[] slotRanges;
    private final int[][] roomRanges;
    private final Spot[] homes;

    private Subproblem(Layout layout, int[] placeableNumbers, int[] layoutSlots) {
        this.layout = layout;
        this.placeableNumbers = placeableNumbers;
        this.layoutSlots = layoutSlots;
        rooms = placeable(0).others().isEmpty()
                ? RoomVariable.NONE
                : new RoomVariable(entities()
                        .mapToObj(
                                entity -> placeable(entity).decisions().skip(1).findFirst())
                        .toList());
        slotRanges = entities().mapToObj(this::readSlotRange).toArray(BitSet[]::new);
        roomRanges = entities()
                .mapToObj(entity -> hasRooms() ? rooms.range(entity).toArray() : new int[1])
                .toArray(int[][]::new);
        homes = entities().mapToObj(this::readHome).toArray(Spot[]::new);
    }

    /** All entities that may choose their period. Empty unless they have the same one or two variables. */
    static Optional<Subproblem> of(Layout layout) {
        int[] free = IntStream.range(0, layout.placeables().size())
                .filter(index -> layout.placeables()
                        .get(index)
                        .decisions()
                        .allMatch(it -> !it.isFixed() && !it.values().isEmpty()))
                .toArray();
        var shapes = Arrays.stream(free)
                .mapToObj(index -> layout.placeables()
                        .get(index)
                        .decisions()
                        .map(Decision::variable)
                        .toList())
                .distinct()
                .toList();
        return shapes.size() == 1 && shapes.get(0).size() <= 2
                ? Optional.of(new Subproblem(
                        layout, free, IntStream.range(0, layout.slotCount()).toArray()))
                : Optional.empty();
    }

    /** A run of slots with the entities at home in them: as crowded as the whole, and far cheaper to learn. */
    Subproblem pilot() {
        var bySlot = entities()
                .boxed()
                .collect(groupingBy(entity -> home(entity).slot(), TreeMap::new, Collectors.toList()));
        int wanted = Math.max(LEAST_PILOT_SLOTS, bySlot.size() / PILOT_SHARE);
        var slots = new ArrayList<Integer>();
        var chosen = new ArrayList<Integer>();
        bySlot.forEach((slot, atHome) -> {
            if (slots.size() < LEAST_PILOT_SLOTS
                    || chosen.size() < (slots.size() < wanted ? MOST_PILOT_ENTITIES : LEAST_PILOT_ENTITIES)) {
                slots.add(slot);
                atHome.stream().limit(MOST_PILOT_ENTITIES / LEAST_PILOT_SLOTS).forEach(chosen::add);
            }
        });
        IntStream.range(0, slotCount())
                .filter(slot -> !slots.contains(slot))
                .limit(Math.max(0, LEAST_PILOT_SLOTS - slots.size()))
                .boxed()
                .toList()
                .forEach(slots::add);
        return new Subproblem(
                layout,
                chosen.stream()
                        .mapToInt(entity -> placeableNumbers[entity])
                        .sorted()
                        .toArray(),
                slots.stream().mapToInt(slot -> layoutSlots[slot]).sorted().toArray());
    }

    private BitSet readSlotRange(int entity) {
        var range = new BitSet();
        Arrays.stream(placeable(entity).slots())
                .map(slot -> Arrays.binarySearch(layoutSlots, slot))
                .filter(slot -> slot >= 0)
                .forEach(range::set);
        return range;
    }

    /** An entity without values is dealt some. */
    private Spot readHome(int entity) {
        int slot = Arrays.binarySearch(layoutSlots, layout.slotOf(placeable(entity)));
        if (slot < 0 || !mayTake(entity, slot)) {
            int[] range = placeable(entity).slots();
            slot = Arrays.binarySearch(layoutSlots, range[placeableNumbers[entity] % range.length]);
        }
        int room = rooms.present(entity);
        int[] range = roomRanges[entity];
        return new Spot(slot, mayUse(entity, room) ? room : range[entity / slotCount() % range.length]);
    }

    Placeable placeable(int entity) {
        return layout.placeables().get(placeableNumbers[entity]);
    }

    Object period(int slot) {
        return layout.value(layoutSlots[slot]);
    }

    int entityCount() {
        return placeableNumbers.length;
    }

    IntStream entities() {
        return IntStream.range(0, entityCount());
    }

    int slotCount() {
        return layoutSlots.length;
    }

    boolean hasRooms() {
        return rooms.roomCount() > 0;
    }

    int roomCount() {
        return Math.max(1, rooms.roomCount());
    }

    RoomVariable rooms() {
        return rooms;
    }

    /** Not a copy. */
    BitSet slotRange(int entity) {
        return slotRanges[entity];
    }

    /** Not a copy. */
    int[] roomRange(int entity) {
        return roomRanges[entity];
    }

    boolean mayTake(int entity, int slot) {
        return slotRanges[entity].get(slot);
    }

    boolean mayUse(int entity, int room) {
        return Arrays.stream(roomRanges[entity]).anyMatch(own -> own == room);
    }

    Spot home(int entity) {
        return homes[entity];
    }

    /** In its home room if that is not taken, else in the first of its range that is not, else at home even so. */
    Spot spotAvoiding(int entity, int slot, IntPredicate isTaken) {
        int own = homes[entity].room();
        return new Spot(
                slot,
                hasRooms() && isTaken.test(own)
                        ? Arrays.stream(roomRanges[entity])
                                .filter(isTaken.negate())
                                .findFirst()
                                .orElse(own)
                        : own);
    }

    /** The probes that it takes to try every value of every entity once, as a first fit does. */
    long sweep() {
        return entities()
                .mapToLong(entity -> (long) slotRanges[entity].cardinality() * roomRanges[entity].length)
                .sum();
    }

    /** Equal for the same entities and values in a later phase, although Timefold has cloned the solution. */
    List<Object> signature() {
        return List.of(
                IntBuffer.wrap(placeableNumbers),
                slotCount(),
                roomCount(),
                placeable(0).period().variable().name());
    }

    /** The same across problem changes. Entities without a planning id are told apart by their order. */
    List<Object> identities() {
        var seen = new HashMap<Object, Integer>();
        return entities()
                .mapToObj(
                        entity -> layout.working().identityOf(placeable(entity).entity()))
                .<Object>map(identity -> List.of(identity, seen.merge(identity, 1, Integer::sum)))
                .toList();
    }

    TableMapping describe(TablesDraft.Built built) {
        return new TableMapping(built, layout, placeableNumbers, rooms);
    }
}
