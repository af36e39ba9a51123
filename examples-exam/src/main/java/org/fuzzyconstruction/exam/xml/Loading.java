package org.fuzzyconstruction.exam.xml;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.CalendarEvent;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.FrontLoad;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Relation;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/** From the file's shape to a schedule. The file may have been edited, so all is checked. */
final class Loading {
    private final SavedTimetable saved;
    private final Path file;

    Loading(SavedTimetable saved, Path file) {
        this.saved = saved;
        this.file = file;
    }

    Publication publication() {
        var schedule = schedule();
        requireDistinct("event code", saved.events.stream().map(event -> event.code));
        requireDistinct("event id", saved.events.stream().map(event -> event.id));
        var events = saved.events.stream()
                .map(event -> new CalendarEvent(event.code, event.id, start(event.start), event.cancelled))
                .toList();
        return new Publication(schedule, SavedSeats.read(saved, schedule, file), CalendarEvent.allOf(schedule, events));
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
                rules(saved.rules),
                saved.relations.stream().map(this::relation).toList());
        checkRoomRules(term);
        require(term.hasDays() || !term.rules().limitsDays(), "a limit on days needs periods with a start or a day");
        Limit.ENROLMENTS.check(Arrays.stream(term.examSizes()).asLongStream().sum(), file);
        var schedule = new Schedule(
                term, saved.exams.stream().mapToInt(this::periodIndex).toArray());
        if (saved.formatVersion.equals("1")) {
            return VersionOneSeating.of(schedule);
        }
        int[] sizes = term.examSizes();
        for (int exam = 0; exam < sizes.length; exam++) {
            if (schedule.periodOf(exam).isPresent()) {
                schedule.shares().set(exam, shares(saved.exams.get(exam), sizes[exam]));
            }
        }
        return schedule;
    }

    private boolean isOneRoomEach() {
        return Boolean.TRUE.equals(saved.rules.oneRoomEach);
    }

    private Rules rules(SavedTimetable.SavedRules rules) {
        var front = requireNonNullElse(rules.frontLoad, new SavedTimetable.SavedFrontLoad());
        int spread = requireNonNullElse(rules.spread, 0);
        require(spread >= 0 && front.exams >= 0 && front.periods >= 0, "the spread or the front load is negative");
        return new Rules(
                rules.maxPerDay,
                rules.inARow,
                rules.sameDay,
                rules.nextDay,
                spread,
                weight(rules.mixedDurations, "mixed durations"),
                new FrontLoad(front.exams, front.periods, weight(front.weight, "the front load")),
                isOneRoomEach(),
                Arrays.stream(requireNonNullElse(rules.maxInDays, "").split(" "))
                        .filter(word -> !word.isEmpty())
                        .map(this::dayLimit)
                        .toList(),
                Boolean.TRUE.equals(rules.specialArrangements));
    }

    private DayLimit dayLimit(String text) {
        return DayLimit.parse(text)
                .orElseThrow(() -> new BadInputException("%s: the maxInDays (%s) is not like 3/5.", file, text));
    }

    private int weight(@Nullable Integer given, String owner) {
        int weight = requireNonNullElse(given, 0);
        require(Rules.isWeight(weight), "the penalty (%d) of %s is not from 0 to %d", weight, owner, Rules.MOST_WEIGHT);
        return weight;
    }

    /** The solver could not keep these rules, and would pass over them in silence. */
    private void checkRoomRules(Term term) {
        if (isOneRoomEach()) {
            require(!term.rooms().isEmpty(), "oneRoomEach needs at least one room");
            require(term.exams().stream().allMatch(Exam::needsRoom), "with oneRoomEach, every exam needs a room");
            require(
                    term.exams().stream().allMatch(exam -> exam.group().isEmpty()),
                    "with oneRoomEach, exams sit together by a relation and not by a group");
        } else {
            require(term.rules().mixedDurations() == 0, "mixedDurations needs oneRoomEach");
        }
    }

    private Relation relation(SavedTimetable.SavedRelation relation) {
        var kind = Arrays.stream(Relation.Kind.values())
                .filter(known -> known.name().equalsIgnoreCase(relation.kind))
                .findFirst();
        require(kind.isPresent(), "the relation (%s) is not after, apart or together", relation.kind);
        require(
                relation.exam != relation.other
                        && IntStream.of(relation.exam, relation.other)
                                .allMatch(exam -> exam >= 0 && exam < saved.exams.size()),
                "the relation (%d %s %d) needs two different exams from 0 to %d",
                relation.exam,
                relation.kind,
                relation.other,
                saved.exams.size() - 1);

        return new Relation(relation.exam, kind.get(), relation.other);
    }

    private List<Share> shares(SavedTimetable.SavedExam exam, int size) {
        for (var share : exam.shares) {
            require(
                    share.room >= 0 && share.room < saved.rooms.size() && share.students >= 0,
                    "the exam (%s) is seated in a room (%d) that is not from 0 to %d, or with negative students",
                    exam.code,
                    share.room,
                    saved.rooms.size() - 1);
        }
        require(
                exam.shares.stream().map(share -> share.room).distinct().count() == exam.shares.size(),
                "the exam (%s) is seated in one room twice",
                exam.code);
        return Share.fitted(
                exam.shares.stream()
                        .map(share -> new Share(share.room, share.students))
                        .toList(),
                size);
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
                    period.minutes >= 0 && (start == null || isOneRoomEach() || !start.isBefore(free)),
                    "the period (%s) has a negative length, or starts before the last has ended",
                    period.label);
            free = start == null ? free : start.plusMinutes(Math.max(1, period.minutes));
            int day = requireNonNullElse(period.day, 0);
            int dayBefore = periods.isEmpty()
                    ? Math.min(1, Math.abs(day))
                    : periods.get(periods.size() - 1).dayNumber();
            require(
                    day >= dayBefore && (day > 0) == (dayBefore > 0) && (day == 0 || start == null),
                    "the period (%s) needs a day from 1 that is not before the last, if any period has one",
                    period.label);
            periods.add(new Period(
                    periods.size(),
                    period.label,
                    start,
                    period.minutes,
                    day,
                    weight(period.penalty, "period " + period.label)));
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
        return new Room(
                room.name,
                room.seats,
                weight(room.penalty, "room " + room.name),
                requireNonNullElse(room.building, ""),
                indexSet(room.unavailable, saved.periods.size(), "room", room.name));
    }

    private Exam exam(SavedTimetable.SavedExam exam) {
        require(exam.minutes >= 0, "the exam (%s) has a negative length", exam.code);
        return new Exam(
                exam.code,
                exam.title,
                exam.minutes,
                exam.group,
                periodSet(exam.fixed, exam),
                periodSet(exam.forbidden, exam),
                Boolean.TRUE.equals(exam.alone),
                SavedTimetable.NO_ROOM.equals(exam.rooms)
                        ? Exam.NO_ROOM
                        : indexSet(exam.rooms, saved.rooms.size(), "exam", exam.code),
                exam.extraTimes.stream()
                        .collect(toMap(extra -> extra.student, this::extraTime, (first, second) -> second)));
    }

    private ExtraTime extraTime(SavedTimetable.SavedExtraTime extra) {
        return ExtraTime.parse(extra.amount)
                .orElseThrow(() -> new BadInputException(
                        "%s: the extra time (%s) of student %s is not like 25%% or 30.",
                        file, extra.amount, extra.student));
    }

    private int periodIndex(SavedTimetable.SavedExam exam) {
        var periods = periodSet(exam.period, exam);
        require(periods.size() <= 1, "the exam (%s) has several periods", exam.code);
        return periods.stream().findFirst().orElse(Schedule.UNPLACED);
    }

    private Set<Integer> periodSet(String text, SavedTimetable.SavedExam exam) {
        return indexSet(text, saved.periods.size(), "exam", exam.code);
    }

    private Set<Integer> indexSet(@Nullable String text, int count, String ownerKind, String owner) {
        return Arrays.stream(indices(requireNonNullElse(text, ""), count, ownerKind, owner))
                .boxed()
                .collect(toSet());
    }

    private Student student(SavedTimetable.SavedStudent student) {
        int[] exams = indices(student.exams, saved.exams.size(), "student", student.id);
        require(exams.length > 0, "the student (%s) has no exams", student.id);
        Limit.EXAMS_PER_STUDENT.check(exams.length, file);
        return new Student(student.id, requireNonNullElse(student.name, ""), exams);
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
