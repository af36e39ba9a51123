package org.fuzzyconstruction.exam.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.fuzzyconstruction.exam.output.Listing.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.check.SpecialArrangement;
import org.fuzzyconstruction.exam.term.CalendarEvent;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Seat;
import org.fuzzyconstruction.exam.term.Term;

/**
 * The timetable by exam, by student and by room. Every list has the columns from exam to title side by side, by which
 * the reader tells a result from an input in the same folder.
 */
final class Listings {
    private static final List<String> STUDENT_COLUMNS =
            List.of("student", "exam", "period", "date", "start", "title", "room", "minutes", "end", "extra time");

    private final Schedule schedule;
    private final Term term;
    private final RoomLists roomLists;

    Listings(Schedule schedule, RoomLists roomLists) {
        this.schedule = schedule;
        this.term = schedule.term();
        this.roomLists = roomLists;
    }

    /** An unplaced exam has an empty period. The last two columns repeat others, so that an edit of those shows. */
    Listing byExam() {
        int[] sizes = term.examSizes();
        return new Listing(
                "Timetable",
                List.of(
                        "exam",
                        "period",
                        "date",
                        "start",
                        "title",
                        "students",
                        "rooms",
                        "minutes",
                        "end",
                        "last end",
                        "published",
                        "published rooms"),
                () -> examsInOrder()
                        .mapToObj(exam -> row(
                                heading(exam),
                                List.of(sizes[exam], schedule.roomsText(exam)),
                                ends(exam, term.exams().get(exam).longestMinutes()),
                                List.of(
                                        cell(schedule.periodOf(exam).map(Period::toString)),
                                        schedule.roomsText(exam)))));
    }

    Listing byStudent() {
        return new Listing(
                "Students",
                studentColumns("seat", "name", "building"),
                () -> IntStream.range(0, term.students().size())
                        .boxed()
                        .flatMap(student -> examsOf(student)
                                .mapToObj(exam -> row(studentRow(student, exam), lastCells(student, exam)))));
    }

    Listing byRoom() {
        var rowsOfRoom = new LinkedHashMap<Room, List<List<Object>>>();
        term.rooms().forEach(room -> rowsOfRoom.put(room, new ArrayList<>()));
        examsInOrder()
                .forEach(exam -> roomLists
                        .of(exam)
                        .forEach(entry ->
                                requireNonNull(rowsOfRoom.get(entry.room())).add(roomRow(exam, entry))));
        return new Listing(
                "Rooms",
                List.of(
                        "room",
                        "exam",
                        "period",
                        "date",
                        "start",
                        "title",
                        "students",
                        "seats",
                        "minutes",
                        "end",
                        "last end",
                        "building"),
                () -> rowsOfRoom.values().stream().flatMap(List::stream));
    }

    /** Empty if a reader can work them all out from the timetable. */
    static Optional<Listing> ofEvents(List<CalendarEvent> events) {
        int year = events.stream()
                .filter(event -> !event.isCancelled())
                .mapToInt(event -> event.start().getYear())
                .min()
                .orElse(0);
        var saved = events.stream().filter(event -> event.hasHistory(year)).toList();
        return saved.isEmpty()
                ? Optional.empty()
                : Optional.of(new Listing(
                        "Calendar",
                        List.of("exam", "identifier", "date", "start", "status"),
                        () -> saved.stream()
                                .map(event -> List.of(
                                        event.code(),
                                        event.id(),
                                        event.start().toLocalDate(),
                                        event.start().toLocalTime(),
                                        event.isCancelled() ? "cancelled" : ""))));
    }

    /** The student's row for each of the exams that fall together. */
    Listing specialArrangements(List<SpecialArrangement> arrangements) {
        var byStudent = arrangements.stream().collect(groupingBy(SpecialArrangement::student));
        return new Listing(
                "Special arrangements",
                studentColumns("at once with", "seat", "name", "building"),
                () -> IntStream.range(0, term.students().size())
                        .boxed()
                        .flatMap(
                                student -> byStudent
                                        .getOrDefault(
                                                term.students().get(student).id(), List.of())
                                        .stream()
                                        .flatMap(arrangement -> arrangedRows(student, arrangement.exams()))));
    }

    private Stream<List<Object>> arrangedRows(int student, List<String> codes) {
        return examsOf(student).filter(exam -> codes.contains(code(exam))).mapToObj(exam -> {
            String others =
                    codes.stream().filter(code -> !code.equals(code(exam))).collect(joining("; "));
            return row(studentRow(student, exam), List.of(others), lastCells(student, exam));
        });
    }

    private List<Object> studentRow(int student, int index) {
        String id = term.students().get(student).id();
        var exam = term.exams().get(index);
        int minutes = exam.minutesOf(id);
        return row(
                List.of(id),
                heading(index),
                List.of(
                        cell(roomLists.roomOf(index, student).map(Room::name)),
                        unlessZero(minutes),
                        end(index, minutes),
                        Times.extraTimeText(exam, id)));
    }

    private static List<String> studentColumns(String... last) {
        return Stream.concat(STUDENT_COLUMNS.stream(), Stream.of(last)).toList();
    }

    private List<Object> lastCells(int student, int exam) {
        return List.of(
                cell(roomLists.seatOf(exam, student).map(Seat::number)),
                term.students().get(student).name(),
                cell(roomLists.roomOf(exam, student).map(Room::building)));
    }

    private List<Object> roomRow(int exam, RoomLists.Entry entry) {
        var room = entry.room();
        var start = row(List.of(room.name()), heading(exam), List.of(entry.students(), room.seats()));
        return row(start, ends(exam, entry.longestMinutes()), List.of(room.building()));
    }

    /** The columns from exam to title. */
    private List<Object> heading(int exam) {
        var period = schedule.periodOf(exam);

        return List.of(
                code(exam),
                cell(period.map(Period::label)),
                Listing.date(period),
                Listing.start(period),
                term.exams().get(exam).title());
    }

    /** The columns from minutes to last end. */
    private List<Object> ends(int index, int longestMinutes) {
        var exam = term.exams().get(index);
        return List.of(
                unlessZero(exam.minutes()),
                end(index, exam.minutes()),
                cell(schedule.periodOf(index).flatMap(period -> Times.lastEnd(period, exam, longestMinutes))));
    }

    private Object end(int exam, int minutes) {
        return cell(schedule.periodOf(exam).flatMap(period -> period.endAfter(minutes)));
    }

    private static Object unlessZero(int number) {
        return number > 0 ? number : "";
    }

    private static List<Object> row(List<?>... parts) {
        var row = new ArrayList<>();
        Arrays.stream(parts).forEach(row::addAll);
        return row;
    }

    private String code(int exam) {
        return term.exams().get(exam).code();
    }

    private IntStream examsOf(int student) {
        return Arrays.stream(schedule.inOrderOfTime(
                Arrays.stream(term.students().get(student).exams())));
    }

    private IntStream examsInOrder() {
        return Arrays.stream(
                schedule.inOrderOfTime(IntStream.range(0, term.exams().size())));
    }
}
