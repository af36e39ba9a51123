package org.fuzzyconstruction.exam.xml;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** From the file's shape to a schedule. The file may have been edited, so all is checked. */
final class Loading {
    private final SavedTimetable saved;
    private final Path file;

    Loading(SavedTimetable saved, Path file) {
        this.saved = saved;
        this.file = file;
    }

    Schedule schedule() {
        require(
                TimetableXml.FORMAT_VERSIONS.contains(saved.formatVersion),
                "its formatVersion (%s) is not one that this program reads: %s",
                saved.formatVersion,
                String.join(" or ", TimetableXml.FORMAT_VERSIONS));
        require(!saved.periods.isEmpty() && !saved.exams.isEmpty(), "it needs at least one period and one exam");
        Limit.PERIODS.check(saved.periods.size(), file);
        Limit.ROOMS.check(saved.rooms.size(), file);
        Limit.EXAMS.check(saved.exams.size(), file);
        Limit.STUDENTS.check(saved.students.size(), file);
        requireDistinct("period label", saved.periods.stream().map(period -> period.label));
        requireDistinct("room name", saved.rooms.stream().map(room -> room.name));
        requireDistinct("exam code", saved.exams.stream().map(exam -> exam.code));
        requireDistinct("student id", saved.students.stream().map(student -> student.id));
        var term = new Term(
                saved.name,
                saved.exams.stream().map(this::exam).toList(),
                saved.students.stream().map(this::student).toList(),
                periods(),
                saved.rooms.stream().map(this::room).toList(),
                new Rules(saved.rules.maxPerDay, saved.rules.inARow, saved.rules.sameDay, saved.rules.nextDay));
        require(term.hasDays() || !term.rules().limitsDays(), "maxPerDay needs periods with a start or a day");
        Limit.ENROLMENTS.check(Arrays.stream(term.examSizes()).asLongStream().sum(), file);
        return new Schedule(
                term, saved.exams.stream().mapToInt(this::periodIndex).toArray());
    }

    private List<Period> periods() {
        var periods = new ArrayList<Period>();
        LocalDateTime free = LocalDateTime.MIN;
        for (var period : saved.periods) {
            require(
                    (period.start == null) == (saved.periods.get(0).start == null),
                    "either all periods have a start, or none");
            var start = period.start == null ? null : start(period.start);
            require(
                    period.minutes >= 0 && (start == null || !start.isBefore(free)),
                    "the period (%s) has a negative length, or starts before the last has ended",
                    period.label);
            free = start == null ? free : start.plusMinutes(Math.max(1, period.minutes));
            int day = requireNonNullElse(period.day, 0);
            int dayBefore = periods.isEmpty() ? Math.min(1, Math.abs(day)) : periods.get(periods.size() - 1).dayNumber();
            require(
                    day >= dayBefore && (day > 0) == (dayBefore > 0) && (day == 0 || start == null),
                    "the period (%s) needs a day from 1 that is not before the last, if any period has one",
                    period.label);
            periods.add(new Period(periods.size(), period.label, start, period.minutes, day));
        }
        return periods;
    }

    private LocalDateTime start(String text) {
        try {
            return LocalDateTime.parse(text);
        } catch (DateTimeParseException e) {
            throw new BadInputException("%s: the start (%s) is not like 2027-05-10T09:00.", file, text);
        }
    }

    private Room room(SavedTimetable.SavedRoom room) {
        require(room.seats >= 0, "the room (%s) has negative seats", room.name);
        return new Room(room.name, room.seats);
    }

    private Exam exam(SavedTimetable.SavedExam exam) {
        require(exam.minutes >= 0, "the exam (%s) has a negative length", exam.code);
        return new Exam(
                exam.code,
                exam.title,
                exam.minutes,
                exam.group,
                periodSet(exam.fixed, exam),
                periodSet(exam.forbidden, exam));
    }

    private int periodIndex(SavedTimetable.SavedExam exam) {
        var periods = periodSet(exam.period, exam);
        require(periods.size() <= 1, "the exam (%s) has several periods", exam.code);
        return periods.stream().findFirst().orElse(Schedule.UNPLACED);
    }

    private Set<Integer> periodSet(String text, SavedTimetable.SavedExam exam) {
        return Arrays.stream(indices(text, saved.periods.size(), "exam", exam.code))
                .boxed()
                .collect(toSet());
    }

    private Student student(SavedTimetable.SavedStudent student) {
        int[] exams = indices(student.exams, saved.exams.size(), "student", student.id);
        require(exams.length > 0, "the student (%s) has no exams", student.id);
        Limit.EXAMS_PER_STUDENT.check(exams.length, file);
        return new Student(student.id, exams);
    }

    private int[] indices(String text, int count, String ownerKind, String owner) {
        return Arrays.stream(text.split(" "))
                .filter(word -> !word.isEmpty())
                .mapToInt(word -> {
                    require(
                            word.matches("\\d{1,9}") && Integer.parseInt(word) < count,
                            "the %s (%s) refers to (%s), which is not from 0 to %d",
                            ownerKind,
                            owner,
                            word,
                            count - 1);
                    return Integer.parseInt(word);
                })
                .sorted()
                .distinct()
                .toArray();
    }

    private void requireDistinct(String what, Stream<String> names) {
        var seen = new HashSet<String>();
        names.forEach(
                name -> require(!name.isEmpty() && seen.add(name), "the %s (%s) is empty or used twice", what, name));
    }

    private void require(boolean holds, String format, Object... values) {
        if (!holds) {
            throw new BadInputException("%s: %s.", file, String.format(Locale.ROOT, format, values));
        }
    }
}
