package org.fuzzyconstruction.exam.solver;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.Place;
import org.fuzzyconstruction.exam.domain.Slot;

/**
 * Mends a published timetable with as few moves as it can, by iterative deepening. Each broken rule names some
 * bookings, one of which has to move; rules that share no booking give a lower bound. Each depth has a budget of
 * nodes, so the answer is the fewest possible unless a budget ran out.
 */
final class FewestMoves {
    private static final int NODES_PER_DEPTH = 1_000;
    private static final int MOST_SLACK = 12;

    /** With more broken rules than this it is no small revision, and the solver does better. */
    private static final int MOST_DEFECTS = 150;

    private final ObstacleFinder finder;
    private final BooleanSupplier isStopped;
    private final List<AbstractBooking> suspects = new ArrayList<>();
    private final Set<AbstractBooking> moved = new HashSet<>();
    private int nodesLeft;

    private record Move(AbstractBooking booking, Place place, int price, int obstacles, long penalty) {}

    FewestMoves(ObstacleFinder finder, BooleanSupplier isStopped) {
        this.finder = finder;
        this.isStopped = isStopped;
        finder.timetable().allBookings().stream()
                .filter(booking -> booking.getSlot() == null
                        || !finder.obstaclesWhereItIs(booking).isEmpty())
                .forEach(suspects::add);
    }

    /** Returns whether the timetable is now feasible. If not, it is as it was. */
    boolean mend() {
        var defects = defects();
        int least = lowerBound(defects);
        for (int moves = least; moves <= least + MOST_SLACK && defects.size() <= MOST_DEFECTS; moves++) {
            nodesLeft = NODES_PER_DEPTH;
            if (mendWithin(moves)) {
                return true;
            }
        }
        return false;
    }

    private boolean mendWithin(int moves) {
        var defects = defects();
        if (defects.isEmpty()) {
            return true;
        }
        if (defects.get(0).isEmpty() || lowerBound(defects) > moves || nodesLeft-- <= 0 || isStopped.getAsBoolean()) {
            return false;
        }
        for (var move : hardestDefectsMoves(defects)) {
            if (move.price <= moves && tryMove(move, moves - move.price)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryMove(Move move, int movesLeft) {
        var home = move.booking.place();
        finder.move(move.booking, move.place);
        moved.add(move.booking);
        suspects.add(move.booking);
        if (nodesLeft > 0 && mendWithin(movesLeft)) {
            return true;
        }
        suspects.remove(suspects.size() - 1);
        moved.remove(move.booking);
        finder.move(move.booking, home);
        return false;
    }

    /** For each broken rule, the bookings that may still move to mend it. The smallest sets come first. */
    private List<Set<AbstractBooking>> defects() {
        var defects = new LinkedHashSet<Set<AbstractBooking>>();
        for (var booking : suspects) {
            if (booking.getSlot() == null) {
                defects.add(Set.of(booking));
            }
            for (var obstacle : finder.obstaclesWhereItIs(booking)) {
                var involved = new LinkedHashSet<>(obstacle.culprits());
                involved.add(booking);
                involved.removeIf(moved::contains);
                defects.add(involved);
            }
        }
        return defects.stream().sorted(Comparator.comparingInt(Set::size)).toList();
    }

    private int lowerBound(List<Set<AbstractBooking>> defects) {
        var counted = new HashSet<AbstractBooking>();
        int bound = 0;
        for (var defect : defects) {
            if (Collections.disjoint(counted, defect)) {
                counted.addAll(defect);
                bound += defect.stream().mapToInt(this::leastPrice).min().orElse(0);
            }
        }
        return bound;
    }

    /** The defect with fewest clean ways out goes first, so that a dead end shows early. */
    private List<Move> hardestDefectsMoves(List<Set<AbstractBooking>> defects) {
        var movesOf = new HashMap<AbstractBooking, List<Move>>();
        var timesInvolved = defects.stream().flatMap(Set::stream).collect(groupingBy(booking -> booking, counting()));
        return defects.stream()
                .map(defect -> defect.stream()
                        .flatMap(booking -> movesOf.computeIfAbsent(booking, this::movesOf).stream())
                        .toList())
                .min(Comparator.comparingLong(moves ->
                        moves.stream().filter(move -> move.obstacles == 0).count()))
                .orElseThrow()
                .stream()
                .sorted(Comparator.comparingInt(Move::obstacles)
                        .thenComparing(move -> move.place.slot() != move.booking.getSlot())
                        .thenComparingLong(move -> -timesInvolved.getOrDefault(move.booking, 0L))
                        .thenComparingLong(Move::penalty))
                .toList();
    }

    private List<Move> movesOf(AbstractBooking booking) {
        var home = booking.place();
        long present = home == null ? 0 : finder.penalty(booking, home);
        return finder.placesFor(booking)
                .filter(place -> !place.equals(home) && booking.allows(place.slot()))
                .map(place -> new Move(
                        booking,
                        place,
                        price(booking, place.slot()),
                        finder.obstacles(booking, place).size(),
                        finder.penalty(booking, place) - present))
                .toList();
    }

    private int leastPrice(AbstractBooking booking) {
        return finder.timetable().slots().stream()
                .filter(slot -> slot != booking.getSlot())
                .mapToInt(slot -> price(booking, slot))
                .min()
                .orElse(0);
    }

    /** The further exams that leave their published period. A new exam is free, and so may be a group that was split. */
    private static int price(AbstractBooking booking, Slot slot) {
        return booking.movesIn(slot) - booking.movesIn(booking.getSlot());
    }
}
