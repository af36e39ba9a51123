package org.fuzzyconstruction.exam.seating;

import static java.util.Objects.requireNonNull;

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
final class Floor {
    private static final long UNSEATED_STUDENT = 1_000_000_000_000L;
    private static final long FURTHER_ROOM = 1_000_000;
    private static final long FURTHER_BUILDING = 2 * FURTHER_ROOM;

    /** To open a further room is better than to move more than ten students who know theirs. */
    private static final long MOVED_STUDENT = FURTHER_ROOM / 10;

    private static final long PENALTY_POINT = 10;
    private static final long MIXED_LENGTH = 10 * PENALTY_POINT;

    /** A few spare seats let a late enrolment in, and an empty room needs no invigilator. */
    private static final long NO_SPARE_SEATS = 2;

    private static final long ROOM_IN_USE = 1;
    private static final int SPARE_SEATS = 3;

    private final List<Room> rooms;
    private final int[] free;
    private final List<List<Candidate>> occupants;
    private final Map<Integer, List<Share>> shares = new HashMap<>();
    private long cost;

    Floor(Term term, Period period) {
        rooms = term.rooms();
        free = rooms.stream()
                .mapToInt(room -> room.isOpenIn(period) ? room.seats() : 0)
                .toArray();
        occupants = Stream.<List<Candidate>>generate(ArrayList::new)
                .limit(free.length)
                .toList();
    }

    /** Of the candidates that are seated, wholly or in part. */
    long cost() {
        return cost;
    }

    boolean leavesStudentsOut() {
        return cost >= UNSEATED_STUDENT;
    }

    List<Share> sharesOf(Candidate candidate) {
        return shares.getOrDefault(candidate.index(), List.of());
    }

    /** The seats that a candidate without rooms could have in this one. */
    int seatsFor(Candidate candidate, int room) {
        var present = occupants.get(room);
        boolean mayShare = present.isEmpty()
                || !(candidate.exam().isAlone() || present.get(0).exam().isAlone());
        return candidate.exam().mayUse(room) && mayShare ? free[room] : 0;
    }

    /** Each room at most once. */
    void seat(Candidate candidate, List<Share> given) {
        shares.put(candidate.index(), given);
        change(candidate, given, 1);
    }

    void unseat(Candidate candidate) {
        change(candidate, requireNonNull(shares.remove(candidate.index())), -1);
    }

    /** What seating it so would add to the cost. */
    long price(Candidate candidate, List<Share> given) {
        long before = cost;
        change(candidate, given, 1);
        long price = cost - before;
        change(candidate, given, -1);
        return price;
    }

    private void change(Candidate candidate, List<Share> given, int sign) {
        for (var share : given) {
            cost -= costOfRoom(share.room());
            free[share.room()] -= sign * share.students();
            if (sign > 0) {
                occupants.get(share.room()).add(candidate);
            } else {
                occupants.get(share.room()).removeIf(other -> other.index() == candidate.index());
            }
            cost += costOfRoom(share.room());
        }
        cost += sign * costOfExam(candidate, given);
    }

    private long costOfRoom(int room) {
        var present = occupants.get(room);
        if (present.isEmpty()) {
            return 0;
        }
        var lengths = new BitSet();
        present.forEach(candidate -> lengths.set(candidate.exam().minutes()));
        return ROOM_IN_USE
                + (free[room] < SPARE_SEATS ? NO_SPARE_SEATS : 0)
                + MIXED_LENGTH * (lengths.cardinality() - 1)
                + PENALTY_POINT * rooms.get(room).penalty() * present.size();
    }

    private long costOfExam(Candidate candidate, List<Share> given) {
        long unseated = candidate.size();
        for (var share : given) {
            unseated -= share.students();
        }
        long total = UNSEATED_STUDENT * unseated + MOVED_STUDENT * candidate.studentsMovedBy(given);
        boolean isAsPublished = candidate.isPublished() && roomsOf(given).equals(roomsOf(candidate.start()));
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
