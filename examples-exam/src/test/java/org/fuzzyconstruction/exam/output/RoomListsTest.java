package org.fuzzyconstruction.exam.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.seating.Allotment;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.api.Test;

class RoomListsTest {
    @Test
    void aSplitExamsStudentsTakeItsRoomsInTurn() {
        var students = Stream.of("A".repeat(14), "BB", "CC")
                .flatMap(letters -> letters.chars().mapToObj(Character::toString));
        var term = Fixtures.term(Period.numbered(1), students.toArray(String[]::new));
        term.rooms().addAll(List.of(new Room("Small", 4), new Room("Hall", 10), new Room("Gym", 7)));
        var schedule = Allotment.of(new Schedule(term, new int[3]));
        var seating = new RoomLists(Publication.first(schedule));
        assertThat(IntStream.range(0, 3).mapToObj(schedule::roomsText))
                .containsExactly("Hall (10); Small (4)", "Gym (2)", "Gym (2)");
        assertThat(seating.roomOf(0, 9).map(Room::name)).contains("Hall");
        assertThat(seating.roomOf(0, 10).map(Room::name)).contains("Small");
    }

    @Test
    void seatsGoByTheStudentsNumbersAndRunOnFromExamToExam() {
        var students = List.of(
                new Student("S10", new int[] {1}),
                new Student("S11", new int[] {0}),
                new Student("s9", new int[] {1}),
                new Student("S2", new int[] {0}));
        var term = new Term(
                "test",
                List.of(Exam.plain("X10"), Exam.plain("X9")),
                students,
                Period.numbered(1),
                List.of(new Room("Hall", 9)),
                Rules.DEFAULT);

        var lists = new RoomLists(Publication.first(Fixtures.seated(term, 0, 0, 0, 0)));

        assertThat(IntStream.range(0, 4)
                        .map(student -> lists.seatOf(students.get(student).exams()[0], student)
                                .orElseThrow()
                                .number()))
                .containsExactly(2, 4, 1, 3);
    }
}
