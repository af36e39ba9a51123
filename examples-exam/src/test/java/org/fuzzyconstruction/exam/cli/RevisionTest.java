package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.Office.column;
import static org.fuzzyconstruction.exam.cli.Office.rows;
import static org.fuzzyconstruction.exam.cli.Office.sharedCase;
import static org.fuzzyconstruction.exam.cli.Office.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.exam.Fixtures;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The days after publishing: edits by hand, and who must be told of what. */
class RevisionTest {
    private static final String ENROLMENTS = "student,exam\n1,A1\n1,B1\n2,B1\n3,C1\n";
    private static final String PERIODS =
            "date,start,minutes\n2027-05-10,09:00,180\n2027-05-11,09:00,180\n2027-05-11,14:00,180\n";
    private static final String B1 = "B1,2,2027-05-11,09:00,,2,Hall (2)";

    @TempDir
    Path folder;

    private Path term;
    private Path out;
    private String published;

    @BeforeEach
    void publish() throws IOException {
        term = term(folder, "enrolments", ENROLMENTS, "periods", PERIODS, "rooms", "room,seats\nHall,9\nLab,9\n");
        out = folder.resolve("out");
        Path first = Fixtures.write(folder, "first.csv", "exam,period,rooms\nA1,1,Hall\nB1,2,Hall\nC1,3,Hall\n");
        Run.solve(term, out, "--from", first).expect(0);
        published = Files.readString(out.resolve("timetable.csv"));
        Files.copy(
                out.resolve("timetable-students.csv"),
                Files.createDirectory(folder.resolve("published")).resolve("timetable-students.csv"));
    }

    /** The published file, with other cells at the start of B1's row. */
    private Path edited(String cells) {
        assertThat(published).contains(B1);
        return Fixtures.write(folder.resolve("published"), "edited.csv", published.replace(B1, cells));
    }

    private List<String> told() {
        return rows(out.resolve("timetable-changes.csv")).stream()
                .map(row -> String.join(",", row.values()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3,2027-05-11,09:00",
                "2,2027-05-11,14:00",
                "3,2027-05-11,14:00",
                ",11 May 2027,2 pm",
                "2,5/11/2027,14:00:00"
            })
    void whicheverCellIsEditedCountsAndItsStudentsAreTold(String cells) {
        var run = Run.solve(term, out, "--from", edited("B1," + cells + ",,2,Hall (2)"))
                .expect(0);

        assertThat(run.err()).contains("B1: from period 2 (2027-05-11 09:00) to period 3 (2027-05-11 14:00), by hand");
        assertThat(told())
                .containsExactly(
                        "1,B1,2027-05-11,09:00,Hall,2027-05-11,14:00,Hall,2,3,moved,,,,1,3,,",
                        "2,B1,2027-05-11,09:00,Hall,2027-05-11,14:00,Hall,2,3,moved,,,,2,2,,");
    }

    @Test
    void aDateEditedOntoAClashIsFoundAndTheOtherExamGivesWay() {
        Path edited = edited("B1,2,2027-05-10,09:00,,2,Hall (2)");

        assertThat(Run.of("evaluate", term, edited).expect(3).out()).contains("A1 and B1 clash", "1 exam moved");
        assertThat(Run.solve(term, out, "--from", edited).expect(0).json().get("movedExams"))
                .hasToString("[\"A1\",\"B1\"]");
        assertThat(column(out, "period")).containsEntry("B1", "1");
    }

    @Test
    void anEditThatCannotStayGetsAWarning() {
        term(folder, "exams", "exam,forbidden\nB1,3\n");

        assertThat(Run.solve(term, out, "--from", edited("B1,3,2027-05-11,09:00,,2,Hall (2)"))
                        .expect(0)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("B1 was moved by hand to period 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,2027-05-11,14:00 | Make them agree
            2,2027-05-11,10:00 | Choose one of 09:00, 14:00
            2,2027-05-12,09:00 | Choose another day
            2,Tuesday,09:00    | cannot be read
            """)
    void anEditThatNamesNoOnePeriodIsRefused(String cells, String advice) {
        assertThat(Run.solve(term, out, "--from", edited("B1," + cells + ",,2,Hall (2)"))
                        .expect(2)
                        .err())
                .contains("edited.csv, line 3", advice);
    }

    @Test
    void aRoomChangedByHandIsListed() {
        assertThat(Run.solve(term, out, "--from", edited("B1,2,2027-05-11,09:00,,2,Lab"))
                        .expect(0)
                        .err())
                .contains("B1: from Hall (2) to Lab (2), by hand");
        assertThat(told()).hasSize(2).allMatch(row -> row.contains("09:00,Hall,2027-05-11,09:00,Lab"));
    }

    @Test
    void examsOfARemovedPeriodAndNewOnesAreListedAndAWithdrawnOneIsCancelled() {
        term(
                folder,
                "enrolments",
                ENROLMENTS.replace("C1", "D1"),
                "periods",
                PERIODS.replace("2027-05-10,09:00,180\n", ""));

        assertThat(Run.solve(term, out, "--from", edited(B1)).expect(0).json().get("movedExams"))
                .hasToString("[\"A1\"]");
        assertThat(told())
                .satisfiesExactly(
                        moved -> assertThat(moved).startsWith("1,A1,2027-05-10,09:00,Hall,2027-05-11,14:00"),
                        withdrawn -> assertThat(withdrawn).startsWith("3,C1,2027-05-11,14:00,Hall,,,,3,,withdrawn"),
                        added -> assertThat(added).startsWith("3,D1,,,,2027-05-11"));
        assertThat(out.resolve("timetable.ics")).content().contains("SUMMARY:C1 (cancelled)\r\nSTATUS:CANCELLED");
    }

    @Test
    void withoutTheStudentsRowsAWarningSaysHowToGiveThemAndAllWithASeatAreListed() {
        term(
                folder,
                "enrolments",
                "student,exam\n1,A1\n2,A1\n3,A1\n4,A1\n5,A1\n",
                "rooms",
                "room,seats\nHall,2\nLab,3\n");

        var run = Run.solve(
                        term,
                        out,
                        "--from",
                        Fixtures.write(folder, "old.csv", "exam,period,rooms\nA1,1,Hall (2); Lab (2)\n"))
                .expect(0);

        assertThat(run.json().get("warnings").toString())
                .contains("Put the published timetable-students.csv beside it");
        assertThat(told())
                .hasSize(5)
                .allMatch(row -> row.contains("09:00,Hall or Lab,2027-05-10,09:00") && row.contains("unconfirmed"));
    }

    @Test
    void theListOfChangesIsNoInputAndAFirstTimetableRemovesIt() {
        Run.solve(term, term, "--from", edited("B1,3,2027-05-11,09:00,,2,Hall (2)"))
                .expect(0);

        assertThat(Run.solve(term, term).expect(0).json().get("warnings")).isEmpty();
        assertThat(term.resolve("timetable-changes.csv")).doesNotExist();
    }

    @Test
    void inAnOlderFileThePeriodCountsWithAWarning() {
        assertThat(Run.of("evaluate", sharedCase("edit-date/term"), sharedCase("edit-date/edited.csv"), "--json")
                        .expect(0)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("EX102 the date and start 2027-05-10 09:00, but period 3 (2027-05-11 09:00)");
        Run.of(
                        "evaluate",
                        sharedCase("edit-date/term"),
                        sharedCase("edit-date/edited.csv"),
                        "--column",
                        "timetable.period=none")
                .expect(3);
    }

    @Test
    void aMoveByHandInAnOlderFileIsListed() {
        Run.solve(sharedCase("hand-move-unlisted/term"), out, "--from", sharedCase("hand-move-unlisted/edited.csv"))
                .expect(0);

        assertThat(told()).hasSize(6).allMatch(row -> row.contains("EX102,2027-05-11,09:00,,2027-05-12,14:00"));
    }

    @ParameterizedTest
    @CsvSource({"P1, P2, P3", "0, 1, 2"})
    void anOlderFileKeepsItsTimesWhereThePeriodsHaveOtherLabelsNow(String first, String second, String third) {
        term(
                folder,
                "periods",
                "id,date,start\n%s,2027-05-10,09:00\n%s,2027-05-11,09:00\n%s,2027-05-11,14:00\n"
                        .formatted(first, second, third));
        Path old = Fixtures.write(
                folder,
                "old.csv",
                "exam,period,date,start\nA1,1,2027-05-10,09:00\nB1,2,2027-05-11,09:00\nC1,3,2027-05-11,14:00\n");
        assertThat(Run.solve(term, out, "--from", old).expect(0).json().get("movedExams"))
                .isEmpty();
        assertThat(column(out, "period")).isEqualTo(Map.of("A1", first, "B1", second, "C1", third));
    }

    @Test
    void periodsThatWereEditedAlikeCountOnceTheAdviceIsFollowed() {
        Path old = Fixtures.write(
                folder, "old.csv", "exam,period,date,start\nA1,2,2027-05-10,09:00\nB1,3,2027-05-11,09:00\n");
        assertThat(Run.solve(term, out, "--from", old).expect(0).err()).contains("--column timetable.date=none");
        assertThat(column(out, "period")).containsEntry("A1", "1");
        Run.solve(term, out, "--from", old, "--column", "timetable.date=none").expect(0);
        assertThat(column(out, "period")).containsEntry("A1", "2").containsEntry("B1", "3");
    }

    @Test
    void aRoomThatCannotBeKeptGetsAWarning() {
        term(folder, "rooms", "room,seats\nHall,9\nLab,1\n");

        assertThat(Run.solve(term, out, "--from", edited("B1,2,2027-05-11,09:00,,2,Lab"))
                        .expect(0)
                        .json()
                        .get("warnings")
                        .toString())
                .contains("B1 was put by hand into Lab, but has Hall (2)");
    }

    @ParameterizedTest
    @ValueSource(strings = {",180,", ",,12:00"})
    void anEditedLengthOrEndGetsAWarning(String cells) {
        Path file = Fixtures.write(folder.resolve("published"), "edited.csv", published.replace(B1 + ",,", B1 + cells));

        assertThat(Run.of("evaluate", term, file, "--json").expect(0).json().get("warnings"))
                .singleElement()
                .asString()
                .contains("that table counts: B1.");
    }
}
