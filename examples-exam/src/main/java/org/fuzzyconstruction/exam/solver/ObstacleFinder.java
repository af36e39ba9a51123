package org.fuzzyconstruction.exam.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.Place;
import org.fuzzyconstruction.exam.domain.Rulebook;
import org.fuzzyconstruction.exam.domain.Slot;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.term.Room;
import org.jspecify.annotations.Nullable;

/**
 * Tells what stands between a booking and a place while bookings are moved about. It knows no rule, only what the rules
 * state. All moves must go through it.
 */
final class ObstacleFinder {
    private final Timetable timetable;
    private final Rulebook rulebook;
    private final RuleIndex rules;
    private final Map<Place, Occupants> occupants = new HashMap<>();

    private static final class Occupants {
        final Set<AbstractBooking> bookings = new LinkedHashSet<>();
        long students;
    }

    ObstacleFinder(Timetable timetable) {
        this.timetable = timetable;
        rulebook = Rulebook.of(timetable.term());
        rules = new RuleIndex(timetable);
        // A booking with a slot but no room loses the slot, so that each is either placed or not.
        timetable.allBookings().forEach(booking -> enter(booking, booking.place()));
    }

    Timetable timetable() {
        return timetable;
    }

    /** The bookings that share a student with it. */
    List<AbstractBooking> neighbours(AbstractBooking booking) {
        return rules.pairsOf(booking).stream()
                .filter(pair -> pair.students() > 0)
                .map(RuleIndex.Pair::other)
                .toList();
    }

    void move(AbstractBooking booking, @Nullable Place place) {
        var old = booking.place();
        if (old != null) {
            occupantsOf(old).bookings.remove(booking);
            occupantsOf(old).students -= booking.sitting().size();
        }
        enter(booking, place);
    }

    private void enter(AbstractBooking booking, @Nullable Place place) {
        booking.moveTo(place);
        if (place != null) {
            occupantsOf(place).bookings.add(booking);
            occupantsOf(place).students += booking.sitting().size();
        }
    }

    private Occupants occupantsOf(Place place) {
        return occupants.computeIfAbsent(place, key -> new Occupants());
    }

    /** One in each slot. Where a room is needed, it is the least obstructed, then the cheapest, then the smallest. */
    Stream<Place> placesFor(AbstractBooking booking) {
        var term = timetable.term();
        if (!term.rules().isOneRoomEach()) {
            return timetable.slots().stream().map(slot -> new Place(slot, null));
        }
        return timetable.slots().stream()
                .map(slot -> new Place(
                        slot,
                        Collections.min(
                                term.rooms(),
                                Comparator.comparing((Room room) ->
                                                room.seats() < booking.sitting().size()
                                                        || !rulebook.allowsRoom(booking, room))
                                        .thenComparingInt(room -> crowding(booking, new Place(slot, room))
                                                .size())
                                        .thenComparingInt(room -> rulebook.roomCost(booking, room))
                                        .thenComparingInt(Room::seats))));
    }

    /** The penalty that the booking would bear in the place, but for mixing lengths. */
    long penalty(AbstractBooking booking, Place place) {
        var room = place.room();
        long penalty =
                rulebook.periodCost(booking, place.slot()) + (room == null ? 0L : rulebook.roomCost(booking, room));
        for (var pair : rules.pairsOf(booking)) {
            var other = pair.other().getSlot();
            penalty += other == null ? 0 : (long) pair.students() * rulebook.pairCost(place.slot(), other);
        }
        return penalty;
    }

    /** None for a booking without a place. */
    List<Obstacle> obstaclesWhereItIs(AbstractBooking booking) {
        var place = booking.place();
        return place == null ? List.of() : obstacles(booking, place);
    }

    List<Obstacle> obstacles(AbstractBooking booking, Place place) {
        var slot = place.slot();
        var room = place.room();
        for (var rule : rulebook.hardRules()) {
            if (!rule.allows(booking, slot) || (room != null && !rule.allowsRoom(booking, room))) {
                return List.of(new Obstacle(rule, List.of(), false));
            }
        }
        var obstacles = new ArrayList<Obstacle>();
        for (var pair : rules.pairsOf(booking)) {
            var other = pair.other().getSlot();
            if (other != null && !pair.holds().test(slot, other)) {
                obstacles.add(new Obstacle(pair.rule(), List.of(pair.other()), true));
            }
        }
        obstacles.addAll(crowding(booking, place));
        rules.quotasOf(booking).forEach(quota -> addIfFull(quota, booking, slot, obstacles));
        return obstacles;
    }

    private List<Obstacle> crowding(AbstractBooking booking, Place place) {
        var present = occupantsOf(place);
        var room = place.room();
        long students = present.students
                + (present.bookings.contains(booking) ? 0 : booking.sitting().size());
        var all = new LinkedHashSet<>(present.bookings);
        all.add(booking);
        var obstacles = new ArrayList<Obstacle>();
        for (var rule : rulebook.hardRules()) {
            if (students > (room == null ? rule.capacity(place.slot()) : rule.roomCapacity(place.slot(), room))
                    || !rule.mayShare(place.slot(), all)) {
                obstacles.add(new Obstacle(
                        rule,
                        present.bookings.stream()
                                .filter(other -> other != booking)
                                .toList(),
                        false));
            }
            for (var other : room == null ? Set.<AbstractBooking>of() : present.bookings) {
                if (other != booking && (rule.isExclusive(booking) || rule.isExclusive(other))) {
                    obstacles.add(new Obstacle(rule, List.of(other), true));
                }
            }
        }
        return obstacles;
    }

    private static void addIfFull(RuleIndex.Quota quota, AbstractBooking booking, Slot slot, List<Obstacle> obstacles) {
        for (var slots : quota.slotSets()) {
            if (slots.contains(slot)) {
                var within = quota.members().stream()
                        .filter(other -> other != booking && other.getSlot() != null && slots.contains(other.getSlot()))
                        .toList();
                if (within.size() >= quota.count()) {
                    obstacles.add(new Obstacle(quota.rule(), within, false));
                }
            }
        }
    }
}
