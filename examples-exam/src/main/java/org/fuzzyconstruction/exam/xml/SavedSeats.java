package org.fuzzyconstruction.exam.xml;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Seat;
import org.fuzzyconstruction.exam.term.SeatDealer;
import org.fuzzyconstruction.exam.term.Seating;

/**
 * The seats in a saved timetable. From version 4, a student may have a {@code room:seat}, or a dash, for each exam. In a file without
 * any, an exam's rooms take its students in the order of the file, which is how the earlier versions seated them.
 */
final class SavedSeats {
    private static final String NO_SEAT = "-";
    private static final Pattern SEAT = Pattern.compile("(\\d{1,9}):([1-9]\\d{0,8})");

    private SavedSeats() {}

    static Seating inTurn(Schedule schedule) {
        var rooms = new Seating(schedule.term());
        for (int exam = 0; exam < schedule.periodIndices().length; exam++) {
            var students = rooms.studentsOf(exam).iterator();
            for (var share : schedule.sharesOf(exam)) {
                for (int i = 0; i < share.students() && students.hasNext(); i++) {
                    rooms.put(exam, students.nextInt(), new Seat(share.room(), 0));
                }
            }
        }
        return SeatDealer.keeping(schedule, rooms, exam -> true);
    }

    static String textOf(Seating seating, int student, int[] exams) {
        return Arrays.stream(exams)
                .mapToObj(exam -> seating.of(exam, student)
                        .map(seat -> seat.room() + ":" + seat.number())
                        .orElse(NO_SEAT))
                .collect(Collectors.joining(" "));
    }

    static Seating read(SavedTimetable saved, Schedule schedule, Path file) {
        if (saved.students.stream().allMatch(student -> student.seats == null)) {
            return inTurn(schedule);
        }
        var term = schedule.term();
        var seating = new Seating(term);
        for (int student = 0; student < saved.students.size(); student++) {
            var own = saved.students.get(student);
            var exams = List.of(own.exams.strip().split(" +"));
            var seats = own.seats == null
                    ? Collections.nCopies(exams.size(), NO_SEAT)
                    : List.of(own.seats.strip().split(" +"));
            for (int i = 0; i < exams.size(); i++) {
                String text = seats.size() == exams.size() ? seats.get(i) : "";
                var seat = SEAT.matcher(text);
                if (seat.matches()
                        && Integer.parseInt(seat.group(1)) < term.rooms().size()) {
                    seating.put(
                            Integer.parseInt(exams.get(i)),
                            student,
                            new Seat(Integer.parseInt(seat.group(1)), Integer.parseInt(seat.group(2))));
                } else if (!text.equals(NO_SEAT)) {
                    throw new BadInputException(
                            "%s: the seats (%s) of the student (%s) need a dash, or a room from 0 and a seat as in 0:12, for each exam.",
                            file, own.seats, own.id);
                }
            }
        }
        return seating;
    }
}
