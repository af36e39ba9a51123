package org.fuzzyconstruction.exam.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.TimetableFileIO;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimetableXmlTest {
    private static final String VERSION_1 = """
            <timetable formatVersion="1" name="May">
              <rules maxPerDay="2" inARow="9" sameDay="5" nextDay="1"/>
              <period label="Mon" start="2027-05-10T09:00" minutes="120"/>
              <period label="Tue" start="2027-05-11T09:00" minutes="90"/>
              <room name="Hall" seats="40"/>
              <exam code="A" title="Algebra" minutes="90" group="G" fixed="1" forbidden="0" period="1"/>
              <exam code="B"/>
              <student id="007" exams="0 1"/>
            </timetable>""";

    @TempDir
    Path folder;

    @Test
    void readsFormatVersionOne() {
        var schedule = TimetableXml.read(Fixtures.write(folder, "t.xml", VERSION_1));
        assertThat(schedule.periodIndices()).containsExactly(1, Schedule.UNPLACED);
        assertThat(schedule.term().rules()).isEqualTo(new Rules(2, 9, 5, 1));
        assertThat(schedule.term().exams().get(0)).isEqualTo(new Exam("A", "Algebra", 90, "G", Set.of(1), Set.of(0)));
        assertThat(schedule.term().periods().get(1))
                .isEqualTo(new Period(1, "Tue", LocalDateTime.of(2027, 5, 11, 9, 0), 90));
        assertThat(schedule.term().rooms()).containsExactly(new Room("Hall", 40));
        assertThat(Fixtures.enrolments(schedule.term())).containsExactly("007:A,B");
    }

    @Test
    void versionOneGetsItsRoomsBySeating() {
        assertThat(TimetableXml.read(Fixtures.write(folder, "t.xml", VERSION_1)).shares())
                .containsExactly(List.of(new Share(0, 1)), List.of());
    }

    @Test
    void versionTwoKeepsRoomsAndTheirRules() throws IOException {
        var term = Fixtures.read(Fixtures.write(folder, "small.exam", Fixtures.SMALL_EXAM));
        var schedule = Fixtures.seated(term, 0, 0, 1, 1, 0, 1, 3, 0, 2, 1);
        Path file = folder.resolve("t.xml");
        try (var out = Files.newOutputStream(file)) {
            TimetableXml.write(schedule, out);
        }

        assertThat(file).content().contains("formatVersion=\"2\"");
        assertThat(TimetableXml.read(file)).usingRecursiveComparison().isEqualTo(schedule);
    }

    @Test
    void theFileIoLosesNothing() {
        var io = new TimetableFileIO();
        var timetable = io.read(Fixtures.SAMPLE.toFile());
        timetable.bookings().get(3).setSlot(timetable.slots().get(5));
        File file = folder.resolve("saved.xml").toFile();
        io.write(timetable, file);
        assertThat(io.read(file).schedule()).usingRecursiveComparison().isEqualTo(timetable.schedule());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            formatVersion="1" | formatVersion="5" | formatVersion (5)
            exams="0 1"       | exams="0 2"       | refers to (2)
            code="B"          | code="A"          | used twice
            seats="40"        | seats="many"      | line 5
            seats="40"        | seats="4294967336" | (4294967336) is not a whole number, or is too large
            <room             | <hall             | line 5
            </timetable>      | ''                | line 9
            """)
    void explainsAFault(String good, String bad, String message) {
        Path file = Fixtures.write(folder, "t.xml", VERSION_1.replace(good, bad));
        assertThatThrownBy(() -> TimetableXml.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesExternalEntities() {
        Path other = Fixtures.write(folder, "other.txt", "<exam code='C'/>");
        Path file = Fixtures.write(
                folder,
                "t.xml",
                "<!DOCTYPE timetable [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>"
                        + VERSION_1.replace("<exam code=\"B\"/>", "&x;"));
        assertThatThrownBy(() -> TimetableXml.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("DOCTYPE");
    }
}
