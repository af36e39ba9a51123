package org.fuzzyconstruction.exam.term;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that an office hands out: the timetable, each student's seat, and the events of its calendar. */
public record Publication(Schedule schedule, Seating seating, List<CalendarEvent> events) {
    /** One that revises none. */
    public static Publication first(Schedule schedule) {
        return new Publication(schedule, SeatDealer.afresh(schedule), CalendarEvent.allOf(schedule, List.of()));
    }

    public Stream<StudentRow> rows() {
        return IntStream.range(0, schedule.term().exams().size())
                .boxed()
                .flatMap(exam -> seating.studentsOf(exam).mapToObj(student -> rowOf(exam, student)));
    }

    private StudentRow rowOf(int index, int studentIndex) {
        var term = schedule.term();
        var exam = term.exams().get(index);
        var student = term.students().get(studentIndex);
        var period = schedule.periodOf(index);
        var seat = seating.of(index, studentIndex);
        var room = seat.map(own -> term.rooms().get(own.room()));
        return new StudentRow(
                student.id(),
                student.name(),
                exam.code(),
                period,
                period.flatMap(own -> own.endAfter(exam.minutesOf(student.id()))),
                room.map(Room::name).orElse(""),
                room.map(Room::building).orElse(""),
                seat.map(Seat::number).orElse(0));
    }
}
