package org.fuzzyconstruction.exam.term;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Gives out the seats of the rooms that the exams have. Students keep the room and the seat that they were told, as far as
 * the exam's share of that room goes. The others take the free seats from 1: exam after exam by their codes, and
 * within an exam by the students' numbers, so that a student finds their line on the door.
 */
public final class SeatDealer {
    private final Schedule schedule;
    private final Seating told;
    private final Seating seating;
    private final int[] studentRanks;
    private final Map<Integer, BitSet> takenByRoom = new HashMap<>();

    private SeatDealer(Schedule schedule, Seating told) {
        this.schedule = schedule;
        this.told = told;
        seating = new Seating(schedule.term());
        studentRanks = CodeOrder.ranksIn(CodeOrder.of(schedule.term().students(), Student::id));
    }

    public static Seating afresh(Schedule schedule) {
        return keeping(schedule, new Seating(schedule.term()), exam -> true);
    }

    /** @param hasStayed whether an exam is in the period of which its students were told. Their seats then go before those of another */
    public static Seating keeping(Schedule schedule, Seating told, IntPredicate hasStayed) {
        var dealer = new SeatDealer(schedule, told);
        for (var exams : schedule.examsByPeriod()) {
            exams.sort(Comparator.comparing(
                    exam -> CodeOrder.keyOf(schedule.term().exams().get(exam).code())));
            dealer.takenByRoom.clear();
            exams.forEach(dealer::dealRooms);
            exams.stream()
                    .sorted(Comparator.comparing(exam -> !hasStayed.test(exam)))
                    .forEachOrdered(dealer::keepNumbers);
            exams.forEach(dealer::dealNumbers);
        }
        return dealer.seating;
    }

    private List<Integer> inOrder(int exam) {
        return seating.studentsOf(exam)
                .boxed()
                .sorted(Comparator.comparingInt(student -> studentRanks[student]))
                .toList();
    }

    /** Where a room has fewer places than before, the highest seats give way. */
    private void dealRooms(int exam) {
        var left = new LinkedHashMap<Integer, Integer>();
        schedule.sharesOf(exam).stream()
                .filter(share -> share.students() > 0)
                .forEach(share -> left.put(share.room(), share.students()));
        var students = inOrder(exam);
        students.stream()
                .sorted(Comparator.comparingInt(
                        student -> told.of(exam, student).map(Seat::number).orElse(0)))
                .forEachOrdered(
                        student -> told.of(exam, student).ifPresent(seat -> admit(exam, student, seat.room(), left)));
        for (int student : students) {
            if (!left.isEmpty() && seating.of(exam, student).isEmpty()) {
                admit(exam, student, left.keySet().iterator().next(), left);
            }
        }
    }

    private void admit(int exam, int student, int room, Map<Integer, Integer> placesLeft) {
        if (placesLeft.containsKey(room)) {
            seating.put(exam, student, new Seat(room, 0));
            placesLeft.computeIfPresent(room, (same, places) -> places > 1 ? places - 1 : null);
        }
    }

    private void keepNumbers(int exam) {
        for (int student : inOrder(exam)) {
            told.of(exam, student)
                    .filter(seat -> seating.of(exam, student).equals(Optional.of(new Seat(seat.room(), 0))))
                    .filter(seat -> seat.number() > 0
                            && seat.number()
                                    <= schedule.term().rooms().get(seat.room()).seats())
                    .filter(seat -> !takenIn(seat.room()).get(seat.number()))
                    .ifPresent(seat -> take(exam, student, seat));
        }
    }

    private void dealNumbers(int exam) {
        for (int student : inOrder(exam)) {
            seating.of(exam, student)
                    .filter(seat -> seat.number() == 0)
                    .ifPresent(seat -> take(
                            exam,
                            student,
                            new Seat(seat.room(), takenIn(seat.room()).nextClearBit(1))));
        }
    }

    private void take(int exam, int student, Seat seat) {
        takenIn(seat.room()).set(seat.number());
        seating.put(exam, student, seat);
    }

    private BitSet takenIn(int room) {
        return takenByRoom.computeIfAbsent(room, key -> new BitSet());
    }
}
