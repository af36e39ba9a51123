package org.fuzzyconstruction.exam.xml;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;

/** From a schedule to the file's shape. */
final class Saving {
    private Saving() {}

    static SavedTimetable of(Schedule schedule) {
        var term = schedule.term();
        var saved = new SavedTimetable();
        saved.formatVersion = term.hasDays() && !term.hasDates() ? "2" : "1";
        saved.name = term.name();
        saved.rules.maxPerDay = term.rules().maxPerDay();
        saved.rules.inARow = term.rules().inARow();
        saved.rules.sameDay = term.rules().sameDay();
        saved.rules.nextDay = term.rules().nextDay();
        saved.periods = term.periods().stream().map(Saving::period).toList();
        saved.rooms = term.rooms().stream().map(Saving::room).toList();
        saved.exams = IntStream.range(0, term.exams().size())
                .mapToObj(exam -> exam(term.exams().get(exam), schedule.periodOf(exam)))
                .toList();
        saved.students = term.students().stream().map(Saving::student).toList();
        return saved;
    }

    private static SavedTimetable.SavedPeriod period(Period period) {
        var saved = new SavedTimetable.SavedPeriod();
        saved.label = period.label();
        saved.start = period.start() == null ? null : period.start().toString();
        saved.minutes = period.minutes();
        saved.day = period.dayNumber() == 0 ? null : period.dayNumber();
        return saved;
    }

    private static SavedTimetable.SavedRoom room(Room room) {
        var saved = new SavedTimetable.SavedRoom();
        saved.name = room.name();
        saved.seats = room.seats();
        return saved;
    }

    private static SavedTimetable.SavedExam exam(Exam exam, Optional<Period> period) {
        var saved = new SavedTimetable.SavedExam();
        saved.code = exam.code();
        saved.title = exam.title();
        saved.minutes = exam.minutes();
        saved.group = exam.group();
        saved.fixed = indices(exam.fixed().stream());
        saved.forbidden = indices(exam.forbidden().stream());
        saved.period = indices(period.map(Period::index).stream());
        return saved;
    }

    private static SavedTimetable.SavedStudent student(Student student) {
        var saved = new SavedTimetable.SavedStudent();
        saved.id = student.id();
        saved.exams = indices(Arrays.stream(student.exams()).boxed());
        return saved;
    }

    private static String indices(Stream<Integer> indices) {
        return indices.sorted().map(String::valueOf).collect(joining(" "));
    }
}
