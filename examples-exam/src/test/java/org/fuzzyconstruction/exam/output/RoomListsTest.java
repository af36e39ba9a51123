package org.fuzzyconstruction.exam.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.seating.Allotment;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.junit.jupiter.api.Test;

class RoomListsTest {
    @Test
    void aSplitExamsStudentsTakeItsRoomsInTurn() {
        var students = Stream.of("A".repeat(14), "BB", "CC")
                .flatMap(letters -> letters.chars().mapToObj(Character::toString));
        var term = Fixtures.term(Period.numbered(1), students.toArray(String[]::new));
        term.rooms().addAll(List.of(new Room("Small", 4), new Room("Hall", 10), new Room("Gym", 7)));
        var schedule = Allotment.of(new Schedule(term, new int[3]));
        var seating = new RoomLists(schedule);
        assertThat(IntStream.range(0, 3).mapToObj(schedule::roomsText))
                .containsExactly("Hall (10); Small (4)", "Gym (2)", "Gym (2)");
        assertThat(seating.roomOf(0, 9)).isEqualTo("Hall");
        assertThat(seating.roomOf(0, 10)).isEqualTo("Small");
    }
}
