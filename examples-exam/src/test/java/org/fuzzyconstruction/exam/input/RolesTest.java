package org.fuzzyconstruction.exam.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fuzzyconstruction.exam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other tables beside the enrolments change nothing, and each gets a warning. */
class RolesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2026.csv           | Date,Day,Morning,Evening/2026-05-11,Monday,A1; B1,NO EXAM   | like a timetable
            2026.csv           | Date,Time,Hall A/2026-05-11,09:00,A1/2026-05-12,09:00,B1    | like a timetable
            2026.csv           | Date,Time,Course Code,Room/2026-05-11,09:00,Z9,Hall         | like a timetable
            exam timetable.csv | Exam,Date,Start,Minutes/A1,2026-05-11,09:00,90              | like a timetable
            sat.csv            | Roll No,Course,Date,Time/8,A1,2026-05-11,09:00/8,Z9,2026-05-12,09:00 | like a timetable
            holidays.csv       | Date,Occasion/2027-05-17,Whit Monday                        | give it with --exams, --periods
            catalogue.csv      | Course,Title/Z9,Zoology                                     | no code in it
            exam requests.csv  | Exam ID,CRN/R1,101/R1,102/R2,103/R2,104                     | no code in it
            rooms 2.csv | / | it is empty
            results 2026.csv | student,exam,grade/1,A1,B/9,B1,C | results or withdrawals
            labs.csv           | Room,Seats/Lab,5                                            | the rooms are in
            """)
    void isPassedOverWithAWarning(String file, String rows, String warning) {
        Fixtures.write(folder, "data.csv", "student,exam\n1,A1\n1,B1\n2,B1\n");
        Fixtures.write(folder, "periods.csv", Fixtures.csv(Fixtures.weekdays(1)));
        Fixtures.write(folder, "rooms.csv", "room,seats\nHall,9\n");
        var alone = Fixtures.read(folder);
        Fixtures.write(folder, file, rows.replace('/', '\n'));
        var notes = Notes.silent();

        var term = new TermReader(ReadOptions.NONE, notes).read(folder);

        assertThat(term).usingRecursiveComparison().isEqualTo(alone);
        assertThat(notes.warnings()).singleElement().asString().contains(file + ": not used", warning);
    }

    @Test
    void theEnrolmentsAreTheTableWithStudentsAndNotTheLargest() {
        Fixtures.write(
                folder, "a.csv", "Exam ID,Remarks\nR1,Needs a long table and a window\nR2,Needs nothing at all\n");
        Fixtures.write(folder, "b.csv", "ID,Course\n1,A1\n1,B1\n2,A1\n2,B1\n");
        Fixtures.write(folder, "periods.csv", Fixtures.csv(Fixtures.weekdays(1)));

        assertThat(Fixtures.enrolments(Fixtures.read(folder))).containsExactly("1:A1,B1", "2:A1,B1");
    }

    @Test
    void aRoleThatOnlyItsColumnsSpeakForGetsAWarning() {
        Fixtures.write(folder, "enrolments.csv", "student,exam\n1,A1\n1,B1\n");
        Fixtures.write(folder, "Sheet 2.csv", Fixtures.csv(Fixtures.weekdays(1)));
        Fixtures.write(folder, "parking.csv", "id,location,capacity\n1,North,40\n");
        var notes = Notes.silent();

        new TermReader(ReadOptions.NONE, notes).read(folder);

        assertThat(notes.warnings()).singleElement().asString().contains("parking.csv: taken as the rooms");
    }
}
