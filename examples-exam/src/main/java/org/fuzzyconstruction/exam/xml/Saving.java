package org.fuzzyconstruction.exam.xml;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.CalendarEvent;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.FrontLoad;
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

/** From a schedule to the file's shape. */
final class Saving {
    private Saving() {}

    static SavedTimetable of(Publication publication) {
        var schedule = publication.schedule();
        var term = schedule.term();
        var saved = new SavedTimetable();
        boolean needsSeats = !publication.seating().isSameAs(SavedSeats.inTurn(schedule));
        saved.events = publication.events().stream()
                .filter(event -> event.hasHistory(term.year()))
                .map(Saving::event)
                .toList();
        saved.formatVersion = needsSeats || !saved.events.isEmpty()
                ? "4"
                : !fitsVersionTwo(term) ? "3" : fitsVersionOne(schedule) ? "1" : "2";
        saved.name = term.name();
        saved.rules = rules(term.rules());
        saved.relations = term.relations().stream().map(Saving::relation).toList();
        saved.periods = term.periods().stream().map(Saving::period).toList();
        saved.rooms = term.rooms().stream().map(Saving::room).toList();
        saved.exams = IntStream.range(0, term.exams().size())
                .mapToObj(exam -> exam(term.exams().get(exam), schedule.periodOf(exam), schedule.sharesOf(exam)))
                .toList();
        saved.students = term.students().stream().map(Saving::student).toList();
        for (int student = 0; needsSeats && student < saved.students.size(); student++) {
            saved.students.get(student).seats = SavedSeats.textOf(
                    publication.seating(), student, term.students().get(student).exams());
        }
        return saved;
    }

    private static SavedTimetable.SavedEvent event(CalendarEvent event) {
        var saved = new SavedTimetable.SavedEvent();
        saved.code = event.code();
        saved.id = event.id();
        saved.start = event.start().toString();
        saved.cancelled = event.isCancelled();
        return saved;
    }

    private static boolean fitsVersionTwo(Term term) {
        return term.exams().stream().allMatch(Exam::needsRoom)
                && term.students().stream().allMatch(student -> student.name().isEmpty());
    }

    private static boolean fitsVersionOne(Schedule schedule) {
        var term = schedule.term();
        var rules = term.rules();
        return rules.equals(new Rules(rules.maxPerDay(), rules.inARow(), rules.sameDay(), rules.nextDay()))
                && term.relations().isEmpty()
                && term.periods().stream().allMatch(period -> period.dayNumber() == 0 && period.penalty() == 0)
                && term.rooms().stream().allMatch(room -> room.equals(new Room(room.name(), room.seats())))
                && term.exams().stream()
                        .allMatch(exam -> !exam.isAlone()
                                && exam.rooms().isEmpty()
                                && exam.extraTimes().isEmpty())
                && schedule.shares().stream().allMatch(List::isEmpty);
    }

    private static SavedTimetable.SavedRules rules(Rules rules) {
        var saved = new SavedTimetable.SavedRules();
        saved.maxPerDay = rules.maxPerDay();
        saved.inARow = rules.inARow();
        saved.sameDay = rules.sameDay();
        saved.nextDay = rules.nextDay();
        saved.maxInDays =
                unlessEmpty(rules.maxInDays().stream().map(DayLimit::toString).collect(joining(" ")));
        saved.specialArrangements = rules.hasSpecialArrangements() ? Boolean.TRUE : null;
        saved.spread = unlessZero(rules.spread());
        saved.mixedDurations = unlessZero(rules.mixedDurations());
        saved.oneRoomEach = rules.isOneRoomEach() ? Boolean.TRUE : null;
        if (!rules.frontLoad().equals(FrontLoad.NONE)) {
            var frontLoad = new SavedTimetable.SavedFrontLoad();
            frontLoad.exams = rules.frontLoad().exams();
            frontLoad.periods = rules.frontLoad().periods();
            frontLoad.weight = rules.frontLoad().weight();
            saved.frontLoad = frontLoad;
        }
        return saved;
    }

    private static SavedTimetable.SavedRelation relation(Relation relation) {
        var saved = new SavedTimetable.SavedRelation();
        saved.exam = relation.exam();
        saved.kind = relation.kind().name().toLowerCase(Locale.ROOT);
        saved.other = relation.other();
        return saved;
    }

    private static SavedTimetable.SavedShare share(Share share) {
        var saved = new SavedTimetable.SavedShare();
        saved.room = share.room();
        saved.students = share.students();
        return saved;
    }

    private static SavedTimetable.SavedExtraTime extraTime(Map.Entry<String, ExtraTime> entry) {
        var saved = new SavedTimetable.SavedExtraTime();
        saved.student = entry.getKey();
        saved.amount = entry.getValue().toString();
        return saved;
    }

    private static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }

    private static @Nullable Integer unlessZero(int number) {
        return number == 0 ? null : number;
    }

    private static SavedTimetable.SavedPeriod period(Period period) {
        var saved = new SavedTimetable.SavedPeriod();
        saved.label = period.label();
        saved.start = period.start() == null ? null : period.start().toString();
        saved.minutes = period.minutes();
        saved.day = unlessZero(period.dayNumber());
        saved.penalty = unlessZero(period.penalty());
        return saved;
    }

    private static SavedTimetable.SavedRoom room(Room room) {
        var saved = new SavedTimetable.SavedRoom();
        saved.name = room.name();
        saved.seats = room.seats();
        saved.building = unlessEmpty(room.building());
        saved.unavailable = unlessEmpty(indices(room.unavailable().stream()));
        saved.penalty = unlessZero(room.penalty());
        return saved;
    }

    private static SavedTimetable.SavedExam exam(Exam exam, Optional<Period> period, List<Share> shares) {
        var saved = new SavedTimetable.SavedExam();
        saved.code = exam.code();
        saved.title = exam.title();
        saved.minutes = exam.minutes();
        saved.group = exam.group();
        saved.alone = exam.isAlone() ? Boolean.TRUE : null;
        saved.rooms = exam.needsRoom() ? unlessEmpty(indices(exam.rooms().stream())) : SavedTimetable.NO_ROOM;
        saved.extraTimes = new TreeMap<>(exam.extraTimes())
                .entrySet().stream().map(Saving::extraTime).toList();
        saved.shares = shares.stream().map(Saving::share).toList();
        saved.fixed = indices(exam.fixed().stream());
        saved.forbidden = indices(exam.forbidden().stream());
        saved.period = indices(period.map(Period::index).stream());
        return saved;
    }

    private static SavedTimetable.SavedStudent student(Student student) {
        var saved = new SavedTimetable.SavedStudent();
        saved.id = student.id();
        saved.name = unlessEmpty(student.name());
        saved.exams = indices(Arrays.stream(student.exams()).boxed());
        return saved;
    }

    private static String indices(Stream<Integer> indices) {
        return indices.sorted().map(String::valueOf).collect(joining(" "));
    }
}
