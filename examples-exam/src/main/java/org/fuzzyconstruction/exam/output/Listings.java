package org.fuzzyconstruction.exam.output;


import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;

/** The timetable by exam, by student and by room. */
final class Listings {
    private final Schedule schedule;
    private final Term term;
    private final RoomLists roomLists;

    Listings(Schedule schedule, RoomLists roomLists) {
        this.schedule = schedule;
        this.term = schedule.term();
        this.roomLists = roomLists;
    }

    /** An unplaced exam has an empty period. */
    Listing byExam() {
        int[] sizes = term.examSizes();
        return new Listing(
                "Timetable",
                Outputs.TIMETABLE,
                List.of("exam", "period", "date", "start", "title", "students", "rooms"),
                () -> examsInOrder()
                        .mapToObj(exam -> row(List.of(), exam, List.of(sizes[exam], roomLists.describe(exam)))));
    }

    Listing byStudent() {
        return new Listing(
                "Students",
                Outputs.STUDENTS,
                List.of("student", "exam", "period", "date", "start", "title", "room"),
                () -> IntStream.range(0, term.students().size()).boxed().flatMap(this::rowsOfStudent));
    }

    private Stream<List<Object>> rowsOfStudent(int index) {
        var student = term.students().get(index);
        return Arrays.stream(schedule.inOrderOfTime(Arrays.stream(student.exams())))
                .mapToObj(exam -> row(List.of(student.id()), exam, List.of(roomLists.roomOf(exam, index))));
    }

    Listing byRoom() {
        var rowsOfRoom = new LinkedHashMap<Room, List<List<Object>>>();
        term.rooms().forEach(room -> rowsOfRoom.put(room, new ArrayList<>()));
        examsInOrder()
                .forEach(exam -> roomLists.of(exam)
                        .forEach(share -> requireNonNull(rowsOfRoom.get(share.room()))
                                .add(row(
                                        List.of(share.room().name()),
                                        exam,
                                        List.of(
                                                share.students(),
                                                share.room().seats())))));
        return new Listing(
                "Rooms",
                Outputs.ROOMS,
                List.of("room", "exam", "period", "date", "start", "title", "students", "seats"),
                () -> rowsOfRoom.values().stream().flatMap(List::stream));
    }

    private IntStream examsInOrder() {
        return Arrays.stream(
                schedule.inOrderOfTime(IntStream.range(0, term.exams().size())));
    }

    private List<Object> row(List<Object> before, int exam, List<Object> after) {
        var period = schedule.periodOf(exam);
        var row = new ArrayList<>(before);
        row.add(term.exams().get(exam).code());
        row.add(period.map(Period::label).orElse(""));
        row.add(period.map(Period::dateText).orElse(""));
        row.add(period.map(Period::timeText).orElse(""));
        row.add(term.exams().get(exam).title());
        row.addAll(after);
        return row;
    }
}
