package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fuzzyconstruction.exam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An office checks the timetable that it already has, from a sheet of enrolments with their dates and times. */
class OwnTimetableTest {
    @TempDir
    Path folder;

    private Path sheet(String rows) {
        return Fixtures.write(folder, "entries.csv", rows.replace('~', '\n'));
    }

    @Test
    void theSheetGivesItsOwnPeriodsAndShowsItsClash() {
        Path entries = Office.sharedCase("existing-timetable").resolve("entries.csv");

        var run = Run.of("evaluate", entries, entries, "--json").expect(3);

        assertThat(run.err()).contains("4 exams, 12 students, 3 periods");
        assertThat(run.json().get("violations"))
                .singleElement()
                .asString()
                .contains("EX101 and EX104 clash", "3 students");
        assertThat(run.json().get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,exam,date,time~1,A1,2027-05-10,9-12~1,B1,2027-05-10,11:00-13:00                  | 1
            student,exam,date,time~1,A1,2027-05-10,9-11~1,B1,2027-05-10,11:00-13:00~2,C1,2027-05-10,9-12 | 0
            student,exam,date,start,end~1,B1,10 May 2027,2 pm,3 pm~1,A1,10 May 2027,1 pm,2:30 pm     | 1
            student,exam,date,start,minutes,extra time~1,A1,13/05/2027,9:00,120,25%~1,B1,13/05/2027,11:00,60,25% | 1
            student,subject,course no,date~1,A,1,2027-05-10 09:00~1,B,1,2027-05-10 09:00             | 1
            student,exam,start~1,A1,2027-05-10 09:00~1,B1,2027-05-10 14:00 | 0
            student,exam,startDateTime,endDateTime~1,A1,2027-05-10 09:00,2027-05-10 12:00~1,B1,2027-05-10 11:00,2027-05-10 13:00 | 1
            student,exam,date,time,extra time~1,A1,2027-05-10,9-11:30,25%~1,B1,2027-05-10,12-13,25% | 0
            student,exam,date,time,extra time~1,A1,2027-05-10,9-11,25%~2,A1,2027-05-10,9-11,~1,B1,2027-05-10,11-13,25% | 1
            student,exam,date,time~1,A1,2027-05-10,9-12~2,A1,2027-05-10,9-11~2,B1,2027-05-10,11-13 | 0
            student,module,date,start,slot~1,A1,2027-05-10,09:00,1~1,B1,2027-05-11,09:00,1           | 0
            """)
    void examsClashByTheClock(String rows, int clashes) {
        assertThat(Run.of("evaluate", sheet(rows), "--json")
                        .expect(3 * clashes)
                        .json()
                        .get("clashes")
                        .asInt())
                .isEqualTo(clashes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,exam,date,time~1,A1,03/05/2027,09:00~1,B1,04/05/2027,09:00  | --date-order
            student,exam,date,time~1,A1,2027-05-10,2:00~1,B1,2027-05-10,14:00   | night or afternoon
            student,exam,date,time~1,A1,2027-05-10,09:00~2,A1,2027-05-11,09:00  | line 3: the exam (A1) has another period
            student,exam,date,time~1,A1,2027-05-10,09:00~1,B1,soon,09:00        | line 3: the date (soon)
            student,exam,date~1,A1,2027-05-10~1,B1,2027-05-11                   | Put a date and a start
            """)
    void aDoubtfulTimeIsRefused(String rows, String message) {
        assertThat(Run.of("evaluate", sheet(rows)).expect(2).err()).contains(message);
    }

    @Test
    void itsRoomsAreCheckedStudentByStudent() {
        Fixtures.write(folder, "rooms.csv", "room,seats\nHall,9\nLab,1\n");
        String rows =
                "student,exam,date,time,venue~1,A1,2027-05-10,09:00,Lab~2,A1,2027-05-10,09:00,Hall~1,B1,2027-05-11,09:00,Hall~3,A1,2027-05-10,09:00,";

        assertThat(Run.of("evaluate", folder, sheet(rows + "Hall"), "--json")
                        .expect(0)
                        .json()
                        .get("warnings"))
                .isEmpty();
        assertThat(Run.of("evaluate", folder, sheet(rows + "Lab")).expect(3).out())
                .contains("Room Lab has 1 seat");
        assertThat(Run.of("evaluate", folder, sheet(rows + "Attic")).expect(0).out())
                .contains("WARNING", "(Attic) is unknown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"timetable-students.csv", "timetable-rooms.csv"})
    void ourOwnListsKeepTheirRooms(String list) {
        Run.solve(Fixtures.SAMPLE, folder).expect(0);

        Run.solve(Fixtures.SAMPLE, folder.resolve("again"), "--from", folder.resolve(list))
                .expect(0);

        assertThat(Run.of("evaluate", Fixtures.SAMPLE, folder.resolve("again/timetable.csv"))
                        .expect(0)
                        .out())
                .contains("Feasible");
        assertThat(Office.column(folder.resolve("again"), "rooms").get("BIO101").split("; "))
                .containsExactlyInAnyOrder(
                        Office.column(folder, "rooms").get("BIO101").split("; "));
    }

    @Test
    void ourOwnListOfStudentsIsFeasibleByItself() {
        Run.solve(Fixtures.SAMPLE, folder).expect(0);

        assertThat(Run.of("evaluate", folder.resolve("timetable-students.csv"))
                        .expect(0)
                        .out())
                .contains("96 exams, 700 students");
    }

    @Test
    void withoutEndsAnOverlapCannotBeRuledOut() {
        assertThat(Run.of("evaluate", sheet("student,exam,date,start~1,A1,2027-05-10,09:00~1,B1,2027-05-10,10:00"))
                        .out())
                .contains("WARNING", "no end: A1.");
    }

    @Test
    void aFolderIsNoTimetable() {
        assertThat(Run.of("evaluate", Fixtures.SAMPLE).expect(2).err()).contains("name the timetable too");
    }
}
