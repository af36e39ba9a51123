package org.fuzzyconstruction.exam.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.Office.TWO_DAYS;
import static org.fuzzyconstruction.exam.cli.Office.sharedCase;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.xml.TimetableXml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An office's rules and rooms, from the command line. */
class RoomCasesTest {

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Path term(String... tables) {
        return Office.term(folder, tables);
    }

    /** Each exam gets so many students of its own. */
    private static String enrolments(Object... examsAndSizes) {
        return IntStream.range(0, examsAndSizes.length / 2)
                .boxed()
                .flatMap(i -> IntStream.range(0, (int) examsAndSizes[2 * i + 1])
                        .mapToObj(student -> "S%d-%d,%s\n".formatted(i, student, examsAndSizes[2 * i])))
                .collect(joining("", "student,exam\n", ""));
    }

    /** As "exam period rooms". */
    private List<String> solve(Path input, Object... options) {
        Run.solve(input, out(), options).expect(0);
        var schedule = TimetableXml.read(out().resolve("timetable.xml"));
        return IntStream.range(0, schedule.periodIndices().length)
                .mapToObj(exam -> "%s %d %s"
                        .formatted(
                                schedule.term().exams().get(exam).code(),
                                schedule.periodIndices()[exam] + 1,
                                schedule.roomsText(exam))
                        .strip())
                .toList();
    }

    @Test
    void splitsNoExamThatCanHaveOneRoom() {
        assertThat(solve(sharedCase("needless-split")).stream().map(row -> row.substring(4)))
                .containsExactlyInAnyOrder("Big (4)", "Big (3)", "Small (3)", "Small (2)");
    }

    @Test
    void keepsLengthsApartWhereThereIsSpace() {
        assertThat(solve(sharedCase("mixed-lengths")).stream().map(row -> row.substring(5)))
                .containsExactlyInAnyOrder("1 One (2)", "1 Two (2)");
    }

    @Test
    void aRevisionKeepsPublishedRooms() {
        assertThat(solve(
                        sharedCase("from-changes-rooms/term"),
                        "--from",
                        sharedCase("from-changes-rooms/published.csv")))
                .containsExactly("AAA1 1 East (3)", "BBB1 1 West (4)");
    }

    @Test
    void usesNoUnavailableRoom() {
        assertThat(solve(sharedCase("room-unavailable")))
                .noneMatch(row -> row.contains("2 Hall"))
                .hasSize(2);
    }

    @Test
    void anExamThatNeedsNoRoomGetsAPeriodAndNoSeat() {
        assertThat(solve(sharedCase("no-room-exam")))
                .satisfiesExactly(
                        first -> assertThat(first).matches("EX101 [1-6]"),
                        this::isInTheHall,
                        this::isInTheHall,
                        this::isInTheHall);
        assertThat(out().resolve("timetable.xml")).content().contains("formatVersion=\"3\"");
        Run.of("evaluate", out().resolve("timetable.xml"), out().resolve("timetable.csv"))
                .expect(0);
    }

    private void isInTheHall(String row) {
        assertThat(row).endsWith("Hall (6)");
    }

    @Test
    void itNeedsNeitherFreeSeatsNorAnOpenRoom() {
        var term = term(
                "enrolments",
                enrolments("A1", 50, "B1", 3, "C1", 50),
                "periods",
                TWO_DAYS,
                "rooms",
                "room,seats,unavailable\nHall,3,2\n",
                "exams",
                "exam,rooms,fixed,alone\nA1,None,1,\nB1,,,yes\nC1,none,2,\n");

        assertThat(solve(term)).containsExactly("A1 1", "B1 1 Hall (3)", "C1 2");
        Path published = Fixtures.write(folder, "old.csv", "exam,period,rooms\nA1,2,Hall\nB1,2,\nC1,2,Hall\n");
        assertThat(solve(term, "--from", published)).containsExactly("A1 1", "B1 1 Hall (3)", "C1 2");
    }

    @Test
    void aRoomMayBeCalledNone() {
        var term = term(
                "enrolments",
                enrolments("A1", 2),
                "rooms",
                "room,seats\nHall,3\nNone,30\n",
                "exams",
                "exam,rooms\nA1,none\n");

        assertThat(solve(term, "--periods", 1)).containsExactly("A1 1 None (2)");
    }

    @Test
    void keepsOrderAndAllowedRooms() {
        var rows = solve(sharedCase("order-and-room"));
        assertThat(rows.get(0)).endsWith("Annexe (2)");
        assertThat(rows.get(0).charAt(5)).isGreaterThan(rows.get(1).charAt(5));
        assertThat(rows.get(2)).endsWith("Hall (1)");
    }

    @Test
    void extraTimeCountsAgainstThePeriod() {
        assertThat(Run.solve(sharedCase("extra-time"), out())
                        .expect(3)
                        .json()
                        .get("reasons")
                        .toString())
                .contains("Student S1 has 2 exams", "113 minutes with extra time", "only 1 period");
    }

    @Test
    void aGroupMayStayTogetherWithSpecialArrangements() {
        var json = Run.solve(sharedCase("group-shares-student"), out(), "--special-arrangements")
                .expect(0)
                .json();
        assertThat(json.get("specialArrangements")).hasToString("[{\"student\":\"S1\",\"exams\":[\"AAA1\",\"BBB1\"]}]");
        Run.of("evaluate", out().resolve("timetable.xml"), out().resolve("timetable.csv"))
                .expect(0);
        Run.of("evaluate", sharedCase("group-shares-student"), out().resolve("timetable.csv"))
                .expect(3);
    }

    @Test
    void movesAnExamToAnotherPeriodRatherThanSplitIt() {
        var term = term(
                "enrolments",
                enrolments("A1", 5, "B1", 5),
                "periods",
                TWO_DAYS,
                "rooms",
                "room,seats\nHall,6\nOne,3\nTwo,3\n");
        assertThat(solve(term).stream().map(row -> row.substring(3)))
                .containsExactlyInAnyOrder("1 Hall (5)", "2 Hall (5)");
    }

    @Test
    void splitsWhereTheTermWouldOtherwiseHaveNoTimetable() {
        var term = term("enrolments", enrolments("A1", 4, "B1", 4, "C1", 2), "rooms", "room,seats\nOne,5\nTwo,5\n");
        assertThat(solve(term, "--periods", 1))
                .filteredOn(row -> row.contains(";"))
                .hasSize(1);
    }

    @Test
    void splitsOverOneBuilding() {
        var term = term(
                "enrolments",
                enrolments("A1", 9),
                "rooms",
                "room,seats,building\nOne,8,North\nTwo,5,South\nThree,5,South\n");
        assertThat(solve(term, "--periods", 1))
                .singleElement()
                .asString()
                .contains("Two", "Three")
                .doesNotContain("One");
    }

    @Test
    void avoidsPenalisedRoomsAndPeriodsAndLeavesAnExamAlone() {
        var term = term(
                "enrolments", enrolments("A1", 2, "B1", 2),
                "periods", "date,start,minutes,penalty\n2027-05-10,09:00,180,90\n2027-05-11,09:00,180,\n",
                "rooms", "room,seats,penalty\nOne,9,\nTwo,9,30\nThree,9,3\n",
                "exams", "exam,alone\nA1,yes\nB1,no\n");
        assertThat(solve(term).stream().map(row -> row.substring(3)))
                .containsExactlyInAnyOrder("2 One (2)", "2 Three (2)");
    }

    @Test
    void putsTheLargestExamEarlyWhenAsked() {
        var term = term("enrolments", enrolments("A1", 9, "B1", 2), "periods", TWO_DAYS);
        assertThat(solve(term)).contains("A1 2");
        assertThat(solve(term, "--large-first")).contains("A1 1");
    }

    @Test
    void saysWhichExamsWantTheSameRoom() {
        var term = term(
                "enrolments",
                enrolments("A1", 3, "B1", 3),
                "rooms",
                "room,seats\nLab,4\nHall,9\n",
                "exams",
                "exam,rooms\nA1,Lab\nB1,Lab\n");
        assertThat(Run.solve(term, out(), "--periods", 1)
                        .expect(3)
                        .json()
                        .get("reasons")
                        .toString())
                .contains("would not find the rooms");
    }

    @Test
    void aLimitOverDaysIsKeptOrExplained() {
        var term = term("enrolments", "student,exam\n1,A1\n1,B1\n", "periods", TWO_DAYS + "2027-05-12,09:00,180\n");
        assertThat(solve(term, "--max-in-days", "1/2", "--weights", "0,0,0").stream()
                        .map(row -> row.substring(3)))
                .containsExactlyInAnyOrder("1", "3");
        assertThat(Run.solve(term, out(), "--max-in-days", "1/3")
                        .expect(3)
                        .json()
                        .get("reasons")
                        .toString())
                .contains("at 1 in 3 days there is room for 1");
        assertThat(Run.solve(term, out(), "--max-in-days", "3").expect(2).err()).contains("like 3/5");
    }

    @Test
    void evaluateChecksHandEditedRoomsAndARevisionKeepsThoseThatFit() {
        var term = term(
                "enrolments",
                enrolments("A1", 3, "B1", 3),
                "periods",
                TWO_DAYS,
                "rooms",
                "room,seats\nSmall (2),2\n\"Hall; East\",4\nWide,9\n");
        Path edited = Fixtures.write(folder, "edited.csv", "exam,period,rooms\nA1,1,Small (2)\nB1,1,Hall; East\n");
        assertThat(Run.of("evaluate", term, edited).expect(3).out()).contains("Room Small (2) has 2 seats");
        var json = Run.solve(term, out(), "--from", edited).expect(0).json();
        assertThat(json.get("roomChanges"))
                .hasToString("[{\"exam\":\"A1\",\"from\":\"Small (2) (2)\",\"to\":\"Wide (3)\"}]");
        Run.of("evaluate", term, out().resolve("timetable.csv")).expect(0);
        assertThat(Run.of("evaluate", term, Fixtures.write(folder, "wrong.csv", "exam,period,rooms\nA1,1,Attic\n"))
                        .expect(2)
                        .err())
                .contains("line 2", "(Attic) is unknown");
    }

    @Test
    void evaluateSeatsAnExamWithoutRoomsAroundThoseThatHaveSome() {
        var term = term(
                "enrolments",
                enrolments("A1", 5, "B1", 98),
                "periods",
                TWO_DAYS,
                "rooms",
                "room,seats\nHall,100\nSmall,20\n");
        Run.of("evaluate", term, Fixtures.write(folder, "edited.csv", "exam,period,rooms\nA1,1,Hall\nB1,1,\n"))
                .expect(0);
    }

    @Test
    void anExamThatIsSplitStillCountsAsLarge() {
        var term = term(
                "enrolments",
                enrolments("B1", 7, "A1", 12),
                "periods",
                TWO_DAYS,
                "rooms",
                "room,seats\nOne,7\nTwo,7\n");
        assertThat(solve(term, "--large-first").get(1)).startsWith("A1 1");
    }

    @Test
    void aRevisionPlacesAnewTheExamsOfARemovedPeriodWithoutADate() {
        var term = term("enrolments", "student,exam\n1,A1\n1,B1\n");
        assertThat(solve(term, "--periods", 9)).contains("A1 9");
        Run.solve(term, folder.resolve("revised"), "--periods", 8, "--from", out().resolve("timetable.xml"))
                .expect(0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exams | exam,after~A1,Z9          | the exam (Z9) under "after" is unknown
            exams | exam,apart~A1,A1          | names itself
            exams | exam,rooms~A1,Attic       | the room or building (Attic) is unknown
            exams | exam,alone~A1,maybe       | Write yes or no
            rooms | room,seats,penalty~H,9,-1 | the penalty (-1)
            rooms | room,seats,unavailable~H,9,Easter | the period (Easter) is unknown
            enrolments | student,exam,extra time~1,A1,some~1,B1, | the extra time (some)
            """)
    void aBadRuleIsExplained(String table, String text, String message) {
        var term =
                term("enrolments", "student,exam\n1,A1\n1,B1\n", "periods", TWO_DAYS, table, text.replace('~', '\n'));
        assertThat(Run.solve(term, out()).expect(2).err()).contains(table + ".csv, line 2", message);
    }
}
