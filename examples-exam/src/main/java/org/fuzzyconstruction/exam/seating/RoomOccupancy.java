package org.fuzzyconstruction.exam.seating;

import static java.util.Objects.requireNonNull;
import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;

/** The rooms of one period, who sits in them, and how much an office would dislike that. */
final class RoomOccupancy {
    private static final long UNSEATED_STUDENT = 1_000_000_000_000L;
    private static final long FURTHER_ROOM = 1_000_000;
    private static final long FURTHER_BUILDING = 2 * FURTHER_ROOM;

    /** A student who knows their room keeps it, even if newcomers then need another building. */
    private static final long MOVED_STUDENT = 2 * FURTHER_BUILDING;
    /** To open a further room is better than to take more than ten students out of one that is only written down. */
    private static final long OVERRULED_STUDENT = FURTHER_ROOM / 10;

    private static final long PENALTY_POINT = 10;
    private static final long MIXED_LENGTH = 10 * PENALTY_POINT;

    /** A few spare seats let a late enrolment in, and an empty room needs no invigilator. */
    private static final long NO_SPARE_SEATS = 2;

    private static final long ROOM_IN_USE = 1;
    private static final int SPARE_SEATS = 3;

    private final List<Room> rooms;
    private final int[] free;
    private final List<List<ExamToSeat>> occupants;
    private final Map<Integer, List<Share>> shares = new HashMap<>();
    private long cost;

    RoomOccupancy(Term term, Period period) {
        rooms = term.rooms();
        free = rooms.stream()
                .mapToInt(room -> room.isOpenIn(period) ? room.seats() : 0)
                .toArray();
        occupants = Stream.<List<ExamToSeat>>generate(ArrayList::new)
                .limit(free.length)
                .toList();
    }

    /** Of the exams that are seated, wholly or in part. */
    long cost() {
        return cost;
    }

    boolean leavesStudentsOut() {
        return cost >= UNSEATED_STUDENT;
    }

    List<Share> sharesOf(ExamToSeat toSeat) {
        return shares.getOrDefault(toSeat.index(), List.of());
    }

    /** The seats that an exam without rooms could have in this one. */
    int seatsFor(ExamToSeat toSeat, int room) {
        var present = occupants.get(room);
        boolean mayShare = present.isEmpty()
                || !(toSeat.exam().isAlone() || present.get(0).exam().isAlone());
        return toSeat.exam().mayUse(room) && mayShare ? free[room] : 0;
    }

    /** Each room at most once. */
    void seat(ExamToSeat toSeat, List<Share> given) {
        shares.put(toSeat.index(), given);
        change(toSeat, given, 1);
    }

    void unseat(ExamToSeat toSeat) {
        change(toSeat, requireNonNull(shares.remove(toSeat.index())), -1);
    }

    /** What seating it so would add to the cost. */
    long price(ExamToSeat toSeat, List<Share> given) {
        long before = cost;
        change(toSeat, given, 1);
        long price = cost - before;
        change(toSeat, given, -1);
        return price;
    }

    private void change(ExamToSeat toSeat, List<Share> given, int sign) {
        for (var share : given) {
            cost -= costOfRoom(share.room());
            free[share.room()] -= sign * share.students();
            if (sign > 0) {
                occupants.get(share.room()).add(toSeat);
            } else {
                occupants.get(share.room()).removeIf(other -> other.index() == toSeat.index());
            }
            cost += costOfRoom(share.room());
        }
        cost += sign * costOfExam(toSeat, given);
    }

    private long costOfRoom(int room) {
        var present = occupants.get(room);
        if (present.isEmpty()) {
            return 0;
        }
        var lengths = new BitSet();
        present.forEach(toSeat -> lengths.set(toSeat.exam().minutes()));
        return ROOM_IN_USE
                + (free[room] < SPARE_SEATS ? NO_SPARE_SEATS : 0)
                + MIXED_LENGTH * (lengths.cardinality() - 1)
                + PENALTY_POINT * rooms.get(room).penalty() * present.size();
    }

    private long costOfExam(ExamToSeat toSeat, List<Share> given) {
        long unseated = toSeat.size();
        for (var share : given) {
            unseated -= share.students();
        }
        long total = UNSEATED_STUDENT * unseated
                + switch (toSeat.claim()) {
                    case PUBLISHED -> MOVED_STUDENT * toSeat.studentsMovedBy(given);
                    case WRITTEN -> OVERRULED_STUDENT * toSeat.studentsMovedBy(given);
                    case NONE -> 0;
                };
        boolean isAsPublished =
                toSeat.claim() != ExamToSeat.Claim.NONE && roomsOf(given).equals(roomsOf(toSeat.start()));
        if (given.size() < 2 || isAsPublished) {
            return total;
        }
        long buildings = given.stream()
                .map(share -> rooms.get(share.room()).building())
                .distinct()
                .count();
        return total + FURTHER_ROOM * (given.size() - 1) + FURTHER_BUILDING * (buildings - 1);
    }

    private static List<Integer> roomsOf(List<Share> given) {
        return given.stream().map(Share::room).toList();
    }
}
