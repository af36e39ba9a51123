package org.fuzzyconstruction.exam.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.Revision;
import org.fuzzyconstruction.exam.cli.Chromium;
import org.fuzzyconstruction.exam.solver.Outcome;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagesTest {
    @TempDir
    Path folder;

    /** What a reader sees of one part of the report, with a bar between its elements. */
    private String shown(Schedule schedule, String address, String id) throws IOException, InterruptedException {
        SmallTerm.write(schedule, folder);
        String page = Chromium.domOf(folder.resolve("report.html"), address, folder);
        assertThat(page).doesNotContain("<img");
        return Chromium.textOf(page, id);
    }

    @Test
    void thePublicTimetableHasTitlesTimesAndRoomsButNoStudent() {
        var evaluation = new Evaluation(SmallTerm.schedule());
        var outcome = new Outcome(
                evaluation,
                Map.of(),
                null,
                Duration.ZERO,
                List.of("stu-2 has too many exams"),
                Optional.empty(),
                false);
        SmallTerm.write(outcome, List.of("stu-2 is enrolled twice"), folder);

        assertThat(folder.resolve("timetable-public.html"))
                .content()
                .contains(
                        "Thu 13 May 2027",
                        "<td>09:00</td><td>10:30</td><td>1 h 30 min</td>",
                        "<td>Algebra</td><td>Hall;<br>Lab, North</td>",
                        "by 15:00",
                        "Made 1 Apr 2027, 07:07")
                .doesNotContain("stu-", "Aa Bb", "10:53", "14:15", "<script");
    }

    @Test
    void thePublicTimetableSaysWhichExamsItLacks() {
        SmallTerm.write(
                new Schedule(Fixtures.term(Fixtures.weekdays(1), "AB"), new int[] {0, Schedule.UNPLACED}), folder);

        assertThat(folder.resolve("timetable-public.html")).content().contains("These exams have no time yet: B.");
    }

    @Test
    void namesStayTextInThePublicTimetable() {
        SmallTerm.write(SmallTerm.named(SmallTerm.HOSTILE), folder);

        assertThat(folder.resolve("timetable-public.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;/script&gt;&lt;img")
                .doesNotContain("<img");
    }

    @Test
    void theReportTellsOfChangesAndOfAStop() {
        var schedule = SmallTerm.schedule();
        var periods = schedule.term().periods();
        var published = Map.of(
                "ALG",
                new Notice(periods.get(2), List.of()),
                "FRE",
                new Notice(periods.get(1), List.of(new Notice.Seats("Lab", 2))));
        SmallTerm.write(
                new Outcome(
                        new Evaluation(schedule),
                        Map.of(),
                        null,
                        Duration.ZERO,
                        List.of(),
                        Optional.of(Revision.between(new Draft(Schedule.empty(schedule.term()), published), schedule)),
                        true),
                List.of(),
                folder);

        assertThat(folder.resolve("report.html"))
                .content()
                .contains(
                        "stopped with Ctrl-C",
                        "16:00<br></td><td>Thu 13 May 2027, 09:00<br>Hall (2); Lab (1)</td>",
                        "<br>Lab (2)</td><td>Thu 13 May 2027, 13:00<br>Hall (2)</td>",
                        "<b>2</b>: stu-1, stu-3 (new room)");
    }

    @Test
    void theReportCountsOpenRoomsOnlyAndUsesAnOfficesWords() {
        SmallTerm.write(SmallTerm.schedule(), folder);

        assertThat(folder.resolve("report.html"))
                .content()
                .contains("3 of 6 seats", "0 of 4 seats", "Unavailable: Lab", "<td>FRE, GER</td>")
                .doesNotContainIgnoringCase("Ctrl-C", "penalty", "phase", "construction", "feasible");
    }

    @Test
    void theSearchFindsARoomByItsBuilding() throws Exception {
        assertThat(shown(SmallTerm.schedule(), "#q=north", "results"))
                .contains(
                        "Lab, North: 2 seats",
                        "|ALG|Algebra|1 h 30 min|10:30|10:53|1 of 3|1 of 2|",
                        "16:00|Room unavailable")
                .doesNotContain("FRE");
    }

    @Test
    void aDoorListNamesItsOwnStudentsAndNobodysExtraTime() throws Exception {
        assertThat(shown(SmallTerm.schedule(), "#view=doors&period=0&room=1", "door-list"))
                .contains("Lab, North|Thu 13 May 2027, 09:00", "ALG Algebra", "Others sit in Hall", "|stu-3|")
                .doesNotContain("stu-1", "stu-2", "25%", "10:53");
    }

    @Test
    void theInvigilatorsCopyNamesWhoNeedsWhat() throws Exception {
        assertThat(shown(SmallTerm.schedule(), "#view=doors&period=all&invigilator=on", "door-list"))
                .contains(
                        "stu-3 has 25% extra time (1 h 53 min in all) and ends 10:53.",
                        "stu-1 also has GER at this sitting.");
    }

    @ParameterizedTest
    @CsvSource({
        "#view=rooms, room-list",
        "#view=doors&invigilator=on, door-list",
        "#view=arrangements, extra-time",
        "#view=slips, slip-list"
    })
    void namesStayTextInEveryView(String address, String id) throws Exception {
        assertThat(shown(SmallTerm.named(SmallTerm.HOSTILE), address, id)).contains("=1+1 &lt;/script&gt;&lt;img");
    }

    @Test
    void aDoorListHasASeatANameAndSpaceToSignForEachStudent() throws Exception {
        assertThat(shown(SmallTerm.schedule(), "#view=doors&period=1&room=0", "door-list"))
                .containsSubsequence(
                        "|Seat|Student|Name|Exam|Signature|", "|1|stu-1|Aa Bb|FRE|2|stu-3|FRE|", "|3|stu-1|Aa Bb|GER|");
    }

    @Test
    void aSlipHasOneStudentsOwnRoomsSeatsAndEnds() throws Exception {
        assertThat(shown(SmallTerm.schedule(), "#view=slips&student=stu-3", "slip-list"))
                .contains(
                        "|Thu 13 May 2027, 09:00|ALG|Algebra|Lab, North|1|1 h 53 min|10:53|25%|",
                        "|FRE|French|Hall|2|1 h|14:00|", "Made ")
                .doesNotContain("stu-1", "stu-2");
    }

    @ParameterizedTest
    @CsvSource({"report.html", "timetable-public.html"})
    void eachPrintedPageSaysWhenItWasMadeAndHasItsNumber(String page) {
        SmallTerm.write(SmallTerm.schedule(), folder);

        assertThat(folder.resolve(page))
                .content()
                .containsPattern("@bottom-left \\{ content: \"Made \\d+ \\w+ \\d{4}, ")
                .contains("counter(page) \" of \" counter(pages)");
    }
}
