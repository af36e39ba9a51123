package org.fuzzyconstruction.exam.output;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Seat;
import org.fuzzyconstruction.exam.term.Seating;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;

/** Which students sit in each of an exam's rooms. */
final class RoomLists {
    private final Term term;
    private final Seating seating;
    private final List<List<Entry>> entriesByExam;

    /**
     * One room of an exam.
     *
     * @param longestMinutes the exam's length with the most extra time that a student in this room has
     */
    record Entry(Room room, int students, int longestMinutes) {}

    RoomLists(Publication publication) {
        var schedule = publication.schedule();
        term = schedule.term();
        seating = publication.seating();
        entriesByExam = IntStream.range(0, term.exams().size())
                .mapToObj(exam -> schedule.sharesOf(exam).stream()
                        .map(share -> entry(exam, share))
                        .toList())
                .toList();
    }

    private Entry entry(int index, Share share) {
        var exam = term.exams().get(index);
        int longest = seating.studentsIn(index, share.room())
                .map(student -> exam.minutesOf(term.students().get(student).id()))
                .max()
                .orElse(exam.minutes());
        return new Entry(term.rooms().get(share.room()), share.students(), longest);
    }

    List<Entry> of(int exam) {
        return entriesByExam.get(exam);
    }

    /** Empty without rooms, or for an exam that has no period. */
    Optional<Room> roomOf(int exam, int student) {
        return seatOf(exam, student).map(seat -> term.rooms().get(seat.room()));
    }

    Optional<Seat> seatOf(int exam, int student) {
        return seating.of(exam, student);
    }

    /** Where the exam is, for someone who has to find it. */
    List<String> addressesOf(int exam) {
        return of(exam).stream().map(entry -> address(entry.room)).toList();
    }

    /** With the building, unless the name has it already. */
    static String address(Room room) {
        return room.name().contains(room.building()) ? room.name() : room.name() + ", " + room.building();
    }
}
