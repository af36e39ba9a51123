package org.fuzzyconstruction.exam.output;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.check.Change;
import org.fuzzyconstruction.exam.check.Revision;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Term;

/** Who must be told of a revision, and what. */
final class ChangeList {
    static final List<String> COLUMNS = List.of(
            "student",
            "exam",
            "old date",
            "old start",
            "old room",
            "new date",
            "new start",
            "new room",
            "old period",
            "new period");

    private final Term term;
    private final RoomLists roomLists;
    private final int[][] studentsByExam;

    /** @param student the id */
    record Told(String student, Change change, String oldRoom, String newRoom) {}

    ChangeList(Term term, RoomLists roomLists) {
        this.term = term;
        this.roomLists = roomLists;
        studentsByExam = term.studentsByExam();
    }

    /** All its students, or after a change of rooms alone those who may sit elsewhere. */
    Stream<Told> toldOf(Change change) {
        int[] students = studentsByExam[change.exam()];
        return IntStream.range(0, students.length)
                .mapToObj(position -> new Told(
                        term.students().get(students[position]).id(),
                        change,
                        change.from()
                                .map(old -> String.join(" or ", old.roomsOf(position, students.length)))
                                .orElse(""),
                        roomLists
                                .roomOf(change.exam(), students[position])
                                .map(Room::name)
                                .orElse("")))
                .filter(told -> change.kind() != Change.Kind.ROOMS || !told.oldRoom.equals(told.newRoom));
    }

    Listing listing(Revision revision) {
        return new Listing(
                "Changes",
                COLUMNS,
                () -> revision.changes().stream()
                        .flatMap(this::toldOf)
                        .sorted(Comparator.comparing(Told::student))
                        .map(ChangeList::row));
    }

    private static List<Object> row(Told told) {
        var from = told.change.from().map(Notice::period);
        var to = told.change.to().map(Notice::period);
        return List.of(
                told.student,
                told.change.code(),
                Listing.date(from),
                Listing.start(from),
                told.oldRoom,
                Listing.date(to),
                Listing.start(to),
                told.newRoom,
                Listing.cell(from.map(Period::label)),
                Listing.cell(to.map(Period::label)));
    }
}
