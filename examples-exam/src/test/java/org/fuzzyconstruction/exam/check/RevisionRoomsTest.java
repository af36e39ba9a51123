package org.fuzzyconstruction.exam.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionRoomsTest {
    @ParameterizedTest
    @CsvSource({"Hall 2, true", "Old Hall; Lab, true", "Hall, false", "Lab; Hall, false"})
    void withoutThePublishedRowsARoomIsNewUnlessTheExamHadIt(String publishedRooms, boolean isNew) {
        var term = new Term(
                "May",
                List.of(new Exam("ALG", "", 90, "", Set.of(), Set.of())),
                List.of(new Student("S1", new int[] {0})),
                Fixtures.weekdays(1),
                List.of(new Room("Hall", 4)),
                Rules.DEFAULT);
        var rooms = Stream.of(publishedRooms.split("; "))
                .map(room -> new Notice.Seats(room, 1))
                .toList();
        var draft = new Draft(
                Schedule.empty(term), Map.of("ALG", new Notice(term.periods().get(0), rooms)));

        assertThat(Revision.between(draft, Fixtures.seated(term, 0, 0)).told())
                .extracting(StudentChange::kind)
                .isEqualTo(isNew ? List.of(StudentChange.Kind.NEW_ROOM) : List.of());
    }
}
